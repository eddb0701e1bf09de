package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class ToEquationCheck {
    ToEquationCheck(Instance instance) {}

    boolean equation(Value answer) {
        return true;
    }

    boolean outputWeights(Value answer) {
        return true;
    }

    boolean inputWeights(Value answer) {
        return true;
    }
}
