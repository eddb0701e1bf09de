package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.transforms.inverse.FractionSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.ContinuousSystem;

/** The kind {@code transfer-function}. */
public final class TransferFunctionKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "transfer-function",
                    "Transfer function",
                    Topic.DIFFERENCE_EQUATIONS,
                    TransferFunctionSolver::solve,
                    TransferFunctionCheck::new)
            .alsoCalled("pulse-transfer-function")
            .takes(ContinuousSystem.GIVENS)
            .takes(GivenSpec.of("initial", "initial values, which do not affect it", GivenType.INITIAL_VALUES))
            .takes(GivenSpec.of("input", "input, which does not affect it", GivenType.SIGNAL))
            .requires("G", "equation", "A")
            .answer("G", AnswerType.LOWEST_TERMS, TransferFunctionCheck::transfer)
            .means("the transfer function in lowest terms")
            .answer("poles", TransferFunctionCheck::poles)
            .means("its poles")
            .needs(EquationRules.POLES_AND_ZEROS, AskRules.FIND_THE_POLES)
            .only("when no letter leaves the roots open; put in a number")
            .answer("zeros", TransferFunctionCheck::zeros)
            .means("its zeros")
            .needs(EquationRules.POLES_AND_ZEROS, AskRules.FIND_THE_ZEROS)
            .only(
                    "for one input and one output, when no letter leaves the roots open; keep one of each, and put in numbers")
            .figure(ContinuousTransfer.MAP, TransferFunctionCheck::poleMap)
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
