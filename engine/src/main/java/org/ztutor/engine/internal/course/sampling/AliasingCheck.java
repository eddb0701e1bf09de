package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class AliasingCheck {
    AliasingCheck(Instance instance) {}

    boolean nyquist(Value answer) {
        return true;
    }

    boolean alias(Value answer) {
        return true;
    }

    boolean aliasPlot(Figure figure) {
        return true;
    }
}
