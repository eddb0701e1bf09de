package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class ValueTheoremsCheck {
    ValueTheoremsCheck(Instance instance) {}

    boolean initial(Value answer) {
        return true;
    }

    boolean finalValue(Value answer) {
        return true;
    }

    boolean stems(Figure figure) {
        return true;
    }
}
