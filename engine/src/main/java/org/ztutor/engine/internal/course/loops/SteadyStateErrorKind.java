package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code steady-state-error}. */
public final class SteadyStateErrorKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "steady-state-error",
                    "Steady-state error",
                    Topic.LOOP_ANALYSIS,
                    SteadyStateErrorSolver::solve,
                    SteadyStateErrorCheck::new)
            .alsoCalled("error-constants", "steady-state-errors")
            .takes(LoopReader.GIVENS_WITH_G)
            .answer("type", SteadyStateErrorCheck::type)
            .answer("Kp", SteadyStateErrorCheck::positionConstant)
            .answer("Kv", SteadyStateErrorCheck::velocityConstant)
            .answer("Ka", SteadyStateErrorCheck::accelerationConstant)
            .answer("step", SteadyStateErrorCheck::step)
            .answer("ramp", SteadyStateErrorCheck::ramp)
            .answer("parabola", SteadyStateErrorCheck::parabola)
            .answer("verdict", SteadyStateErrorCheck::verdict)
            .figure("error-samples", SteadyStateErrorCheck::errorSamples)
            .example("plant", "1/(s(s+1))")
            .example("T", "0.5")
            .build();

    private SteadyStateErrorKind() {}
}
