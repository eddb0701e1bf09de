package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class MarginsCheck {
    MarginsCheck(Instance instance) {}

    boolean inW(Value answer) {
        return true;
    }

    boolean gainMargin(Value answer) {
        return true;
    }

    boolean gainMarginDb(Value answer) {
        return true;
    }

    boolean phaseCrossover(Value answer) {
        return true;
    }

    boolean phaseMargin(Value answer) {
        return true;
    }

    boolean gainCrossover(Value answer) {
        return true;
    }

    boolean verdict(Value answer) {
        return true;
    }

    boolean bodePlot(Figure figure) {
        return true;
    }
}
