package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A function of s split into a sum of delays, such as a hold's 1 - e^(-sT), and the rest.
 *
 * @param inZ the sum of delays, with z^-1 for each sampling period
 */
record DelayFactor(Expr inZ, Expr rest) {
    /** Empty unless a factor above the bar is such a sum. */
    static Optional<DelayFactor> of(Expr function, Scalar period) {
        List<Expr> found = new ArrayList<>();
        Expr rest = without(function, period, found);
        return found.isEmpty() ? Optional.empty() : Optional.of(new DelayFactor(product(found), rest));
    }

    private static Expr without(Expr expr, Scalar period, List<Expr> found) {
        if (expr instanceof Expr.Product product) {
            return term(product.factors().stream()
                    .map(factor -> without(factor, period, found))
                    .toList());
        } else if (expr instanceof Expr.Quotient quotient) {
            return over(without(quotient.numerator(), period, found), quotient.denominator());
        } else if (expr instanceof Expr.Power power && power.base() instanceof Expr.Quotient quotient) {
            return without(
                    over(
                            power(quotient.numerator(), power.exponent()),
                            power(quotient.denominator(), power.exponent())),
                    period,
                    found);
        } else if (expr instanceof Expr.Negation negation) {
            return negate(without(negation.operand(), period, found));
        } else if (DelayedFunction.isDelay(expr) || !Trees.any(expr, DelayedFunction::isDelay)) {
            return expr;
        }
        Expr inZ = inZ(expr, period);
        if (Trees.mentions(inZ, "s")) {
            return expr;
        }
        found.add(inZ);
        return Exprs.ONE;
    }

    private static Expr inZ(Expr expr, Scalar period) {
        if (!DelayedFunction.isDelay(expr)) {
            return Trees.mapChildren(expr, child -> inZ(child, period));
        }
        Scalar exponent =
                Evaluate.exactly(over(((Expr.Call) expr).argument(), S)).over(period);
        if (!(exponent instanceof Rational samples)
                || !samples.isInteger()
                || samples.signum() > 0
                || samples.toDouble() < -FunctionReader.HIGHEST_DEGREE) {
            throw new InputException("in a sum, each delay must be a whole number of sampling periods, at most "
                    + FunctionReader.HIGHEST_DEGREE + "; transform the terms one at a time");
        }
        return power(Z, samples.numerator().intValueExact());
    }

    /** The steps that take the delays out, transform the rest, and multiply the two. */
    SampledTransform around(SampledTransform inner, Expr label, Expr shown, String letter) {
        RationalFunction factor = Evaluate.rational(inZ, "z", Map.of());
        if (factor.hasPolesOffOrigin()) {
            throw new InputException(
                    "delays below the fraction bar are not supported; write the signal as a sum of delayed terms");
        }
        RationalFunction whole =
                Combining.absorbed(factor.times(inner.transform()).lowestTerms().monic());
        Signal once = new SignalParser(SampledTransform.INDEX).read(inner.sequence());
        Signal total = Signal.ZERO;
        List<Scalar> weights = factor.samples(factor.denominator().degree() + 1);
        for (int delay = 0; delay < weights.size(); delay++) {
            total = total.plus(once.advanced(-delay).times(weights.get(delay)));
        }
        Expr named = Witness.of(label, whole.toExpr(Z));
        Expr sampled = inner.transform().toExpr(Z);
        List<Step> steps = new ArrayList<>();
        steps.add(TransformRules.TAKE_OUT_DELAYS
                .step()
                .fact("rest", apply(letter, S))
                .show(Line.equal(named, product(inZ, Witness.of(Exprs.zTransform(shown), sampled))))
                .build());
        steps.addAll(inner.steps());
        steps.add(TransformRules.APPLY_HOLD_FACTOR
                .step()
                .fact("plain", false)
                .show(Line.equal(
                        named,
                        product(inZ, Witness.of(apply(letter, Z), sampled)),
                        product(factor.toExpr(Z), sampled),
                        whole.toExpr(Z)))
                .build());
        return new SampledTransform(whole, total.toExpr(SampledTransform.INDEX), steps, inner.lostDigits());
    }
}
