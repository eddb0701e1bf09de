package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class PartialFractionsCheck {
    PartialFractionsCheck(Instance instance) {}

    boolean expansion(Value answer) {
        return true;
    }
}
