package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/** Multiplies the typed matrices by S and its inverse. */
final class SimilarityCheck {
    private final Instance instance;
    private final ModelCheck model;
    private final Matrix forward;
    private final Matrix back;

    SimilarityCheck(Instance instance) {
        this.instance = instance;
        model = ModelCheck.of(instance);
        forward = instance.matrix(instance.given("S"));
        back = forward.inverse();
    }

    boolean stateMatrix(Value answer) {
        return ModelCheck.is(instance, answer, forward.times(model.a()).times(back));
    }

    boolean inputMatrix(Value answer) {
        return ModelCheck.is(instance, answer, forward.times(model.b()));
    }

    boolean outputMatrix(Value answer) {
        return ModelCheck.is(instance, answer, model.c().times(back));
    }

    boolean feedthrough(Value answer) {
        return ModelCheck.is(instance, answer, model.d());
    }
}
