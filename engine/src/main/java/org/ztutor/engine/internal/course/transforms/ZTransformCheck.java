package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class ZTransformCheck {
    ZTransformCheck(Instance instance) {}

    boolean transform(Value answer) {
        return true;
    }

    boolean radius(Value answer) {
        return true;
    }
}
