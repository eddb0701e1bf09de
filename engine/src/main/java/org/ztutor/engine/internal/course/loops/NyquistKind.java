package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code nyquist}. */
public final class NyquistKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "nyquist", "Nyquist criterion", Topic.LOOP_ANALYSIS, NyquistSolver::solve, NyquistCheck::new)
            .alsoCalled("nyquist-plot", "nyquist-criterion")
            .takes(LoopReader.GIVENS_WITH_G)
            .requires("L", "plant")
            .answer("P", AnswerType.COUNT, NyquistCheck::openOutside)
            .means("open-loop poles outside the unit circle")
            .needs(LoopRules.OPEN_LOOP_POLES)
            .answer("N", AnswerType.COUNT, NyquistCheck::encirclements)
            .means("clockwise encirclements of −1")
            .needs(
                    LoopRules.RESPONSE_ROUND_THE_CIRCLE,
                    LoopRules.REAL_AXIS_CROSSINGS,
                    LoopRules.DETOUR_ROUND_POLES,
                    LoopRules.DRAW_NYQUIST_PLOT,
                    LoopRules.COUNT_ENCIRCLEMENTS,
                    LoopRules.THROUGH_THE_CRITICAL_POINT)
            .answer("Z", AnswerType.COUNT, NyquistCheck::closedOutside)
            .means("closed-loop poles outside, N + P")
            .needs(LoopRules.NYQUIST_CRITERION, LoopRules.THROUGH_THE_CRITICAL_POINT, LoopRules.CHECK_CLOSED_LOOP_POLES)
            .after("P", "N")
            .answer("verdict", AnswerType.VERDICT, NyquistCheck::verdict)
            .means("stable, marginal or unstable")
            .after("Z")
            .figure("nyquist-close-up", NyquistCheck::nyquistPlot)
            .figure("nyquist-plot", NyquistCheck::nyquistPlot)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    LoopSlips.ENCIRCLEMENTS_REVERSED,
                    DiscretizationSlips.OF_PLANT))
            .each(Possible.NOT_NEGATIVE, "P", "Z")
            .example("L", "1.5/(z-2)")
            .build();

    private NyquistKind() {}
}
