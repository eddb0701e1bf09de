package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class DiscretizeModelCheck {
    DiscretizeModelCheck(Instance instance) {}

    boolean exponential(Value answer) {
        return true;
    }

    boolean stateMatrix(Value answer) {
        return true;
    }

    boolean inputMatrix(Value answer) {
        return true;
    }

    boolean outputMatrix(Value answer) {
        return true;
    }

    boolean feedthrough(Value answer) {
        return true;
    }

    boolean transfer(Value answer) {
        return true;
    }
}
