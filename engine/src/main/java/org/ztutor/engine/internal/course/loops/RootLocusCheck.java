package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class RootLocusCheck {
    RootLocusCheck(Instance instance) {}

    boolean breakPoints(Value answer) {
        return true;
    }

    boolean criticalGains(Value answer) {
        return true;
    }

    boolean range(Value answer) {
        return true;
    }

    boolean locusPlot(Figure figure) {
        return true;
    }
}
