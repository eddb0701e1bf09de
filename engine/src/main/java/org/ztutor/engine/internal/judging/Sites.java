package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;

/** Finds where a formula of the working uses an earlier result, so that another value can be put there. */
final class Sites {
    /** Stands where the result did. */
    static final Expr.Symbol HOLE = symbol("?");

    private static final int MOST = 4;
    private static final int LONGEST_NUMBER = 6;

    private final Expr result;
    private final Fingerprint print;
    private final Set<String> symbols;
    private int met;
    private int chosen;

    private Sites(Expr result) {
        this.result = result;
        print = Fingerprint.of(result);
        symbols = Trees.symbols(result);
    }

    /** The formula with a hole wherever the result stands, then at each of those places alone, since numbers coincide. */
    static List<Expr> of(Expr formula, Expr result) {
        Sites sites = new Sites(Shapes.bare(result));
        List<Expr> opened = new ArrayList<>(List.of(sites.open(formula, -1)));
        int count = sites.met;
        IntStream.range(0, count > 1 ? Math.min(count, MOST) : 0).forEach(i -> opened.add(sites.open(formula, i)));
        return Stream.concat(sites.scaledTerms(formula), count == 0 ? Stream.empty() : opened.stream())
                .toList();
    }

    /** The formula with a hole for the coefficient of each term that has the result as that. */
    static List<Expr> asWeight(Expr formula, Expr result) {
        return new Sites(Shapes.bare(result)).scaledTerms(formula).toList();
    }

    static Expr filled(Expr opened, Expr value) {
        return Trees.substitute(opened, HOLE.name(), value instanceof Expr.Matrix ? value : group(value));
    }

    private Expr open(Expr formula, int which) {
        met = 0;
        chosen = which;
        return open(formula);
    }

    private Expr open(Expr node) {
        if (Trees.isGate(node) || node instanceof Expr.Apply) {
            return node;
        }
        Expr bare = node instanceof Expr.Named named ? named.value() : node;
        if (mayBeIt(bare, node instanceof Expr.Named)) {
            Fingerprint here = Fingerprint.of(bare);
            boolean same = here.isSame(print);
            if (same || (Trees.children(bare).isEmpty() && here.isSame(print.negated()))) {
                boolean wanted = chosen < 0 || chosen == met;
                met++;
                return !wanted ? node : same ? HOLE : negate(HOLE);
            }
        }
        if (node instanceof Expr.Named) {
            return open(bare);
        }
        return node instanceof Expr.Power power
                        && Trees.symbols(power.exponent()).isEmpty()
                ? new Expr.Power(open(power.base()), power.exponent())
                : Trees.mapChildren(node, this::open);
    }

    /** Evaluating every node would take the square of a formula's length, so only the likely ones are. */
    private boolean mayBeIt(Expr node, boolean named) {
        if (result instanceof Expr.Matrix matrix) {
            return node instanceof Expr.Matrix other
                    && other.rows().size() == matrix.rows().size();
        }
        return !(node instanceof Expr.Symbol || node instanceof Expr.Matrix)
                && (node.equals(result)
                        || ((symbols.isEmpty() ? budgetLeft(node, LONGEST_NUMBER) >= 0 : named)
                                && Trees.symbols(node).equals(symbols)));
    }

    private static int budgetLeft(Expr node, int budget) {
        int left = budget - 1;
        for (Expr child : Trees.children(node)) {
            left = left < 0 ? left : budgetLeft(child, left);
        }
        return left;
    }

    /** A constant of 1 is not written, and 1/3 may be split over a fraction bar, so terms are known by their coefficients too. */
    private Stream<Expr> scaledTerms(Expr formula) {
        Expr bare = Shapes.bare(formula);
        if (!symbols.isEmpty()
                || print.values().size() != 1
                || print.values().get(0).abs() == 0
                || Trees.symbols(bare).isEmpty()
                || Trees.any(bare, Expr.Matrix.class::isInstance)) {
            return Stream.empty();
        }
        List<Expr> terms = Terms.of(
                bare,
                Trees.symbols(bare).stream()
                        .filter(name -> name.matches("[nkzst]"))
                        .findFirst()
                        .orElse("z"));
        return IntStream.range(0, terms.size())
                .filter(i -> Fingerprint.of(coefficient(terms.get(i))).isSame(print))
                .mapToObj(i -> sum(Shapes.replaced(terms, i, product(over(HOLE, result), terms.get(i)))));
    }

    private static Expr coefficient(Expr term) {
        if (Trees.symbols(term).isEmpty()) {
            return term;
        }
        return term instanceof Expr.Product
                        || term instanceof Expr.Quotient
                        || term instanceof Expr.Negation
                        || term instanceof Expr.Group
                ? Trees.mapChildren(term, Sites::coefficient)
                : Exprs.ONE;
    }
}
