package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class QuantizerCheck {
    QuantizerCheck(Instance instance) {}

    boolean step(Value answer) {
        return true;
    }

    boolean maxError(Value answer) {
        return true;
    }

    boolean maxInput(Value answer) {
        return true;
    }

    boolean level(Value answer) {
        return true;
    }

    boolean code(Value answer) {
        return true;
    }

    boolean staircase(Figure figure) {
        return true;
    }
}
