package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class TransferFunctionCheck {
    TransferFunctionCheck(Instance instance) {}

    boolean transfer(Value answer) {
        return true;
    }

    boolean poles(Value answer) {
        return true;
    }

    boolean zeros(Value answer) {
        return true;
    }

    boolean poleMap(Figure figure) {
        return true;
    }
}
