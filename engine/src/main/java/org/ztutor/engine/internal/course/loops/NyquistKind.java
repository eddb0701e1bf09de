package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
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
            .answer("P", AnswerType.COUNT, NyquistCheck::openOutside)
            .answer("N", AnswerType.COUNT, NyquistCheck::encirclements)
            .answer("Z", AnswerType.COUNT, NyquistCheck::closedOutside)
            .answer("verdict", AnswerType.VERDICT, NyquistCheck::verdict)
            .figure("nyquist-close-up", NyquistCheck::nyquistPlot)
            .figure("nyquist-plot", NyquistCheck::nyquistPlot)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    LoopSlips.ENCIRCLEMENTS_REVERSED,
                    DiscretizationSlips.OF_PLANT))
            .example("L", "1.5/(z-2)")
            .build();

    private NyquistKind() {}
}
