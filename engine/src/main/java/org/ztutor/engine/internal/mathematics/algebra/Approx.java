package org.ztutor.engine.internal.mathematics.algebra;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigComplexMath;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalInt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/**
 * An approximate complex number that is not zero.
 *
 * <p>It is carried at twice the 50 digits that are trusted. A sum in which more than the trusted digits cancel is
 * exactly zero, so that common factors and roots on the unit circle are still found.
 */
public record Approx(BigDecimal real, BigDecimal imaginary) implements Numeric {
    static final MathContext PRECISION = new MathContext(100);

    private static final int TRUSTED_DIGITS = 55;
    private static final MathContext SHORT_DECIMAL_TEST = new MathContext(45);
    private static final int SHORT_DECIMAL_DIGITS = 15;
    private static final BigInteger LARGEST_RECOGNISED = BigInteger.TEN.pow(20);

    public static Numeric of(BigDecimal real) {
        return of(real, BigDecimal.ZERO);
    }

    /** A constant in decimals, even if it is a fraction, whose digits would grow in a long calculation. */
    public static Numeric inDecimals(Scalar constant) {
        return of(((Numeric) constant.approximate()).toBig());
    }

    public static Numeric of(BigComplex value) {
        return of(value.re, value.im);
    }

    private static Numeric of(BigDecimal real, BigDecimal imaginary) {
        if (real.signum() == 0 && imaginary.signum() == 0) {
            return Rational.ZERO;
        }
        return new Approx(dropBeside(real, imaginary), dropBeside(imaginary, real));
    }

    /** Zero, if the value is only rounding noise beside the other. */
    static BigDecimal dropBeside(BigDecimal value, BigDecimal other) {
        boolean noise = other.signum() != 0 && magnitude(value) < magnitude(other) - TRUSTED_DIGITS;
        return value.signum() == 0 || noise ? BigDecimal.ZERO : value;
    }

    private static long magnitude(BigDecimal value) {
        return (long) value.precision() - value.scale();
    }

    private static BigDecimal add(BigDecimal a, BigDecimal b) {
        return a.signum() == 0 ? b : b.signum() == 0 ? a : dropBeside(a.add(b, PRECISION), a);
    }

    static Numeric sum(Numeric a, Numeric b) {
        BigComplex x = a.toBig();
        BigComplex y = b.toBig();
        return of(add(x.re, y.re), add(x.im, y.im));
    }

    static Numeric product(Numeric a, Numeric b) {
        BigComplex x = a.toBig();
        BigComplex y = b.toBig();
        return of(
                add(
                        x.re.multiply(y.re, PRECISION),
                        x.im.multiply(y.im, PRECISION).negate()),
                add(x.re.multiply(y.im, PRECISION), x.im.multiply(y.re, PRECISION)));
    }

    static Numeric sqrt(Numeric square) {
        BigComplex value = square.toBig();
        if (!square.isReal()) {
            return of(BigComplexMath.sqrt(value, PRECISION));
        }
        BigDecimal size = BigDecimalMath.sqrt(value.re.abs(), PRECISION);
        return value.re.signum() < 0 ? of(BigDecimal.ZERO, size) : of(size);
    }

    /** A decimal as the simple fraction that it agrees with; any other value as it is. */
    static Scalar recognised(Scalar value) {
        return value instanceof Approx approx
                ? approx.recognise().map(Scalar.class::cast).orElse(value)
                : value;
    }

    /** The simple fraction that a real value agrees with in all trusted digits, if there is one. */
    public Optional<Rational> recognise() {
        BigInteger[] previous = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] current = {BigInteger.ONE, BigInteger.ZERO};
        Rational rest = Rational.of(real);
        while (isReal() && current[1].compareTo(LARGEST_RECOGNISED) < 0) {
            BigInteger whole = rest.floor();
            BigInteger[] next = {
                whole.multiply(current[0]).add(previous[0]),
                whole.multiply(current[1]).add(previous[1])
            };
            previous = current;
            current = next;
            Rational convergent = Rational.of(current[0], current[1]);
            if (sameAs(convergent)) {
                return Optional.of(convergent)
                        .filter(found -> found.denominator().compareTo(LARGEST_RECOGNISED) < 0);
            }
            rest = rest.plus(Rational.of(whole.negate())).inverse();
        }
        return Optional.empty();
    }

    @Override
    public Numeric negate() {
        return new Approx(real.negate(), imaginary.negate());
    }

    @Override
    public Numeric inverse() {
        return isReal() ? of(BigDecimal.ONE.divide(real, PRECISION)) : of(toBig().reciprocal(PRECISION));
    }

    @Override
    public Numeric conjugate() {
        return new Approx(real, imaginary.negate());
    }

    @Override
    public Numeric re() {
        return of(real);
    }

    @Override
    public Numeric im() {
        return of(imaginary);
    }

    @Override
    public Numeric approximate() {
        return this;
    }

    @Override
    public boolean isReal() {
        return imaginary.signum() == 0;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public OptionalInt knownSign() {
        return OptionalInt.of(real.signum());
    }

    @Override
    public BigComplex toBig() {
        return BigComplex.valueOf(real, imaginary);
    }

    @Override
    public double toDouble() {
        return real.doubleValue();
    }

    @Override
    public Expr toExpr() {
        if (!isReal()) {
            return complexExpr(re(), im());
        }
        BigDecimal rounded = real.round(SHORT_DECIMAL_TEST).stripTrailingZeros();
        if (rounded.precision() <= SHORT_DECIMAL_DIGITS && Math.abs(rounded.scale()) <= 2 * SHORT_DECIMAL_DIGITS) {
            return Rational.of(rounded).toExpr();
        }
        Expr size = new Expr.Approximate(real.abs());
        return real.signum() < 0 ? new Expr.Negation(size) : size;
    }

    static Expr complexExpr(Scalar re, Scalar im) {
        Expr imaginary = Exprs.term(Expr.Constant.J, im.toExpr());
        return re.isZero() ? imaginary : Exprs.sum(re.toExpr(), imaginary);
    }
}
