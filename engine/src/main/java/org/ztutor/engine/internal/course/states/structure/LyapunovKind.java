package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code lyapunov}. */
public final class LyapunovKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "lyapunov", "Lyapunov equation", Topic.STATE_DESIGN, LyapunovSolver::solve, LyapunovCheck::new)
            .alsoCalled("liapunov", "lyapunov-equation")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(GivenSpec.of("Q", "weight matrix", GivenType.SQUARE_MATRIX))
            .answer("P", AnswerType.MATRIX, LyapunovCheck::solution)
            .answer("stable", LyapunovCheck::stable)
            .answer("conditions", LyapunovCheck::conditions)
            .slips(() -> StructureSlips.LYAPUNOV_TRANSPOSED)
            .example("A", "[0 1; -0.5 -1]")
            .build();

    private LyapunovKind() {}
}
