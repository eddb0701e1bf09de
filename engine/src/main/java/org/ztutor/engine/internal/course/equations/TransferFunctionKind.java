package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.transforms.inverse.FractionSlips;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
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
            .answer("G", AnswerType.LOWEST_TERMS, TransferFunctionCheck::transfer)
            .answer("poles", TransferFunctionCheck::poles)
            .answer("zeros", TransferFunctionCheck::zeros)
            .figure("pole-map", TransferFunctionCheck::poleMap)
            .figure("pole-zero-map", TransferFunctionCheck::poleMap)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.NOT_MOVED,
                    SystemSlips.POWER_OF_Z,
                    SystemSlips.UPSIDE_DOWN,
                    SystemSlips.POLES_FOR_ZEROS,
                    FractionSlips.ROOT_SIGN,
                    SystemSlips.CHARACTERISTIC_SIGN,
                    SystemSlips.DIRECT_TERM_DROPPED))
            .example("equation", "y(k+2) - 0.7y(k+1) + 0.1y(k) = 2u(k+1) + u(k)")
            .build();

    private TransferFunctionKind() {}
}
