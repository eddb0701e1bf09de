package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.AskRules;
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
            .needs(LoopRules.SYSTEM_TYPE)
            .answer("Kp", SteadyStateErrorCheck::positionConstant)
            .needs(AskRules.CHOSEN_CONSTANTS)
            .answer("Kv", SteadyStateErrorCheck::velocityConstant)
            .needs(AskRules.CHOSEN_CONSTANTS)
            .answer("Ka", SteadyStateErrorCheck::accelerationConstant)
            .needs(AskRules.CHOSEN_CONSTANTS)
            .answer("step", SteadyStateErrorCheck::step)
            .needs(AskRules.CHOSEN_ERRORS, LoopRules.NO_STEADY_STATE, LoopRules.STABILITY_ASSUMED)
            .after("verdict", "Kp")
            .answer("ramp", SteadyStateErrorCheck::ramp)
            .needs(AskRules.CHOSEN_ERRORS, LoopRules.NO_STEADY_STATE, LoopRules.STABILITY_ASSUMED)
            .after("verdict", "Kv")
            .answer("parabola", SteadyStateErrorCheck::parabola)
            .needs(AskRules.CHOSEN_ERRORS, LoopRules.NO_STEADY_STATE, LoopRules.STABILITY_ASSUMED)
            .after("verdict", "Ka")
            .answer("verdict", AnswerType.VERDICT, SteadyStateErrorCheck::verdict)
            .needs(LoopRules.STABILITY_FIRST)
            .only("for a loop without letters; put in a number, or use the kind gain-range")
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
