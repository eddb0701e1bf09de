package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class HoldCheck {
    HoldCheck(Instance instance) {}

    boolean magnitude(Value answer) {
        return true;
    }

    boolean phase(Value answer) {
        return true;
    }
}
