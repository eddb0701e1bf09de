package org.ztutor.engine.internal.mathematics.algebra;

import java.util.Optional;

/**
 * A sign that is proved for all positive values of the symbols.
 *
 * @param strict whether the value is never zero; (a - 1)^2 and sin^2(wT) only never change sign
 */
record Sign(int direction, boolean strict) {
    static final Sign POSITIVE = new Sign(1, true);
    static final Sign NOT_NEGATIVE = new Sign(1, false);

    Sign times(Sign other) {
        return new Sign(direction * other.direction, strict && other.strict);
    }

    Sign pow(int exponent) {
        return new Sign(exponent % 2 == 0 ? 1 : direction, strict || exponent < 0);
    }

    /** The sign of a sum; empty if the two pull different ways. */
    Optional<Sign> plus(Sign other) {
        return direction * other.direction < 0
                ? Optional.empty()
                : Optional.of(
                        direction == 0
                                ? other
                                : other.direction == 0 ? this : new Sign(direction, strict || other.strict));
    }

    boolean isPositive() {
        return equals(POSITIVE);
    }
}
