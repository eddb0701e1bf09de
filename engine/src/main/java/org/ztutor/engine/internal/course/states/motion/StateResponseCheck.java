package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class StateResponseCheck {
    StateResponseCheck(Instance instance) {}

    boolean power(Value answer) {
        return true;
    }

    boolean state(Value answer) {
        return true;
    }

    boolean output(Value answer) {
        return true;
    }

    boolean samples(Value answer) {
        return true;
    }

    boolean stems(Figure figure) {
        return true;
    }
}
