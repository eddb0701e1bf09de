package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.ResponseSlips;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.SamplingSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code frequency-response}. */
public final class FrequencyResponseKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "frequency-response",
                    "Frequency response",
                    Topic.LOOP_ANALYSIS,
                    FrequencyResponseSolver::solve,
                    FrequencyResponseCheck::new)
            .takes(SystemModel.GIVENS)
            .takes(GivenSpec.of("frequency", "frequency", GivenType.real(Unit.RADIANS_A_SECOND))
                    .alsoCalled("w", "omega"))
            .takes(GivenSpec.of("amplitude", "amplitude of the input", GivenType.positive(Unit.NONE)))
            .takes(GivenSpec.choice("wave", Keyword.of("sin", "sine"), Keyword.of("cos", "cosine")))
            .requires("G", "equation", "A")
            .requires("frequency")
            .byDefault("amplitude", "1")
            .answer("magnitude", FrequencyResponseCheck::magnitude)
            .means("magnitude of G at z = e^(jωT)")
            .needs(LoopRules.EVALUATE_ON_THE_CIRCLE, LoopRules.RESPONSE_MAGNITUDE)
            .answer("phase", AnswerType.PHASE, FrequencyResponseCheck::phase)
            .means("its phase")
            .needs(LoopRules.EVALUATE_ON_THE_CIRCLE, LoopRules.RESPONSE_PHASE)
            .answer("y", AnswerType.shaped(Prompt.Shape.SEQUENCE), FrequencyResponseCheck::steadyOutput)
            .means("the steady-state output")
            .needs(
                    LoopRules.DOES_IT_SETTLE,
                    LoopRules.EVALUATE_ON_THE_CIRCLE,
                    LoopRules.STEADY_SINUSOID,
                    LoopRules.CHECK_SINUSOID)
            .after("magnitude", "phase")
            .figure("frequency-curves", FrequencyResponseCheck::frequencyCurves)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.POWER_OF_Z,
                    ResponseSlips.OF_SEQUENCES,
                    SamplingSlips.OF_UNITS,
                    DiscretizationSlips.PERIOD_LEFT_OUT))
            .each(Possible.NOT_NEGATIVE, "magnitude")
            .example("G", "0.5/(z-0.5)")
            .example("T", "0.1")
            .example("frequency", "5")
            .build();

    private FrequencyResponseKind() {}
}
