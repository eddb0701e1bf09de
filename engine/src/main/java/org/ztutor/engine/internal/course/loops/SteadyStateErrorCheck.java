package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class SteadyStateErrorCheck {
    SteadyStateErrorCheck(Instance instance) {}

    boolean type(Value answer) {
        return true;
    }

    boolean positionConstant(Value answer) {
        return true;
    }

    boolean velocityConstant(Value answer) {
        return true;
    }

    boolean accelerationConstant(Value answer) {
        return true;
    }

    boolean step(Value answer) {
        return true;
    }

    boolean ramp(Value answer) {
        return true;
    }

    boolean parabola(Value answer) {
        return true;
    }

    boolean verdict(Value answer) {
        return true;
    }

    boolean errorSamples(Figure figure) {
        return true;
    }
}
