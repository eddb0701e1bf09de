package org.ztutor.engine.internal.mathematics.algebra;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalInt;
import org.apache.commons.math3.fraction.BigFraction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** An exact fraction. */
public record Rational(BigFraction value) implements Numeric, Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = of(1, 2);

    public Rational {
        Effort.onFraction(Math.max(
                value.getNumerator().bitLength(), value.getDenominator().bitLength()));
    }

    public static Rational of(long whole) {
        return new Rational(new BigFraction(whole));
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger whole) {
        return new Rational(new BigFraction(whole));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return new Rational(new BigFraction(numerator, denominator));
    }

    public static Rational of(BigDecimal decimal) {
        return decimal.scale() <= 0
                ? of(decimal.toBigIntegerExact())
                : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    public BigInteger numerator() {
        return value.getNumerator();
    }

    public BigInteger denominator() {
        return value.getDenominator();
    }

    public boolean isInteger() {
        return denominator().equals(BigInteger.ONE);
    }

    BigInteger floor() {
        return numerator().subtract(numerator().mod(denominator())).divide(denominator());
    }

    public Rational plus(Rational other) {
        return isZero() ? other : other.isZero() ? this : new Rational(value.add(other.value));
    }

    public Rational times(Rational other) {
        return equals(ONE) ? other : other.equals(ONE) ? this : new Rational(value.multiply(other.value));
    }

    /** The largest fraction of which both are whole multiples. */
    public Rational gcd(Rational other) {
        BigInteger shared = denominator().gcd(other.denominator());
        return of(
                numerator().gcd(other.numerator()), denominator().divide(shared).multiply(other.denominator()));
    }

    @Override
    public Rational negate() {
        return new Rational(value.negate());
    }

    @Override
    public Rational inverse() {
        return of(denominator(), numerator());
    }

    @Override
    public Rational conjugate() {
        return this;
    }

    @Override
    public Rational approximate() {
        return this;
    }

    @Override
    public boolean isZero() {
        return numerator().signum() == 0;
    }

    @Override
    public boolean isReal() {
        return true;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public OptionalInt knownSign() {
        return OptionalInt.of(numerator().signum());
    }

    @Override
    public BigComplex toBig() {
        return BigComplex.valueOf(toDecimal(Approx.PRECISION));
    }

    BigDecimal toDecimal(MathContext precision) {
        BigDecimal top = new BigDecimal(numerator());
        if (isInteger()) {
            return top;
        }
        // A division that ends early takes its trailing zeros off one by one, which is slow.
        return Exprs.terminating(numerator(), denominator())
                .map(exact -> exact.round(precision))
                .orElseGet(() -> top.divide(new BigDecimal(denominator()), precision));
    }

    @Override
    public double toDouble() {
        // BigFraction.doubleValue gives 0 or NaN when a term is beyond the range of a double.
        return Math.max(numerator().bitLength(), denominator().bitLength()) < 1000
                ? numerator().doubleValue() / denominator().doubleValue()
                : toDecimal(MathContext.DECIMAL64).doubleValue();
    }

    @Override
    public Expr toExpr() {
        Expr size = new Expr.Exact(numerator().abs(), denominator());
        return numerator().signum() < 0 ? new Expr.Negation(size) : size;
    }

    @Override
    public int compareTo(Rational other) {
        return denominator().equals(other.denominator())
                ? numerator().compareTo(other.numerator())
                : value.compareTo(other.value);
    }

    // BigFraction's own equals reduces both sides again, which costs two gcds.
    @Override
    public boolean equals(Object other) {
        return other instanceof Rational that
                && numerator().equals(that.numerator())
                && denominator().equals(that.denominator());
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
