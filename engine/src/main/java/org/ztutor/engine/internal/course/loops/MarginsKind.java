package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code margins}. */
public final class MarginsKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "margins", "Gain and phase margins", Topic.LOOP_ANALYSIS, MarginsSolver::solve, MarginsCheck::new)
            .alsoCalled("bode", "margin", "gain-margin", "phase-margin")
            .takes(LoopReader.GIVENS_WITH_G)
            .answer("W", MarginsCheck::inW)
            .answer("gain-margin", MarginsCheck::gainMargin)
            .answer("gain-margin-db", MarginsCheck::gainMarginDb)
            .answer("phase-crossover", MarginsCheck::phaseCrossover)
            .answer("phase-margin", MarginsCheck::phaseMargin)
            .answer("gain-crossover", MarginsCheck::gainCrossover)
            .answer("verdict", MarginsCheck::verdict)
            .figure("bode-plot", MarginsCheck::bodePlot)
            .example("plant", "1/(s(s+1))")
            .example("T", "1")
            .build();

    private MarginsKind() {}
}
