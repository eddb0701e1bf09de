package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.course.sampling.SamplingSlips;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code margins}. */
public final class MarginsKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "margins", "Gain and phase margins", Topic.LOOP_ANALYSIS, MarginsSolver::solve, MarginsCheck::new)
            .alsoCalled("bode", "margin", "gain-margin", "phase-margin")
            .takes(LoopReader.GIVENS_WITH_G)
            .answer("W", MarginsCheck::inW)
            .answer("gain-margin", NoCrossover.GAIN_MARGIN, MarginsCheck::gainMargin)
            .answer("gain-margin-db", NoCrossover.GAIN_MARGIN, MarginsCheck::gainMarginDb)
            .answer("phase-crossover", MarginsCheck::phaseCrossover)
            .answer("phase-margin", NoCrossover.PHASE_MARGIN, MarginsCheck::phaseMargin)
            .answer("gain-crossover", MarginsCheck::gainCrossover)
            .answer("verdict", AnswerType.VERDICT, MarginsCheck::verdict)
            .figure("bode-plot", MarginsCheck::bodePlot)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    SamplingSlips.OF_UNITS,
                    LoopSlips.OF_MARGINS,
                    DiscretizationSlips.OF_PLANT))
            .example("plant", "1/(s(s+1))")
            .example("T", "1")
            .build();

    private MarginsKind() {}
}
