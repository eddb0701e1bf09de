package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.FirstSamples;
import org.ztutor.engine.internal.judging.Slips;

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
            .takes(
                    GivenSpec.choice(
                            "method",
                            Keyword.of("shortest"),
                            Keyword.of("z-transform", "partial-fractions", "theorem")
                                    .titled("z-transform"),
                            InversionRoute.RESIDUES),
                    InversionRoute.EXPAND)
            .requires("x")
            .requires("h")
            .answer("y", ConvolutionCheck::closedForm)
            .means("the convolution in closed form")
            .answer("samples", AnswerType.SAMPLES.upTo(FirstSamples.OF_FINITE_SEQUENCE), ConvolutionCheck::samples)
            .means("its first samples")
            .readOff(AskRules.EVALUATE_SAMPLES)
            .figure("sequence-stems", ConvolutionCheck::stems)
            .slips(() -> Slips.of(SystemSlips.POWER_OF_Z, ResponseSlips.MULTIPLIED, ResponseSlips.OF_SEQUENCES))
            .example("x", "u(n)")
            .example("h", "0.5^n")
            .build();

    private ConvolutionKind() {}
}
