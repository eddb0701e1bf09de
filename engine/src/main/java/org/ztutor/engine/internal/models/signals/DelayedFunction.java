package org.ztutor.engine.internal.models.signals;

import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Line;

/**
 * A rational function of s behind a pure delay.
 *
 * @param whole the given with its delay, as it was typed
 */
public record DelayedFunction(TypedFunction rational, Scalar delay, Expr whole) {
    public static DelayedFunction of(Givens givens, String key, String letter, Expr typed) {
        Expr expr = givens.withPeriod(typed);
        List<Expr> exponents = new ArrayList<>();
        Expr rest = withoutDelay(expr, exponents);
        if (Trees.any(rest, DelayedFunction::isDelay)) {
            throw givens.refusal(
                    key,
                    "only one delay, as a factor, can stand here. If 1 - e^(-sT) is the hold of a plant, leave it and its 1/s out, since they are added for you");
        }
        Poly exponent = givens.reading(key, () -> Evaluate.rational(sum(exponents), "s", Map.of())
                .expanded()
                .top());
        if (!exponent.coefficient(0).isZero()
                || exponent.degree() > 1
                || exponent.lead().knownSign().orElse(1) > 0) {
            throw givens.refusal(
                    key,
                    "only a delay, such as e^(-0.3s), can stand beside the rational function; check the exponent's sign");
        }
        return new DelayedFunction(
                new FunctionReader(givens).typed(key, letter, rest, "s"),
                exponent.coefficient(1).negate(),
                expr);
    }

    public static boolean isDelay(Expr expr) {
        return expr instanceof Expr.Call call && call.function() == Expr.Function.EXP && Trees.mentions(call, "s");
    }

    private static Expr withoutDelay(Expr expr, List<Expr> exponents) {
        if (expr instanceof Expr.Call call && isDelay(call)) {
            exponents.add(call.argument());
            return Exprs.ONE;
        } else if (expr instanceof Expr.Product product) {
            return term(product.factors().stream()
                    .map(factor -> withoutDelay(factor, exponents))
                    .toList());
        } else if (expr instanceof Expr.Quotient quotient) {
            return over(withoutDelay(quotient.numerator(), exponents), quotient.denominator());
        }
        return expr instanceof Expr.Negation negation ? negate(withoutDelay(negation.operand(), exponents)) : expr;
    }

    public Line line() {
        return Line.equal(rational.label(), whole);
    }

    /** The delay in samples, which need not be whole. */
    public Scalar inSamples(Scalar period) {
        Scalar samples = delay.over(period);
        if (!samples.isConstant()) {
            throw new InputException("the delay in samples depends on " + String.join(" and ", samples.symbols())
                    + "; give a number for T, or write the delay as a multiple of T");
        } else if (samples.toDouble() > FunctionReader.HIGHEST_DEGREE) {
            throw new InputException("the delay is past the limit of " + FunctionReader.HIGHEST_DEGREE
                    + " samples; use a longer period");
        }
        return samples;
    }
}
