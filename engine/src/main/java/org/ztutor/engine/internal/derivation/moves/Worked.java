package org.ztutor.engine.internal.derivation.moves;

import java.util.List;
import org.ztutor.engine.step.Step;

/** A value with the steps that lead to it. */
public record Worked<T>(T value, List<Step> steps) {
    public Worked {
        steps = List.copyOf(steps);
    }
}
