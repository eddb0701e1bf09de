package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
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
            .requires("L", "plant")
            .answer("W", MarginsCheck::inW)
            .means("the loop in the w-plane")
            .needs(LoopRules.W_TRANSFORM)
            .answer("gain-margin", NoCrossover.GAIN_MARGIN, MarginsCheck::gainMargin)
            .means("the gain margin as a ratio")
            .needs(LoopRules.GAIN_MARGIN)
            .after("phase-crossover")
            .answer("gain-margin-db", NoCrossover.GAIN_MARGIN, MarginsCheck::gainMarginDb)
            .means("the same in dB")
            .after("gain-margin")
            .answer("phase-crossover", MarginsCheck::phaseCrossover)
            .means("its frequency")
            .needs(LoopRules.REAL_AND_IMAGINARY_PARTS, LoopRules.PHASE_CROSSOVERS)
            .after("W")
            .answer("phase-margin", NoCrossover.PHASE_MARGIN, MarginsCheck::phaseMargin)
            .means("the phase margin")
            .needs(LoopRules.PHASE_MARGIN)
            .after("gain-crossover")
            .answer("gain-crossover", MarginsCheck::gainCrossover)
            .means("its frequency")
            .needs(LoopRules.REAL_AND_IMAGINARY_PARTS, LoopRules.GAIN_CROSSOVERS)
            .after("W")
            .answer("verdict", AnswerType.VERDICT, MarginsCheck::verdict)
            .means("stable, marginal or unstable")
            .needs(LoopRules.CLOSED_LOOP_BESIDE_MARGINS)
            .figure("bode-plot", MarginsCheck::bodePlot)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    SamplingSlips.OF_UNITS,
                    LoopSlips.OF_MARGINS,
                    DiscretizationSlips.OF_PLANT))
            .each(Possible.NOT_NEGATIVE.or(Prompt.Lack.ALIKE), "gain-margin")
            .each(Possible.ANY.or(Prompt.Lack.ALIKE), "gain-margin-db", "phase-margin")
            .each(Possible.NOT_NEGATIVE.or(Prompt.Lack.NONE), "phase-crossover", "gain-crossover")
            .example("plant", "1/(s(s+1))")
            .example("T", "1")
            .build();

    private MarginsKind() {}
}
