package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class SampledLoopCheck {
    SampledLoopCheck(Instance instance) {}

    boolean transfer(Value answer) {
        return true;
    }

    boolean poles(Value answer) {
        return true;
    }

    boolean verdict(Value answer) {
        return true;
    }

    boolean closedForm(Value answer) {
        return true;
    }

    boolean samples(Value answer) {
        return true;
    }

    boolean poleMap(Figure figure) {
        return true;
    }

    boolean stems(Figure figure) {
        return true;
    }
}
