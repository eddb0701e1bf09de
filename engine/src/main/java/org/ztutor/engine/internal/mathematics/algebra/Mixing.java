package org.ztutor.engine.internal.mathematics.algebra;

import java.util.List;

/**
 * Keeps a value to one kind of number. Beside a decimal, a constant such as e^-1 or sqrt(2) becomes a decimal too: as a letter it
 * would never cancel against its own digits.
 */
final class Mixing {
    private Mixing() {}

    static boolean hasDecimals(Scalar value) {
        return value instanceof Approx || (value instanceof Symbolic symbolic && symbolic.hasDecimals());
    }

    static boolean hasConstants(Scalar value) {
        return value instanceof Surd surd
                ? surd.isIrrational()
                : value instanceof Symbolic symbolic && symbolic.hasConstants();
    }

    static Scalar inDecimals(Scalar value) {
        return hasConstants(value) ? value.approximate() : value;
    }

    /** For the coefficients of one polynomial. */
    static List<Scalar> ofOneKind(List<Scalar> values) {
        for (Scalar value : values) {
            if (hasDecimals(value)) {
                return values.stream().map(Mixing::inDecimals).toList();
            }
        }
        return values;
    }
}
