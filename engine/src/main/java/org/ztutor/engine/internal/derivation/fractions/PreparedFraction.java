package org.ztutor.engine.internal.derivation.fractions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.RootFinding;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * A rational function made ready for partial fractions: one fraction, in lowest terms, over monic real factors.
 *
 * @param steps only those that change something
 */
public record PreparedFraction(RationalFunction function, List<Step> steps) {

    /** @param shown the function as the reader last saw it */
    public static PreparedFraction of(Expr label, Expr shown, RationalFunction function, Expr.Symbol variable) {
        List<Step> steps = new ArrayList<>();
        Expr named = Exprs.named(label, function.toExpr(variable));
        RationalFunction monic = function.monic();
        if (!isOneFraction(shown, variable)) {
            steps.add(oneFraction(named, shown, monic, variable));
        } else if (!function.bottom().lead().isOne()
                || function.denominator().factors().stream()
                        .anyMatch(f -> !f.base().lead().isOne())) {
            steps.add(FractionRules.MONIC_DENOMINATOR
                    .step()
                    .fact("variable", variable)
                    .show(Line.equal(named, monic.toExpr(variable)))
                    .build());
        }
        cancellation(label, monic, variable).ifPresent(steps::add);
        RationalFunction reduced = monic.lowestTerms();
        RootFinding found = RootFinding.of(reduced.denominator(), variable);
        RationalFunction factored = new RationalFunction(reduced.numerator(), found.factors());
        if (!haveSameFactors(found.factors(), reduced.denominator())) {
            List<Expr> poles = new ArrayList<>();
            found.roots()
                    .forEach(root -> poles.addAll(Collections.nCopies(
                            root.multiplicity(), root.value().toExpr())));
            steps.add(FractionRules.FACTOR_DENOMINATOR
                    .step()
                    .substeps(found.steps())
                    .show(Line.equal(named, factored.toExpr(variable)))
                    .result(Answer.of("poles", Exprs.word("poles"), Value.Unordered.of(poles)))
                    .build());
        }
        return new PreparedFraction(factored, List.copyOf(steps));
    }

    private static boolean haveSameFactors(Factored a, Factored b) {
        return a.factors().stream()
                        .map(Factor::power)
                        .toList()
                        .equals(b.factors().stream().map(Factor::power).toList())
                && a.factors().stream()
                        .map(f -> f.base().degree())
                        .toList()
                        .equals(b.factors().stream().map(f -> f.base().degree()).toList());
    }

    private static boolean isOneFraction(Expr shown, Expr.Symbol variable) {
        Expr size = Trees.unsigned(shown);
        List<Expr> sides = size instanceof Expr.Quotient ? Trees.children(size) : List.of(size);
        return sides.stream()
                .noneMatch(side -> Trees.any(
                        side,
                        node -> Trees.mentions(node, variable.name())
                                && (isNegativePower(node)
                                        || (node instanceof Expr.Quotient inner
                                                && Trees.mentions(inner.denominator(), variable.name())))));
    }

    private static boolean isNegativePower(Expr node) {
        return node instanceof Expr.Power power && power.exponent() instanceof Expr.Negation;
    }

    /** The step that writes a given as one fraction, if it is not one already. */
    public static Optional<Step> asOneFraction(TypedFunction given) {
        return isOneFraction(given.shown(), given.variable())
                ? Optional.empty()
                : Optional.of(oneFraction(given.named(), given.shown(), given.value(), given.variable()));
    }

    private static Step oneFraction(Expr named, Expr shown, RationalFunction function, Expr.Symbol variable) {
        Line line = Line.equal(named, shown);
        if (shown instanceof Expr.Sum sum && !Trees.any(shown, PreparedFraction::isNegativePower)) {
            List<RationalFunction> terms = sum.terms().stream()
                    .map(term -> Evaluate.rational(term, variable.name(), Map.of()))
                    .toList();
            line = Combining.crossMultiplied(line, terms, variable);
        }
        return FractionRules.SINGLE_FRACTION
                .step()
                .fact("variable", variable)
                .fact("delays", Trees.any(shown, PreparedFraction::isNegativePower))
                .show(line.eq(function.toExpr(variable)))
                .build();
    }

    /** The step that cancels what numerator and denominator share, if they share anything. */
    public static Optional<Step> cancellation(Expr label, RationalFunction function, Expr.Symbol variable) {
        if (function.commonFactor().degree() < 1) {
            return Optional.empty();
        }
        Expr common = function.commonFactor().toExpr(variable);
        RationalFunction reduced = function.lowestTerms();
        Expr exposed = Exprs.fraction(
                Exprs.term(reduced.numerator().toExpr(variable), common),
                Exprs.term(reduced.denominator().toExpr(variable), common));
        List<Line> trials = new ArrayList<>();
        for (Factor shared : function.commonFactor().factors()) {
            for (Factored side : shared.base().degree() == 1
                    ? List.of(function.numerator(), function.denominator())
                    : List.<Factored>of()) {
                Scalar root = shared.base().coefficient(0).negate();
                side.factors().stream()
                        .map(Factor::base)
                        .filter(base -> base.at(root).isZero())
                        .min(Comparator.comparingInt(Poly::degree))
                        .filter(base -> base.degree() > 1)
                        .ifPresent(base -> trials.add(
                                Line.equal(WrittenValues.putting(base.toExpr(variable), variable, root), Exprs.ZERO)));
            }
        }
        return Optional.of(FractionRules.CANCEL_COMMON_FACTOR
                .step()
                .fact("factor", common)
                .fact("tried", !trials.isEmpty())
                .show(trials)
                .show(Line.equal(Exprs.named(label, function.toExpr(variable)), exposed, reduced.toExpr(variable)))
                .build());
    }
}
