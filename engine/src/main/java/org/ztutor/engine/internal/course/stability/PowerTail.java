package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.TypedSignal;

/**
 * A sequence such as 1/(n + 1), which has no rational transform, and whose magnitude falls off as gain/n^excess.
 */
record PowerTail(Expr sequence, Expr.Symbol index, Scalar gain, int excess) {
    /** Empty unless it is a strictly proper ratio of polynomials in the index, which may alternate in sign. */
    static Optional<PowerTail> of(TypedSignal typed) {
        if (!(typed instanceof TypedSignal.Formula formula)
                || !List.of(Set.of("n"), Set.of("k")).contains(Trees.symbols(formula.expr()))) {
            return Optional.empty();
        }
        Expr.Symbol index = symbol(Trees.symbols(formula.expr()).iterator().next());
        Expr plain =
                Trees.rewrite(formula.expr(), node -> node.equals(call(Expr.Function.STEP, index)) ? Exprs.ONE : node);
        Expr size = withoutSign(plain, index);
        if (Trees.any(
                size,
                node -> node instanceof Expr.Call
                        ? Trees.mentions(node, index.name())
                        : node instanceof Expr.Power power && Trees.mentions(power.exponent(), index.name()))) {
            return Optional.empty();
        }
        RationalFunction ratio = Evaluate.rational(size, index.name(), Map.of());
        int excess = ratio.bottom().degree() - ratio.top().degree();
        if (excess < 1 || ratio.isZero()) {
            return Optional.empty();
        }
        if (Intervals.realRoots(ratio.denominator()).stream()
                .anyMatch(root -> root.signum() >= 0 && root.sameAs(Functions.floor(root)))) {
            throw new InputException("the pulse response has no value at one of its indices; count from 0, as in 1/("
                    + index.name() + " + 1)");
        }
        return Optional.of(new PowerTail(
                formula.expr(),
                index,
                ratio.top().lead().over(ratio.bottom().lead()).abs(),
                excess));
    }

    /** Without any factor (-1)^n. */
    private static Expr withoutSign(Expr expr, Expr.Symbol index) {
        if (expr instanceof Expr.Power power
                && Trees.symbols(power.base()).isEmpty()
                && Evaluate.exactly(power.base()).negate().isOne()
                && Evaluate.exactly(minus(power.exponent(), index)) instanceof Rational shift
                && shift.isInteger()) {
            return Exprs.ONE;
        }
        return expr instanceof Expr.Product
                        || expr instanceof Expr.Quotient
                        || expr instanceof Expr.Negation
                        || expr instanceof Expr.Group
                ? Trees.mapChildren(expr, child -> withoutSign(child, index))
                : expr;
    }
}
