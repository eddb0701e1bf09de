package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.over;

import java.util.stream.Stream;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Value;

/** The kind {@code state-feedback}. */
public final class StateFeedbackKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "state-feedback",
                    "State feedback loop",
                    Topic.STATE_DESIGN,
                    StateFeedbackSolver::solve,
                    StateFeedbackCheck::new)
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(
                    GivenSpec.of("K", "feedback gain", GivenType.MATRIX),
                    GivenSpec.of("L", "observer gain", GivenType.MATRIX))
            .takes(ShapedGivens.START, CommonGivens.INPUT.alsoCalled("reference"), CommonGivens.TERMS)
            .requires("A")
            .requires("B")
            .requires("K")
            .byDefault("x0", "0")
            .byDefault("input", "a step, or none with x0")
            .answer("poles", StateFeedbackCheck::poles)
            .means("the eigenvalues of A − BK, and those of A − LC")
            .needs(FeedbackRules.CLOSE_STATE_LOOP, FeedbackRules.POLES_OF_STATE_LOOP, FeedbackRules.CHECK_BY_TRACE)
            .answer("samples", AnswerType.SAMPLES, StateFeedbackCheck::samples)
            .means("the first samples of y")
            .needs(FeedbackRules.RUN_THE_LOOP)
            .only("for one output, and with several inputs from x0 alone; give a C of one row")
            .answer("reference-gain", StateFeedbackCheck::referenceGain)
            .means("what r must be multiplied by for a DC gain of 1")
            .needs(FeedbackRules.CLOSE_STATE_LOOP, FeedbackRules.SCALE_THE_REFERENCE)
            .after("poles")
            .only("with as many outputs as inputs; give a C with a row for each column of B")
            .figure(LoopRun.RESPONSE, StateFeedbackCheck::response)
            .slips(() -> Slips.of(
                    Slip.of("gain-added", trial -> withGainTimes(trial, -1), FeedbackRules.CLOSE_STATE_LOOP),
                    Slip.of("feedback-left-out", trial -> withGainTimes(trial, 0), FeedbackRules.CLOSE_STATE_LOOP),
                    Slip.of(
                                    "observer-left-out",
                                    trial -> trial.with(problem -> Variations.without(problem, "L")),
                                    FeedbackRules.POLES_OF_STATE_LOOP,
                                    FeedbackRules.RUN_THE_LOOP)
                            .asking("poles", "samples"),
                    Slip.changing(
                                    "dc-gain-not-inverted",
                                    gain -> over(Exprs.ONE, gain),
                                    FeedbackRules.SCALE_THE_REFERENCE)
                            .asking("reference-gain")))
            .example("A", "[1 0.1; 0 1]")
            .example("B", "[0.005; 0.1]")
            .example("C", "[1 0]")
            .example("K", "[10 3.5]")
            .build();

    private StateFeedbackKind() {}

    private static Stream<Value> withGainTimes(Trial trial, int factor) {
        return trial.with("K", trial.problem().matrix("K").orElseThrow().times(Scalar.of(factor)));
    }
}
