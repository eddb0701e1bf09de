package org.ztutor.engine.internal.loops;

import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.working.Tidy;

/** A point of the unit circle and the loop's value there. */
record Crossing(CirclePoint at, Scalar value) {
    boolean isNegative() {
        return value.isReal() && value.signum() < 0;
    }

    /** The factor that takes a real value to -1. */
    Scalar criticalGain() {
        return Tidy.value(value.inverse().negate());
    }
}
