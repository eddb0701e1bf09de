package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code response}. */
public final class ResponseKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "response",
                    "Response of a system",
                    Topic.DIFFERENCE_EQUATIONS,
                    ResponseSolver::solve,
                    ResponseCheck::new)
            .takes(SystemModel.GIVENS)
            .takes(CommonGivens.INPUT)
            .takes(CommonGivens.TERMS)
            .answer("y", ResponseCheck::closedForm)
            .answer("samples", ResponseCheck::samples)
            .answer("final", ResponseCheck::finalValue)
            .figure("sequence-stems", ResponseCheck::stems)
            .example("G", "(z+1)/(z^2-0.7z+0.1)")
            .example("input", "step")
            .build();

    private ResponseKind() {}
}
