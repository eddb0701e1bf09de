package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class FrequencyResponseCheck {
    FrequencyResponseCheck(Instance instance) {}

    boolean magnitude(Value answer) {
        return true;
    }

    boolean phase(Value answer) {
        return true;
    }

    boolean steadyOutput(Value answer) {
        return true;
    }

    boolean frequencyCurves(Figure figure) {
        return true;
    }
}
