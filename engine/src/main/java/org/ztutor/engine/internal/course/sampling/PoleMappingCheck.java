package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class PoleMappingCheck {
    PoleMappingCheck(Instance instance) {}

    boolean poleInS(Value answer) {
        return true;
    }

    boolean poleInZ(Value answer) {
        return true;
    }

    boolean damping(Value answer) {
        return true;
    }

    boolean naturalFrequency(Value answer) {
        return true;
    }

    boolean poleMap(Figure figure) {
        return true;
    }
}
