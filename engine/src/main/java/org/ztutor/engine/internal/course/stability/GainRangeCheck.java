package org.ztutor.engine.internal.course.stability;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class GainRangeCheck {
    GainRangeCheck(Instance instance) {}

    boolean range(Value answer) {
        return true;
    }

    boolean gainNumberLine(Figure figure) {
        return true;
    }
}
