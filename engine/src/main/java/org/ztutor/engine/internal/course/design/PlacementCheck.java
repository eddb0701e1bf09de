package org.ztutor.engine.internal.course.design;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class PlacementCheck {
    PlacementCheck(Instance instance) {}

    boolean feedbackGain(Value answer) {
        return true;
    }

    boolean observerGain(Value answer) {
        return true;
    }

    boolean controller(Value answer) {
        return true;
    }
}
