package org.ztutor.engine.internal.models.systems;

import java.util.List;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * The consecutive samples from which a difference equation starts.
 *
 * @param first the index of the oldest
 */
public record InitialValues(int first, List<Scalar> values, boolean atRest) {
    /** The index of the first sample that the equation must give. */
    public int next() {
        return first + values.size();
    }

    public Scalar at(int index) {
        return values.get(index - first);
    }
}
