package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.SequenceCheck;
import org.ztutor.engine.step.Value;

/** Drives the typed system with the typed input. */
final class ResponseCheck extends SequenceCheck {
    private final Instance instance;
    private final Ratio system;
    private final GivenSignal input;

    ResponseCheck(Instance instance) {
        this(instance, GivenSystem.of(instance).transfer(), GivenSignal.of(instance, instance.given("input")));
    }

    private ResponseCheck(Instance instance, Ratio system, GivenSignal input) {
        super(instance, input.through(system));
        this.instance = instance;
        this.system = system;
        this.input = input;
    }

    boolean finalValue(Value answer) {
        return instance.equal(answer, system.times(input.transform()).finalValue());
    }
}
