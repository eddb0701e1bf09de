package org.ztutor.engine.internal.mathematics.algebra;

import java.util.Collections;
import java.util.List;

/** A root and how often it occurs. */
public record Root(Scalar value, int multiplicity) {
    /** The values, each as often as it occurs. */
    public static List<Scalar> values(List<Root> roots) {
        return roots.stream()
                .flatMap(root -> Collections.nCopies(root.multiplicity(), root.value()).stream())
                .toList();
    }
}
