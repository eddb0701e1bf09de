package org.ztutor.engine.internal.mathematics.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.ztutor.engine.expr.Expr;

/** The operations that evaluation needs, in some number system. An undefined result is an ArithmeticException. */
interface Arithmetic<T> {
    T ratio(BigInteger numerator, BigInteger denominator);

    T decimal(BigDecimal value, boolean exact);

    T constant(Expr.Constant constant);

    T plus(T a, T b);

    T negate(T a);

    T times(T a, T b);

    T over(T a, T b);

    T power(T base, T exponent);

    T call(Expr.Function function, T argument);

    /** The absolute value of a constant, roughly. */
    double size(T a);

    /** The real part of a constant, roughly. */
    double real(T a);

    /** How many digits a limit or a difference quotient can afford to lose. */
    int spareDigits();

    default T whole(long value) {
        return ratio(BigInteger.valueOf(value), BigInteger.ONE);
    }

    default T rough(double value) {
        return decimal(BigDecimal.valueOf(value), false);
    }

    default T minus(T a, T b) {
        return plus(a, negate(b));
    }
}
