package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code transfer-function}. */
public final class TransferFunctionKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "transfer-function",
                    "Transfer function",
                    Topic.DIFFERENCE_EQUATIONS,
                    TransferFunctionSolver::solve,
                    TransferFunctionCheck::new)
            .alsoCalled("pulse-transfer-function")
            .takes(SystemModel.GIVENS)
            .answer("G", TransferFunctionCheck::transfer)
            .answer("poles", TransferFunctionCheck::poles)
            .answer("zeros", TransferFunctionCheck::zeros)
            .figure("pole-map", TransferFunctionCheck::poleMap)
            .figure("pole-zero-map", TransferFunctionCheck::poleMap)
            .example("equation", "y(k+2) - 0.7y(k+1) + 0.1y(k) = 2u(k+1) + u(k)")
            .build();

    private TransferFunctionKind() {}
}
