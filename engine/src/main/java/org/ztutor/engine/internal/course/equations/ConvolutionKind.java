package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;

/** The kind {@code convolution}. */
public final class ConvolutionKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "convolution",
                    "Convolution",
                    Topic.DIFFERENCE_EQUATIONS,
                    ConvolutionSolver::solve,
                    ConvolutionCheck::new)
            .takes(GivenSpec.of("x", "signal", GivenType.SIGNAL))
            .takes(GivenSpec.of("h", "impulse response", GivenType.SIGNAL))
            .takes(CommonGivens.PERIOD)
            .takes(CommonGivens.TERMS)
            .answer("y", ConvolutionCheck::closedForm)
            .answer("samples", ConvolutionCheck::samples)
            .figure("sequence-stems", ConvolutionCheck::stems)
            .example("x", "u(n)")
            .example("h", "0.5^n")
            .build();

    private ConvolutionKind() {}
}
