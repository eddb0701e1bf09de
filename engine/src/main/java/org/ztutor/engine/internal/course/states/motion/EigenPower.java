package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** The sequence λ^n of one eigenvalue, or of the upper one of a pair. */
record EigenPower(Scalar eigenvalue) {
    static Scalar factorial(int k) {
        return IntStream.rangeClosed(1, k).mapToObj(Scalar::of).reduce(Rational.ONE, Scalar::times);
    }

    private Scalar radius() {
        return WrittenValues.value(eigenvalue.abs());
    }

    private Scalar angle() {
        return Trigonometry.acos(eigenvalue.re().over(eigenvalue.abs()));
    }

    /** The real or the imaginary part of its derivative of this order by λ, over the factorial of that order. */
    Signal part(int order, boolean imaginary) {
        if (eigenvalue.isZero()) {
            return Signal.of(Mode.geometric(Rational.ONE, Rational.ZERO, order));
        }
        Poly binomial = Poly.ONE;
        for (int i = 0; i < order; i++) {
            binomial = binomial.times(Poly.withRoot(Scalar.of(i))).times(Scalar.of(1, i + 1L));
        }
        List<Mode> modes = new ArrayList<>();
        for (int power = order; power >= 0; power--) {
            Scalar weight = binomial.coefficient(power).times(eigenvalue.pow(-order));
            if (eigenvalue.isReal()) {
                modes.add(Mode.geometric(weight, eigenvalue, 0).withPower(power));
            } else {
                modes.add(new Mode(imaginary ? weight.im() : weight.re(), power, radius(), Mode.Wave.COS, angle(), 0));
                modes.add(new Mode(
                        imaginary ? weight.re() : weight.im().negate(), power, radius(), Mode.Wave.SIN, angle(), 0));
            }
        }
        return new Signal(modes);
    }

    /** Whether a derivative is a power of λ that starts late, such as nλ^(n-1), before it is brought to λ^n. */
    boolean isLowered(int order) {
        return order > 0 && eigenvalue.isReal() && !eigenvalue.isZero();
    }

    /** That derivative over a divisor. */
    Expr lowered(int order, Expr index, Scalar divisor) {
        Expr falling = product(
                IntStream.range(0, order).mapToObj(i -> shifted(index, -i)).toList());
        return term(fraction(falling, divisor.toExpr()), WrittenValues.geometric(eigenvalue, shifted(index, -order)));
    }

    /** The size and the angle of a complex eigenvalue. */
    Block polar() {
        Expr value = eigenvalue.toExpr();
        if (!eigenvalue.isConstant()) {
            // An angle in letters need not be the principal one.
            return Line.equal(value, term(radius().toExpr(), exp(product(Expr.Constant.J, angle().toExpr()))));
        }
        return WrittenMatrices.beside(
                Line.equal(abs(value), radius().toExpr()),
                Line.equal(call(Expr.Function.ARG, value), angle().toExpr()));
    }
}
