package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.step.Value;

/** Takes both values from the typed transform. */
record ValueTheoremsCheck(Instance instance, Ratio transform) {
    ValueTheoremsCheck(Instance instance) {
        this(instance, instance.ratio(instance.formula("X"), "z"));
    }

    boolean initial(Value answer) {
        return instance.equal(answer, transform.series(1).get(0));
    }

    boolean finalValue(Value answer) {
        return instance.equal(answer, transform.finalValue());
    }

    boolean stems(Figure figure) {
        return GivenSignal.of(transform).isDrawnIn(figure);
    }
}
