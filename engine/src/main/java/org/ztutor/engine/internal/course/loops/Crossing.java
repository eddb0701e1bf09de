package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** A point of the unit circle and the loop's value there. */
public record Crossing(CirclePoint at, Scalar value) {
    public boolean isNegative() {
        return value.isReal() && value.signum() < 0;
    }

    /** The factor that takes a real value to -1. */
    Scalar criticalGain() {
        return WrittenValues.value(value.inverse().negate());
    }
}
