package org.ztutor.engine.internal.mathematics.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;

/**
 * Arithmetic on {@link Scalar}s.
 *
 * @param exact whether pi and function values are kept as they are; otherwise they become decimals at once
 */
record ScalarArithmetic(boolean exact) implements Arithmetic<Scalar> {
    private static final int LARGEST_EXPONENT = 10_000;
    private static final int MOST_DIGITS = 4_000;
    private static final int LARGEST_POWER_OF_A_SUM = 40;
    private static final int LARGEST_FACTORIAL = 200;

    @Override
    public Scalar ratio(BigInteger numerator, BigInteger denominator) {
        return Rational.of(numerator, denominator);
    }

    @Override
    public Scalar decimal(BigDecimal value, boolean typed) {
        return typed ? Rational.of(value) : Approx.of(value);
    }

    @Override
    public Scalar constant(Expr.Constant constant) {
        return constant == Expr.Constant.PI ? settle(Scalar.pi()) : Surd.J;
    }

    @Override
    public Scalar plus(Scalar a, Scalar b) {
        return a.plus(b);
    }

    @Override
    public Scalar negate(Scalar a) {
        return a.negate();
    }

    @Override
    public Scalar times(Scalar a, Scalar b) {
        return a.times(b);
    }

    @Override
    public Scalar over(Scalar a, Scalar b) {
        return a.over(b);
    }

    @Override
    public Scalar power(Scalar base, Scalar exponent) {
        double power = exponent.isConstant() ? size(exponent) : 0;
        if (power > LARGEST_EXPONENT) {
            throw new InputException("an exponent is past the limit of " + LARGEST_EXPONENT + "; use a smaller one");
        } else if (exact && power > 1 && isTooLarge(base, power)) {
            throw new InputException("a power is past the limit of " + MOST_DIGITS + " digits; use a smaller exponent");
        }
        return settle(Functions.power(base, exponent));
    }

    private static boolean isTooLarge(Scalar base, double power) {
        if (base instanceof Rational rational) {
            int bits = Math.max(
                            rational.numerator().abs().bitLength(),
                            rational.denominator().bitLength())
                    - 1;
            return bits * power * Math.log10(2) > MOST_DIGITS;
        }
        Expr written = base.toExpr();
        int terms = Trees.any(written, Expr.Sum.class::isInstance)
                ? 2 + base.symbols().size()
                : 0;
        return base instanceof Numeric number
                ? Math.abs(Math.log10(number.toComplex().abs())) * power > MOST_DIGITS
                : terms * power > 3 * LARGEST_POWER_OF_A_SUM;
    }

    @Override
    public Scalar call(Expr.Function function, Scalar x) {
        return settle(
                switch (function) {
                    case EXP -> Functions.exp(x);
                    case LN -> Functions.ln(x);
                    case LOG10 -> Functions.log10(x);
                    case SQRT -> Functions.principalSqrt(x);
                    case SIN -> Trigonometry.sin(x);
                    case COS -> Trigonometry.cos(x);
                    case TAN -> settle(Trigonometry.sin(x)).over(settle(Trigonometry.cos(x)));
                    case ATAN -> Trigonometry.atan(x);
                    case ACOS -> Trigonometry.principalAcos(x);
                    case ABS -> x.abs();
                    case ARG -> Trigonometry.angle(x);
                    case RE -> x.re();
                    case IM -> x.im();
                    case FLOOR -> Functions.floor(constantOnly(x));
                    case FACTORIAL -> factorial(x);
                    case STEP -> Scalar.of(x.signum() >= 0 ? 1 : 0);
                    case IMPULSE -> Scalar.of(x.signum() == 0 ? 1 : 0);
                    case DET, ADJ, RANK, TRANSPOSE -> throw new NoValue();
                });
    }

    private static Scalar factorial(Scalar x) {
        if (!(x instanceof Rational n) || !n.isInteger() || n.signum() < 0 || n.toDouble() > LARGEST_FACTORIAL) {
            throw new NoValue();
        }
        return n.isZero() ? Rational.ONE : n.times(factorial(n.minus(Rational.ONE)));
    }

    private static Scalar constantOnly(Scalar x) {
        if (!x.isConstant()) {
            throw new NoValue();
        }
        return x;
    }

    private Scalar settle(Scalar value) {
        return exact ? value : value.approximate();
    }

    @Override
    public double size(Scalar a) {
        return Math.hypot(real(a), a.im().toDouble());
    }

    @Override
    public double real(Scalar a) {
        return constantOnly(a).toDouble();
    }

    @Override
    public int spareDigits() {
        return 42;
    }
}
