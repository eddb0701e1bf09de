package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class RankTestCheck {
    RankTestCheck(Instance instance) {}

    boolean verdict(Value answer) {
        return true;
    }

    boolean matrix(Value answer) {
        return true;
    }

    boolean rank(Value answer) {
        return true;
    }

    boolean except(Value answer) {
        return true;
    }
}
