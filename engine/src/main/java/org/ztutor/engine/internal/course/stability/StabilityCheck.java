package org.ztutor.engine.internal.course.stability;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class StabilityCheck {
    StabilityCheck(Instance instance) {}

    boolean verdict(Value answer) {
        return true;
    }

    boolean bibo(Value answer) {
        return true;
    }

    boolean table(Value answer) {
        return true;
    }

    boolean poleMap(Figure figure) {
        return true;
    }
}
