package org.ztutor.engine.internal.course.design.shaping;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;

/** A design is worked on a calculator, so its numbers are decimals and its angles degrees. */
final class Decimals {
    private static final int SHORT = 5;

    private Decimals() {}

    /** A real value as a decimal, which is exact if it ends after a few places. */
    static Scalar of(Scalar value) {
        Scalar unit = Scalar.of(10).pow(SHORT);
        Scalar decimal = Approx.inDecimals(value);
        Scalar rounded =
                Functions.floor(decimal.times(unit).plus(Rational.HALF)).over(unit);
        return rounded.sameAs(decimal) ? rounded : decimal;
    }

    static Scalar complex(Scalar value) {
        return Scalar.complex(of(value.re()), of(value.im()));
    }

    static Scalar size(Scalar value) {
        return root(value.absSquared());
    }

    static Scalar root(Scalar value) {
        return of(Functions.sqrt(Approx.inDecimals(value)));
    }

    /** In degrees, in (-180, 180]. */
    static Scalar angle(Scalar value) {
        return of(LoopFacts.angleInDegrees(value));
    }

    static Scalar sin(Scalar degrees) {
        return of(Trigonometry.sin(degrees.times(Scalar.pi().approximate()).over(Scalar.of(180))));
    }

    static Scalar cos(Scalar degrees) {
        return sin(Scalar.of(90).minus(degrees));
    }

    /** A few digits, for a refusal. */
    static String text(Scalar value) {
        return new BigDecimal(value.toDouble(), new MathContext(Notation.DEFAULT_DIGITS))
                .stripTrailingZeros()
                .toPlainString();
    }
}
