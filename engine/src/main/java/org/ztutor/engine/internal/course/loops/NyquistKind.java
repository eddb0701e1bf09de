package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code nyquist}. */
public final class NyquistKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "nyquist", "Nyquist criterion", Topic.LOOP_ANALYSIS, NyquistSolver::solve, NyquistCheck::new)
            .alsoCalled("nyquist-plot", "nyquist-criterion")
            .takes(LoopReader.GIVENS_WITH_G)
            .answer("P", NyquistCheck::openOutside)
            .answer("N", NyquistCheck::encirclements)
            .answer("Z", NyquistCheck::closedOutside)
            .answer("verdict", NyquistCheck::verdict)
            .figure("nyquist-close-up", NyquistCheck::nyquistPlot)
            .figure("nyquist-plot", NyquistCheck::nyquistPlot)
            .example("L", "1.5/(z-2)")
            .build();

    private NyquistKind() {}
}
