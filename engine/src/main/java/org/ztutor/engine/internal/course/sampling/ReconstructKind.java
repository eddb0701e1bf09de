package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;

/** The kind {@code reconstruct}. */
public final class ReconstructKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "reconstruct",
                    "A signal between its samples",
                    Topic.SAMPLING,
                    ReconstructSolver::solve,
                    ReconstructCheck::new)
            .alsoCalled("reconstruction", "interpolate")
            .takes(GivenSpec.of("samples", "samples, from time 0", new GivenType.Numbers(Unit.NONE))
                    .alsoCalled("x"))
            .takes(CommonGivens.PERIOD)
            .takes(GivenSpec.of("instant", "time at which the signal is wanted", GivenType.real(Unit.SECONDS))
                    .alsoCalled("time", "at", "t"))
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("sinc", "shannon", "ideal").titled("Ideal low-pass filter"),
                    Keyword.of("zoh", "zero-order-hold").titled("Zero-order hold"),
                    Keyword.of("foh", "first-order-hold").titled("First-order hold"),
                    Keyword.of("triangle", "linear").titled("Straight lines between the samples")))
            .requires("samples")
            .requires("instant")
            .answer("value", ReconstructCheck::value)
            .means("the signal at that instant")
            .figure("reconstruction-plot", ReconstructCheck::plot)
            .slips(() -> SamplingSlips.OF_RECONSTRUCTION)
            .example("samples", "[0, 1, 2, 1]")
            .example("T", "0.5")
            .example("instant", "0.75")
            .build();

    private ReconstructKind() {}
}
