package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class NyquistCheck {
    NyquistCheck(Instance instance) {}

    boolean openOutside(Value answer) {
        return true;
    }

    boolean encirclements(Value answer) {
        return true;
    }

    boolean closedOutside(Value answer) {
        return true;
    }

    boolean verdict(Value answer) {
        return true;
    }

    boolean nyquistPlot(Figure figure) {
        return true;
    }
}
