package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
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
            .answer("type", AnswerType.COUNT, SteadyStateErrorCheck::type)
            .answer("Kp", SteadyStateErrorCheck::positionConstant)
            .answer("Kv", SteadyStateErrorCheck::velocityConstant)
            .answer("Ka", SteadyStateErrorCheck::accelerationConstant)
            .answer("step", SteadyStateErrorCheck::step)
            .answer("ramp", SteadyStateErrorCheck::ramp)
            .answer("parabola", SteadyStateErrorCheck::parabola)
            .answer("verdict", AnswerType.VERDICT, SteadyStateErrorCheck::verdict)
            .figure("error-samples", SteadyStateErrorCheck::errorSamples)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    LoopSlips.OF_ERRORS,
                    DiscretizationSlips.OF_PLANT))
            .example("plant", "1/(s(s+1))")
            .example("T", "0.5")
            .build();

    private SteadyStateErrorKind() {}
}
