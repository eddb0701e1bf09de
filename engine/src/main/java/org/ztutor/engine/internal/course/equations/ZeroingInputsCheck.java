package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class ZeroingInputsCheck {
    ZeroingInputsCheck(Instance instance) {}

    boolean zeros(Value answer) {
        return true;
    }

    boolean basis(Value answer) {
        return true;
    }
}
