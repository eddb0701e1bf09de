package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.Slips;

/** The kind {@code discretize}. */
public final class DiscretizeKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "discretize",
                    "Discrete equivalent of G(s)",
                    Topic.SAMPLED_DATA,
                    DiscretizeSolver::solve,
                    DiscretizeCheck::new)
            .alsoCalled("discretise", "c2d")
            .takes(GivenSpec.of("G", "transfer function", GivenType.function("G", "s"))
                    .alsoCalled("plant", "controller"))
            .takes(CommonGivens.PERIOD)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("zoh", "zero-order-hold", "step-invariant", "step-invariance")
                            .titled("Zero-order hold"),
                    Keyword.of("foh", "first-order-hold").titled("First-order hold"),
                    Keyword.of("triangle"),
                    Keyword.of("impulse", "impulse-invariance", "impulse-invariant"),
                    Keyword.of("forward", "euler", "forward-euler", "forward-difference"),
                    Keyword.of("backward", "backward-euler", "backward-difference"),
                    Keyword.of("tustin", "bilinear", "trapezoidal"),
                    Keyword.of("prewarp", "prewarped"),
                    Keyword.of("matched", "pole-zero", "matched-pole-zero")))
            .takes(GivenSpec.of("scaled", "multiply the impulse equivalent by T", GivenType.FLAG))
            .takes(GivenSpec.of(
                    "frequency",
                    "frequency to prewarp, to match or to follow",
                    GivenType.positive(Unit.RADIANS_A_SECOND)))
            .takes(GivenSpec.of("strictly-proper", "keep a zero at infinity when matching", GivenType.FLAG))
            .requires("G")
            .byDefault("T", "a letter")
            .answer("G", DiscretizeCheck::equivalent)
            .means("the equivalent in z")
            .needs(
                    SamplingRules.SUBSTITUTE_FOR_S,
                    SamplingRules.NORMALIZE_RESULT,
                    SamplingRules.WHOLE_DELAY,
                    SamplingRules.CHECK_LOW_FREQUENCY)
            .answer("warped", DiscretizeCheck::warped)
            .means("where the frequency lands in the equivalent")
            .needs(SamplingRules.WARPING_RELATION, SamplingRules.WARPED_FREQUENCY, SamplingRules.PREWARP_AS_CURE)
            .only("for the method tustin with a frequency; add both")
            .figure("warping-plot", DiscretizeCheck::warpingPlot)
            .figure("stability-region", DiscretizeCheck::polesInS)
            .figure("image-of-left-half-plane", DiscretizeCheck::polesInZ)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    DiscretizationSlips.WARPED_BACKWARDS,
                    DiscretizationSlips.OF_EQUIVALENT,
                    DiscretizationSlips.PERIOD_LEFT_OUT))
            .each(Possible.NOT_NEGATIVE, "warped")
            .example("G", "1/(s(s+1))")
            .example("T", "1")
            .build();

    private DiscretizeKind() {}
}
