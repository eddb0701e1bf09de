package org.ztutor.engine.internal.mathematics.algebra;

import java.util.Set;

/** A number with no symbols and no transcendental constants in it. */
public sealed interface Numeric extends Scalar permits Rational, Surd, Approx {
    default Numeric add(Numeric other) {
        if (this instanceof Rational a && other instanceof Rational b) {
            return a.plus(b);
        } else if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return isExact() && other.isExact() ? Surd.sum(this, other) : Approx.sum(this, other);
    }

    default Numeric multiply(Numeric other) {
        if (this instanceof Rational a && other instanceof Rational b) {
            return a.times(b);
        } else if (equals(Rational.ONE) || other.equals(Rational.ONE)) {
            return equals(Rational.ONE) ? other : this;
        }
        return isExact() && other.isExact() ? Surd.product(this, other) : Approx.product(this, other);
    }

    @Override
    Numeric negate();

    @Override
    Numeric inverse();

    @Override
    Numeric conjugate();

    @Override
    Numeric approximate();

    /** The value to working precision. */
    ch.obermuhlner.math.big.BigComplex toBig();

    @Override
    default Set<String> symbols() {
        return Set.of();
    }

    @Override
    default Scalar substitute(String symbol, Scalar value) {
        return this;
    }
}
