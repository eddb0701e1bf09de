package org.ztutor.engine.internal.course.equations;

import java.util.List;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * The consecutive samples from which a difference equation starts.
 *
 * @param first the index of the oldest
 */
record InitialValues(int first, List<Scalar> values, boolean atRest) {
    /** The index of the first sample that the equation must give. */
    int next() {
        return first + values.size();
    }

    Scalar at(int index) {
        return values.get(index - first);
    }
}
