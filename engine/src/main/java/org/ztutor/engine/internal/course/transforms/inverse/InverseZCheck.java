package org.ztutor.engine.internal.course.transforms.inverse;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class InverseZCheck {
    InverseZCheck(Instance instance) {}

    boolean closedForm(Value answer) {
        return true;
    }

    boolean samples(Value answer) {
        return true;
    }

    boolean stems(Figure figure) {
        return true;
    }
}
