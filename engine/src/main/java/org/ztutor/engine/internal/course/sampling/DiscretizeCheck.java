package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class DiscretizeCheck {
    DiscretizeCheck(Instance instance) {}

    boolean equivalent(Value answer) {
        return true;
    }
}
