package org.ztutor.engine.internal.mathematics.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Rational;

/** Quick arithmetic in double precision. Real values stay on the real line's own functions, which are quicker. */
final class DoubleArithmetic implements Arithmetic<Complex> {
    private static final double AT_THE_STEP = 1e-9;

    @Override
    public Complex ratio(BigInteger numerator, BigInteger denominator) {
        return new Complex(
                Math.max(numerator.bitLength(), denominator.bitLength()) < 1000
                        ? numerator.doubleValue() / denominator.doubleValue()
                        : Rational.of(numerator, denominator).toDouble());
    }

    @Override
    public Complex whole(long value) {
        return new Complex((double) value);
    }

    @Override
    public Complex rough(double value) {
        return new Complex(value);
    }

    @Override
    public Complex decimal(BigDecimal value, boolean exact) {
        // BigDecimal.doubleValue goes through a string, which is slow for a hundred digits.
        return value.scale() > 0 && value.scale() < 300 && value.precision() < 300
                ? new Complex(value.unscaledValue().doubleValue() / Math.pow(10, value.scale()))
                : new Complex(value.doubleValue());
    }

    @Override
    public Complex constant(Expr.Constant constant) {
        return constant == Expr.Constant.PI ? new Complex(Math.PI) : Complex.I;
    }

    @Override
    public Complex plus(Complex a, Complex b) {
        return a.add(b);
    }

    @Override
    public Complex negate(Complex a) {
        return Complex.ZERO.subtract(a);
    }

    @Override
    public Complex times(Complex a, Complex b) {
        return a.multiply(b);
    }

    @Override
    public Complex over(Complex a, Complex b) {
        if (size(b) == 0) {
            throw new ArithmeticException("division by zero");
        }
        return a.divide(b);
    }

    @Override
    public Complex power(Complex base, Complex exponent) {
        double power = exponent.getReal();
        if (size(base) == 0) {
            return power > 0 ? base : power == 0 ? Complex.ONE : over(Complex.ONE, base);
        } else if (isReal(base) && isReal(exponent) && (base.getReal() > 0 || power == Math.rint(power))) {
            return new Complex(StrictMath.pow(base.getReal(), power));
        }
        return call(Expr.Function.EXP, call(Expr.Function.LN, base).multiply(exponent));
    }

    @Override
    public Complex call(Expr.Function function, Complex x) {
        double re = x.getReal();
        double im = x.getImaginary();
        return switch (function) {
            case EXP -> new Complex(StrictMath.cos(im), StrictMath.sin(im)).multiply(StrictMath.exp(re));
            case LN -> new Complex(StrictMath.log(size(x)), angle(x));
            case LOG10 -> call(Expr.Function.LN, x).divide(StrictMath.log(10));
            case SQRT -> isReal(x) ? (re < 0 ? Complex.I : Complex.ONE).multiply(Math.sqrt(Math.abs(re))) : x.sqrt();
            case SIN -> isReal(x) ? new Complex(StrictMath.sin(re)) : x.sin();
            case COS -> isReal(x) ? new Complex(StrictMath.cos(re)) : x.cos();
            case TAN -> isReal(x) ? new Complex(StrictMath.tan(re)) : x.tan();
            case ATAN -> isReal(x) ? new Complex(StrictMath.atan(re)) : x.atan();
            case ACOS -> isReal(x) ? new Complex(StrictMath.acos(re)) : x.acos();
            case ABS -> new Complex(size(x));
            case ARG -> new Complex(angle(x));
            case RE -> new Complex(re);
            case IM -> new Complex(im);
            case FLOOR -> new Complex(Math.floor(re + AT_THE_STEP));
            case FACTORIAL -> new Complex(Gamma.gamma(re + 1));
            case STEP -> re > -AT_THE_STEP ? Complex.ONE : Complex.ZERO;
            case IMPULSE -> size(x) < AT_THE_STEP ? Complex.ONE : Complex.ZERO;
            case DET, ADJ, RANK, TRANSPOSE -> throw new NoValue();
        };
    }

    private static boolean isReal(Complex x) {
        return x.getImaginary() == 0;
    }

    private static double angle(Complex x) {
        return StrictMath.atan2(isReal(x) ? 0 : x.getImaginary(), x.getReal());
    }

    @Override
    public double size(Complex a) {
        return isReal(a) ? Math.abs(a.getReal()) : StrictMath.hypot(a.getReal(), a.getImaginary());
    }

    @Override
    public double real(Complex a) {
        return a.getReal();
    }

    @Override
    public int spareDigits() {
        return 15;
    }
}
