package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class JordanFormCheck {
    JordanFormCheck(Instance instance) {}

    boolean form(Value answer) {
        return true;
    }

    boolean basis(Value answer) {
        return true;
    }
}
