package org.ztutor.engine.internal.mathematics.algebra;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalInt;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** An exact fraction in lowest terms, with a positive denominator. The factories make it so. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Numeric, Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = of(1, 2);

    public Rational {
        Effort.onFraction(Math.max(numerator.bitLength(), denominator.bitLength()));
    }

    public static Rational of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger whole) {
        return new Rational(whole, BigInteger.ONE);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        // Nearly all fractions are small, and BigInteger is slow with those.
        if (numerator.bitLength() < Long.SIZE - 1 && denominator.bitLength() < Long.SIZE - 1) {
            long common = ArithmeticUtils.gcd(numerator.longValue(), denominator.longValue()) * denominator.signum();
            return new Rational(
                    BigInteger.valueOf(numerator.longValue() / common),
                    BigInteger.valueOf(denominator.longValue() / common));
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        return new Rational(numerator.divide(common), denominator.divide(common));
    }

    public static Rational of(BigDecimal decimal) {
        return decimal.scale() <= 0
                ? of(decimal.toBigIntegerExact())
                : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    public boolean isInteger() {
        return denominator().equals(BigInteger.ONE);
    }

    BigInteger floor() {
        return numerator().subtract(numerator().mod(denominator())).divide(denominator());
    }

    public Rational plus(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return denominator.equals(other.denominator)
                ? of(numerator.add(other.numerator), denominator)
                : of(
                        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                        denominator.multiply(other.denominator));
    }

    public Rational times(Rational other) {
        return equals(ONE)
                ? other
                : other.equals(ONE)
                        ? this
                        : of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** The largest fraction of which both are whole multiples. */
    public Rational gcd(Rational other) {
        BigInteger shared = denominator().gcd(other.denominator());
        return of(
                numerator().gcd(other.numerator()), denominator().divide(shared).multiply(other.denominator()));
    }

    @Override
    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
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
        // A term may be beyond the range of a double.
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
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    // A record's own equals is slow until it is compiled.
    @Override
    public boolean equals(Object other) {
        return other instanceof Rational that
                && numerator().equals(that.numerator())
                && denominator().equals(that.denominator());
    }

    @Override
    public int hashCode() {
        return 37 * (37 * 17 + numerator.hashCode()) + denominator.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
