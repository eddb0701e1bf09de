package org.ztutor.engine.internal.derivation.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.evaluation.Comparison;
import org.ztutor.engine.step.Relation;

/**
 * Decides claims at fixed points.
 *
 * @param indices the letters that stand for a whole number; any other stands for a real one
 */
record Evaluation(Set<String> indices) {
    private static final int PROBES_NEEDED = 2;
    private static final Expr NOISE = Exprs.power(Exprs.integer(10), Exprs.integer(-40));
    private static final Expr.Symbol K = Exprs.symbol("k");
    private static final Expr.Symbol CONSTANT_K = Exprs.symbol("k'");
    private static final Expr.Symbol LARGE = Exprs.symbol("w");

    /** Whether the claim is true; empty if a side has no value. */
    Optional<Boolean> holds(Claim claim) {
        return holds(valueOf(claim.left()), claim.relation(), valueOf(claim.right()));
    }

    /** Sums and transforms bind n and k, so a constant of that name goes under another. */
    private Expr valueOf(Expr side) {
        Expr core = Witness.core(side);
        return indices.contains("k") ? core : Trees.rewrite(core, Evaluation::renamed);
    }

    private static Expr renamed(Expr node) {
        if (node instanceof Expr.At at && at.variable().equals(K)) {
            return new Expr.At(at.body(), CONSTANT_K, at.value());
        } else if (node instanceof Expr.Limit limit && limit.variable().equals(K)) {
            return new Expr.Limit(CONSTANT_K, limit.point(), limit.body());
        } else if (node instanceof Expr.Derivative slope && slope.variable().equals(K)) {
            return new Expr.Derivative(CONSTANT_K, slope.order(), slope.body());
        } else if (node instanceof Expr.Series series && series.index().equals(K)) {
            return new Expr.Series(CONSTANT_K, series.from(), series.to(), series.body());
        }
        return node.equals(K) ? CONSTANT_K : node;
    }

    private Optional<Boolean> holds(Expr left, Relation relation, Expr right) {
        Optional<Expr> choice = first(left, Witness::isChoice).or(() -> first(right, Witness::isChoice));
        if (choice.isPresent()) {
            return all(Trees.children(choice.get()).stream()
                    .map(value -> holds(
                            Trees.replace(left, choice.get(), value),
                            relation,
                            Trees.replace(right, choice.get(), value))));
        } else if (relation == Relation.EQUAL && left instanceof Expr.Tuple one && right instanceof Expr.Tuple other) {
            return inOrder(one.items(), other.items());
        } else if (relation == Relation.EQUAL && isWord(left) && isWord(right)) {
            return Optional.of(left.equals(right));
        } else if (relation == Relation.EQUAL && (isInfinite(left) || isInfinite(right))) {
            return isInfinite(left) && isInfinite(right)
                    ? Optional.of(left.equals(right))
                    : holds(reciprocal(isInfinite(left) ? right : left), relation, Exprs.ZERO);
        } else if (relation == Relation.EQUAL && isPair(left) && isPair(right)) {
            return sameValues(both(left), both(right));
        } else if (relation == Relation.EQUAL
                && left instanceof Expr.Sum sum
                && right.equals(Exprs.ZERO)
                && sum.terms().size() > 1) {
            return cancel(sum.terms().stream().map(Evaluation::plain).toList());
        }
        return atProbes(plain(left), relation, plain(right));
    }

    /** Zero has no size to measure rounding against. The last term has, and where that is dwarfed, the terms together. */
    private static Optional<Boolean> cancel(List<Expr> terms) {
        int last = terms.size() - 1;
        Expr noise =
                Exprs.product(NOISE, Exprs.sum(terms.stream().map(Exprs::abs).toList()));
        return atProbes(Exprs.sum(terms.subList(0, last)), Relation.EQUAL, Exprs.negate(terms.get(last)))
                .map(equal -> equal
                        || atProbes(Exprs.abs(Exprs.sum(terms)), Relation.LESS_OR_EQUAL, noise)
                                .orElse(false));
    }

    /** Beside a single value, a ± stands for its upper sign. */
    private static Expr plain(Expr side) {
        return approached(signed(side, true));
    }

    private static boolean isPair(Expr side) {
        return side instanceof Expr.Tuple list
                ? list.items().size() == 2
                : Trees.any(side, Expr.PlusMinus.class::isInstance);
    }

    private static List<Expr> both(Expr pair) {
        return pair instanceof Expr.Tuple list ? list.items() : List.of(signed(pair, true), signed(pair, false));
    }

    private static Expr signed(Expr side, boolean upper) {
        return !Trees.any(side, Expr.PlusMinus.class::isInstance)
                ? side
                : Trees.rewrite(
                        side,
                        node -> node instanceof Expr.PlusMinus pair
                                ? new Expr.Sum(List.of(
                                        pair.centre().equals(Exprs.BLANK) ? Exprs.ZERO : pair.centre(),
                                        upper ? pair.offset() : new Expr.Negation(pair.offset())))
                                : node);
    }

    /** Whether two pairs hold the same values, in either order. */
    private Optional<Boolean> sameValues(List<Expr> one, List<Expr> other) {
        Optional<Boolean> straight = inOrder(one, other);
        return straight.orElse(true) ? straight : inOrder(one, Shapes.reversed(other));
    }

    private Optional<Boolean> inOrder(List<Expr> one, List<Expr> other) {
        return one.size() != other.size()
                ? Optional.of(false)
                : all(IntStream.range(0, one.size()).mapToObj(i -> holds(one.get(i), Relation.EQUAL, other.get(i))));
    }

    private static Optional<Expr> first(Expr expr, Predicate<Expr> test) {
        return Trees.any(expr, test) ? Trees.nodes(expr).filter(test).findFirst() : Optional.empty();
    }

    private static Optional<Boolean> all(Stream<Optional<Boolean>> outcomes) {
        List<Optional<Boolean>> each = outcomes.toList();
        return each.contains(Optional.of(false))
                ? Optional.of(false)
                : each.isEmpty() || each.contains(Optional.empty()) ? Optional.empty() : Optional.of(true);
    }

    private static boolean isWord(Expr expr) {
        return expr instanceof Expr.Word || expr instanceof Expr.Verbatim;
    }

    static boolean isInfinite(Expr expr) {
        return Trees.unsigned(expr) == Expr.Constant.INFINITY;
    }

    private static Expr reciprocal(Expr expr) {
        if (expr instanceof Expr.Limit limit) {
            return new Expr.Limit(limit.variable(), limit.point(), reciprocal(limit.body()));
        }
        return expr instanceof Expr.Quotient fraction
                ? Exprs.over(fraction.denominator(), fraction.numerator())
                : Exprs.over(Exprs.ONE, approached(expr));
    }

    /** With an infinity that stands as a term, as in 1/(1 + ∞), turned into a limit. */
    private static Expr approached(Expr expr) {
        boolean bare = Trees.any(expr, node -> node == Expr.Constant.INFINITY)
                && !Trees.any(
                        expr,
                        node -> node instanceof Expr.Limit
                                || node instanceof Expr.Series
                                || node instanceof Expr.Integral);
        return bare
                ? new Expr.Limit(LARGE, Expr.Constant.INFINITY, Trees.replace(expr, Expr.Constant.INFINITY, LARGE))
                : expr;
    }

    private static Optional<Boolean> atProbes(Expr left, Relation relation, Expr right) {
        boolean constant = !Trees.any(left, Evaluation::varies) && !Trees.any(right, Evaluation::varies);
        List<Boolean> outcomes = new ArrayList<>();
        for (Probe probe : constant ? Probe.ALL.subList(0, 1) : Probe.ALL) {
            if (outcomes.size() < PROBES_NEEDED) {
                at(probe, left, relation, right).ifPresent(outcomes::add);
            }
        }
        return all(outcomes.stream().map(Optional::of));
    }

    private static boolean varies(Expr node) {
        return node instanceof Expr.Symbol || node instanceof Expr.Transform;
    }

    private static Optional<Boolean> at(Probe probe, Expr left, Relation relation, Expr right) {
        if (relation == Relation.EQUAL) {
            return Comparison.equal(left, right, probe);
        }
        // Sides that would pass as equal may still differ in digits that are trusted, as 1 - e^-100 does from 1.
        return Comparison.order(left, right, probe)
                .map(sign -> allows(relation, sign)
                        || (sign == 0
                                && allows(
                                        relation,
                                        Comparison.order(Exprs.minus(left, Exprs.group(right)), Exprs.ZERO, probe)
                                                .orElse(0))));
    }

    /** Whether the relation holds between two sides whose difference has this sign. */
    static boolean allows(Relation relation, int sign) {
        return switch (relation) {
            case EQUAL -> sign == 0;
            case LESS -> sign < 0;
            case LESS_OR_EQUAL -> sign <= 0;
            case GREATER -> sign > 0;
            case GREATER_OR_EQUAL -> sign >= 0;
            default -> sign != 0;
        };
    }
}
