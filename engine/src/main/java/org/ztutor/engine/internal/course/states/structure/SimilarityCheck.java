package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

final class SimilarityCheck {
    SimilarityCheck(Instance instance) {}

    boolean stateMatrix(Value answer) {
        return true;
    }

    boolean inputMatrix(Value answer) {
        return true;
    }

    boolean outputMatrix(Value answer) {
        return true;
    }

    boolean feedthrough(Value answer) {
        return true;
    }
}
