package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.word;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.EquationRules;
import org.ztutor.engine.internal.course.equations.ResponseSlips;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.transforms.InfiniteLimit;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopPath;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code sampled-loop}. */
public final class SampledLoopKind {
    private static final String IF_PLACED = "when no letter decides it; put in numbers, or use the kind gain-range";
    private static final String IF_DRIVEN =
            "for an input, and when no letter keeps the poles from being found; add an input such as input: step, or put in numbers";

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
            .takes(LoopPath.GIVENS)
            .takes(BetweenSamples.GIVEN)
            .takes(InversionRoute.FORMULA_METHOD, InversionRoute.EXPAND)
            .requires("L", "plant")
            .byDefault("hold-equivalent", "derived if G is asked, else table")
            .answer("G", AnswerType.LOWEST_TERMS, SampledLoopCheck::transfer)
            .means("pulse transfer function of the chosen path, in lowest terms")
            .needs(SampledDataRules.CLOSE_THE_LOOP, SampledDataRules.CONNECT_IN_SERIES)
            .answer("poles", SampledLoopCheck::poles)
            .means("its poles")
            .needs(SampledDataRules.LOOP_POLES, AskRules.FIND_THE_POLES)
            .after("G")
            .only("when no letter keeps them from being found; put in numbers")
            .answer("verdict", AnswerType.VERDICT.labelled(word("verdict")), SampledLoopCheck::verdict)
            .means("internal stability")
            .needs(SampledDataRules.LOOP_POLES)
            .after("poles")
            .only(IF_PLACED)
            .answer("bibo", AnswerType.truth("stable"), SampledLoopCheck::bibo)
            .means("whether G alone is stable")
            .needs(SampledDataRules.LOOP_POLES)
            .after("poles")
            .only(IF_PLACED)
            .answer("y", SampledLoopCheck::closedForm)
            .means("the chosen signal in closed form")
            .needs(EquationRules.OUTPUT_TRANSFORM, InverseRules.INVERT_TRANSFORM, InverseRules.CHECK_SAMPLES)
            .after("poles")
            .only(IF_DRIVEN)
            .answer("samples", AnswerType.SAMPLES, SampledLoopCheck::samples)
            .means("its first samples")
            .after("y")
            .readOff(AskRules.EVALUATE_SAMPLES)
            .only(IF_DRIVEN)
            .answer("final", InfiniteLimit.FINAL_VALUE, SampledLoopCheck::finalValue)
            .means("its limit, or none")
            .needs(
                    EquationRules.OUTPUT_TRANSFORM,
                    TransformRules.FINAL_VALUE_CONDITION,
                    TransformRules.FINAL_VALUE,
                    SampledDataRules.SETTLES_IF_STABLE)
            .after("G")
            .only(
                    "for an input, and when letters decide no more than whether the loop is stable; add an input such as input: step, or put in numbers")
            .answer("between", AnswerType.SAMPLES, SampledLoopCheck::between)
            .means("the values y((k + m)T)")
            .needs(
                    SampledDataRules.MODIFIED_TRANSFORM,
                    SampledDataRules.MODIFIED_OUTPUT,
                    SampledDataRules.DIVIDE_FOR_BETWEEN)
            .only("for a part of the period; add one, such as between: 0.5")
            .figure("output-between-samples", SampledLoopCheck::ripple)
            .figure("pole-map", SampledLoopCheck::poleMap)
            .figure("pole-zero-map", SampledLoopCheck::poleMap)
            .figure("sequence-stems", SampledLoopCheck::stems)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.POWER_OF_Z,
                    ResponseSlips.INPUT_LEFT_OUT,
                    ResponseSlips.OF_SEQUENCES,
                    TransformSlips.OF_FINAL_VALUE,
                    FeedbackSlips.OTHER_PATH,
                    FeedbackSlips.STRAIGHT_LINE,
                    FeedbackSlips.PART_REVERSED,
                    FeedbackSlips.LEFT_OPEN,
                    FeedbackSlips.FEEDBACK_SIGN,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    DiscretizationSlips.OF_PLANT,
                    DiscretizationSlips.PERIOD_LEFT_OUT))
            .each(Possible.ANY.or(Prompt.Lack.ALIKE), "final")
            .example("plant", "1/(s+2)")
            .example("T", "0.5")
            .example("input", "step")
            .build();

    private SampledLoopKind() {}
}
