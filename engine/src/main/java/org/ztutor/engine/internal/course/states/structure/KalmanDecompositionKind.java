package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code kalman-decomposition}. */
public final class KalmanDecompositionKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "kalman-decomposition",
                    "Kalman decomposition",
                    Topic.STATE_DESIGN,
                    KalmanSolver::solve,
                    KalmanDecompositionCheck::new)
            .alsoCalled("minimal-realization")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .answer("A", KalmanDecompositionCheck::stateMatrix)
            .answer("B", KalmanDecompositionCheck::inputMatrix)
            .answer("C", KalmanDecompositionCheck::outputMatrix)
            .answer("D", KalmanDecompositionCheck::feedthrough)
            .answer("order", KalmanDecompositionCheck::order)
            .answer("G", KalmanDecompositionCheck::transfer)
            .example("A", "[0.5 0 0; 0 0.2 0; 0 0 -0.3]")
            .example("B", "[1; 1; 0]")
            .example("C", "[1 0 1]")
            .build();

    private KalmanDecompositionKind() {}
}
