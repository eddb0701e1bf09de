package org.ztutor.engine.internal.mathematics.algebra;

import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;

/**
 * A complex value: exact, symbolic, or approximate and aware of it. Arithmetic stays as exact as its operands.
 *
 * <p>Symbols stand for positive reals. Compare values with {@link #sameAs}, since {@code equals} compares their form.
 */
public sealed interface Scalar permits Numeric, Symbolic {
    static Scalar of(long value) {
        return Rational.of(value);
    }

    static Scalar of(long numerator, long denominator) {
        return Rational.of(numerator, denominator);
    }

    static Scalar symbol(String name) {
        return Symbolic.of(Atom.symbol(name));
    }

    static Scalar pi() {
        return Symbolic.of(Atom.PI);
    }

    static Scalar complex(Scalar re, Scalar im) {
        return re.plus(im.times(Surd.J));
    }

    default Scalar plus(Scalar other) {
        return this instanceof Numeric a && other instanceof Numeric b ? a.add(b) : Symbolic.sum(this, other);
    }

    default Scalar minus(Scalar other) {
        return plus(other.negate());
    }

    default Scalar times(Scalar other) {
        return this instanceof Numeric a && other instanceof Numeric b ? a.multiply(b) : Symbolic.product(this, other);
    }

    default Scalar times(long factor) {
        return times(of(factor));
    }

    /** @throws ArithmeticException if the divisor is zero */
    default Scalar over(Scalar divisor) {
        return times(divisor.inverse());
    }

    default Scalar pow(int exponent) {
        Scalar base = exponent < 0 ? inverse() : this;
        Scalar result = Rational.ONE;
        for (int left = Math.abs(exponent); left > 0; left >>= 1) {
            result = (left & 1) == 1 ? result.times(base) : result;
            base = left > 1 ? base.times(base) : base;
        }
        return result;
    }

    Scalar negate();

    Scalar inverse();

    Scalar conjugate();

    default Scalar re() {
        return isReal() ? this : plus(conjugate()).times(of(1, 2));
    }

    default Scalar im() {
        return isReal() ? Rational.ZERO : conjugate().minus(this).times(Surd.J).times(of(1, 2));
    }

    default Scalar absSquared() {
        return times(conjugate());
    }

    default Scalar abs() {
        return isReal() ? (signumWhereNotZero() < 0 ? negate() : this) : Functions.modulus(this);
    }

    default boolean isZero() {
        return equals(Rational.ZERO);
    }

    default boolean isOne() {
        return sameAs(Rational.ONE);
    }

    default boolean sameAs(Scalar other) {
        if (this instanceof Rational && other instanceof Rational) {
            return equals(other);
        }
        return minus(other).isZero();
    }

    boolean isReal();

    /** Whether no approximation went into it. */
    boolean isExact();

    /** The free symbols, in alphabetical order. */
    Set<String> symbols();

    default boolean isConstant() {
        return symbols().isEmpty();
    }

    /** The sign of a real value; empty unless it is proved to be the same for all values of the symbols. */
    OptionalInt knownSign();

    /** The sign of a real value; a refusal if it depends on the symbols. */
    default int signum() {
        return knownSign()
                .orElseThrow(() -> new InputException("the working depends on the value of "
                        + String.join(" and ", symbols()) + "; give a number in its place"));
    }

    /** As {@link #knownSign}, for a value that may touch zero, as sin^2(wT) does. */
    default OptionalInt knownSignWhereNotZero() {
        return SignProof.of(this).stream().mapToInt(Sign::direction).findFirst();
    }

    /** As {@link #signum}, for a value that may touch zero. */
    default int signumWhereNotZero() {
        return knownSignWhereNotZero().orElseGet(this::signum);
    }

    /** The sign of {@code this - other}, both real. */
    default int compare(Scalar other) {
        return minus(other).signum();
    }

    /** With every irrational constant (a square root, pi, e^-1) turned into decimals. Rationals and symbols stay. */
    Scalar approximate();

    /** With a value put in place of a symbol. */
    Scalar substitute(String symbol, Scalar value);

    /** The real part of a constant, for drawing. */
    double toDouble();

    /** A constant in double precision. */
    default Complex toComplex() {
        return new Complex(toDouble(), im().toDouble());
    }

    /** The tidy written form. It starts with a {@link Expr.Negation} if it reads as negative. */
    Expr toExpr();
}
