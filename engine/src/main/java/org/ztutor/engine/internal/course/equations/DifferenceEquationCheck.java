package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class DifferenceEquationCheck {
    DifferenceEquationCheck(Instance instance) {}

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
