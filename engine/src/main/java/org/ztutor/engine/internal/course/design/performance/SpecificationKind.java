package org.ztutor.engine.internal.course.design.performance;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.sampling.ConjugatePole;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;

/** The kind {@code specification}. */
public final class SpecificationKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "specification",
                    "From a specification to the wanted poles",
                    Topic.CONTROLLER_DESIGN,
                    SpecificationSolver::solve,
                    SpecificationCheck::new)
            .alsoCalled("specifications", "desired-poles", "design-specification")
            .takes(Target.GIVENS)
            .takes(CommonGivens.PERIOD)
            .requires("pole", "zeta", "overshoot")
            .byDefault("T", "")
            .answer("zeta", SpecificationCheck::damping)
            .means("damping ratio")
            .needs(PerformanceRules.DAMPING_FROM_OVERSHOOT)
            .answer("wn", SpecificationCheck::naturalFrequency)
            .means("natural frequency")
            .needs(PerformanceRules.FREQUENCY_FROM_TIME)
            .after("zeta")
            .answer("s", ConjugatePole.TYPE, SpecificationCheck::poleInS)
            .means("the upper pole in s")
            .needs(PerformanceRules.TARGET_IN_S)
            .after("wn")
            .answer("z", ConjugatePole.TYPE, SpecificationCheck::poleInZ)
            .means("the upper pole in z")
            .needs(PerformanceRules.TARGET_IN_Z, PerformanceRules.CHECK_TARGET)
            .after("s")
            .only("for a sampling period; add T")
            .answer("periods", SpecificationCheck::periods)
            .means("the range of T with ωnT between 0.2 and 0.6")
            .needs(PerformanceRules.FITTING_PERIODS)
            .after("wn")
            .extras(PerformanceRules.DRAW_ALLOWED_REGION)
            .figure(AllowedRegion.CAPTION, SpecificationCheck::region)
            .slips(() -> PerformanceSlips.OF_TARGETS)
            .each(Possible.between(0, 1), "zeta")
            .each(Possible.POSITIVE, "wn", "periods")
            .example("overshoot", "10")
            .example("settling-time", "2")
            .example("T", "0.1")
            .build();

    private SpecificationKind() {}
}
