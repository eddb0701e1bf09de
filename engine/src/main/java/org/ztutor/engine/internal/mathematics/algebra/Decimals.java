package org.ztutor.engine.internal.mathematics.algebra;

import java.util.List;

/**
 * Keeps a value to one kind of number. Beside a decimal, a constant such as e^-1 becomes a decimal too: as a letter it
 * would never cancel against its own digits.
 */
final class Decimals {
    private Decimals() {}

    static boolean areIn(Scalar value) {
        return value instanceof Approx || (value instanceof Symbolic symbolic && symbolic.hasDecimals());
    }

    static boolean wouldChange(Scalar value) {
        return value instanceof Symbolic symbolic && symbolic.hasConstants();
    }

    /** The value with its constants in decimals; square roots of fractions stay. */
    static Scalar forConstants(Scalar value) {
        return wouldChange(value) ? value.approximate() : value;
    }

    /** For the coefficients of one polynomial. */
    static List<Scalar> ifAny(List<Scalar> values) {
        for (Scalar value : values) {
            if (areIn(value)) {
                return values.stream().map(Decimals::forConstants).toList();
            }
        }
        return values;
    }
}
