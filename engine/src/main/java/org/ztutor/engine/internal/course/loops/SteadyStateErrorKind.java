package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.over;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slip;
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
            .takes(
                    GivenSpec.of(
                                    "frequency",
                                    "frequency of a sinusoidal reference",
                                    GivenType.real(Unit.RADIANS_A_SECOND))
                            .alsoCalled("w", "omega", "ω"),
                    GivenSpec.of("amplitude", "its amplitude", GivenType.positive(Unit.NONE)))
            .requires("L", "plant")
            .byDefault("amplitude", "1")
            .answer("type", AnswerType.COUNT, SteadyStateErrorCheck::type)
            .means("number of poles of L at z = 1, after cancelling")
            .needs(LoopRules.SYSTEM_TYPE)
            .answer("Kp", SteadyStateErrorCheck::positionConstant)
            .means("position constant, lim L(z)")
            .needs(AskRules.CHOSEN_CONSTANTS)
            .answer("Kv", SteadyStateErrorCheck::velocityConstant)
            .means("velocity constant, lim (z − 1) L(z)/T")
            .needs(AskRules.CHOSEN_CONSTANTS)
            .answer("Ka", SteadyStateErrorCheck::accelerationConstant)
            .means("acceleration constant, lim (z − 1)² L(z)/T²")
            .needs(AskRules.CHOSEN_CONSTANTS)
            .answer("step", SteadyStateErrorCheck::step)
            .means("error for a unit step, 1/(1 + Kp)")
            .needs(AskRules.CHOSEN_ERRORS, LoopRules.NO_STEADY_STATE, LoopRules.STABILITY_ASSUMED)
            .after("verdict", "Kp")
            .answer("ramp", SteadyStateErrorCheck::ramp)
            .means("error for kT, 1/Kv")
            .needs(AskRules.CHOSEN_ERRORS, LoopRules.NO_STEADY_STATE, LoopRules.STABILITY_ASSUMED)
            .after("verdict", "Kv")
            .answer("parabola", SteadyStateErrorCheck::parabola)
            .means("error for (kT)²/2, 1/Ka")
            .needs(AskRules.CHOSEN_ERRORS, LoopRules.NO_STEADY_STATE, LoopRules.STABILITY_ASSUMED)
            .after("verdict", "Ka")
            .answer("sinusoid", SteadyStateErrorCheck::sinusoid)
            .means("amplitude of the error")
            .needs(
                    LoopRules.SINUSOID_POLES,
                    LoopRules.SINUSOID_ERROR,
                    LoopRules.CHECK_SINUSOID_ERROR,
                    LoopRules.STABILITY_ASSUMED)
            .after("verdict")
            .only("for a sinusoidal reference; add its frequency")
            .answer("verdict", AnswerType.VERDICT, SteadyStateErrorCheck::verdict)
            .means("stable, marginal or unstable")
            .needs(LoopRules.STABILITY_FIRST)
            .only("for a loop without letters; put in a number, or use the kind gain-range")
            .figure("error-samples", SteadyStateErrorCheck::errorSamples)
            .figure(SinusoidError.CAPTION, SteadyStateErrorCheck::sinusoidSamples)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    LoopSlips.OF_ERRORS,
                    Slip.changing("sensitivity-upside-down", error -> over(Exprs.ONE, error), LoopRules.SINUSOID_ERROR)
                            .asking("sinusoid"),
                    DiscretizationSlips.PERIOD_LEFT_OUT
                            .alsoAt(LoopRules.SINUSOID_POLES)
                            .asking("sinusoid"),
                    DiscretizationSlips.OF_PLANT))
            .each(Possible.NOT_NEGATIVE, "type")
            .each(Possible.ANY.or(Prompt.Lack.INFINITE), "Kp", "Kv", "Ka")
            .each(Possible.ANY.or(Prompt.Lack.EITHER), "step", "ramp", "parabola")
            .each(Possible.NOT_NEGATIVE.or(Prompt.Lack.NONE), "sinusoid")
            .example("plant", "1/(s(s+1))")
            .example("T", "0.5")
            .build();

    private SteadyStateErrorKind() {}
}
