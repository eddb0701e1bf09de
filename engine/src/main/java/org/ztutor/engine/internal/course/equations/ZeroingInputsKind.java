package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code zeroing-inputs}. */
public final class ZeroingInputsKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "zeroing-inputs",
                    "Inputs that give no output",
                    Topic.DIFFERENCE_EQUATIONS,
                    ZeroingInputsSolver::solve,
                    ZeroingInputsCheck::new)
            .takes(SystemModel.GIVENS)
            .requires("G", "equation", "A")
            .answer("zeros", ZeroingInputsCheck::zeros)
            .means("the zeros away from the origin")
            .answer("basis", AnswerType.of(new SpanningBasis()), ZeroingInputsCheck::basis)
            .means("a basis of the inputs under which the output can stay at zero")
            .needs(EquationRules.ZEROING_BASIS, EquationRules.CHECK_ZEROING)
            .after("zeros")
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> SystemSlips.OF_FUNCTIONS)
            .example("equation", "y(k) - 0.3y(k-1) = u(k) - 1.5u(k-1) + 0.5u(k-2)")
            .build();

    private ZeroingInputsKind() {}
}
