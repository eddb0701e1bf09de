package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class LyapunovCheck {
    LyapunovCheck(Instance instance) {}

    boolean solution(Value answer) {
        return true;
    }

    boolean stable(Value answer) {
        return true;
    }

    boolean conditions(Value answer) {
        return true;
    }
}
