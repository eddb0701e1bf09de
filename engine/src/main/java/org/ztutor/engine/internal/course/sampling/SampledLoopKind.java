package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.EquationRules;
import org.ztutor.engine.internal.course.equations.ResponseSlips;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code sampled-loop}. */
public final class SampledLoopKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "sampled-loop",
                    "Sampled-data loop",
                    Topic.SAMPLED_DATA,
                    SampledLoopSolver::solve,
                    SampledLoopCheck::new)
            .takes(LoopReader.GIVENS_WITH_G)
            .takes(CommonGivens.INPUT)
            .takes(CommonGivens.TERMS)
            .takes(GivenSpec.choice("feedback", Keyword.of("closed"), Keyword.of("open")))
            .answer("G", AnswerType.LOWEST_TERMS, SampledLoopCheck::transfer)
            .answer("poles", SampledLoopCheck::poles)
            .needs(SampledDataRules.LOOP_POLES, AskRules.FIND_THE_POLES)
            .answer("verdict", AnswerType.VERDICT, SampledLoopCheck::verdict)
            .needs(SampledDataRules.LOOP_POLES)
            .after("poles")
            .answer("y", SampledLoopCheck::closedForm)
            .needs(EquationRules.OUTPUT_TRANSFORM, InverseRules.INVERT_TRANSFORM, InverseRules.CHECK_SAMPLES)
            .after("poles")
            .only("for an input; add one, such as input: step")
            .answer("samples", AnswerType.SAMPLES, SampledLoopCheck::samples)
            .after("y")
            .readOff(AskRules.EVALUATE_SAMPLES)
            .only("for an input; add one, such as input: step")
            .figure("pole-map", SampledLoopCheck::poleMap)
            .figure("pole-zero-map", SampledLoopCheck::poleMap)
            .figure("sequence-stems", SampledLoopCheck::stems)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.POWER_OF_Z,
                    ResponseSlips.INPUT_LEFT_OUT,
                    ResponseSlips.OF_SEQUENCES,
                    FeedbackSlips.LEFT_OPEN,
                    FeedbackSlips.FEEDBACK_SIGN,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    DiscretizationSlips.OF_PLANT,
                    DiscretizationSlips.PERIOD_LEFT_OUT))
            .example("plant", "1/(s+2)")
            .example("T", "0.5")
            .example("input", "step")
            .build();

    private SampledLoopKind() {}
}
