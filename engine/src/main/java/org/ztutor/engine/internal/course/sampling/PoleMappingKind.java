package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Unit;

/** The kind {@code pole-mapping}. */
public final class PoleMappingKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "pole-mapping",
                    "Poles from s to z and back",
                    Topic.SAMPLING,
                    PoleMappingSolver::solve,
                    PoleMappingCheck::new)
            .takes(GivenSpec.of("s", "pole in s", new GivenType.Numbers(Unit.NONE)))
            .takes(GivenSpec.of("z", "pole in z", new GivenType.Numbers(Unit.NONE)))
            .takes(GivenSpec.of("zeta", "damping ratio", GivenType.real(Unit.NONE))
                    .alsoCalled("ζ", "damping"))
            .takes(GivenSpec.of("wn", "natural frequency", GivenType.positive(Unit.RADIANS_A_SECOND))
                    .alsoCalled("omega_n", "ωn", "w_n"))
            .takes(GivenSpec.of("sigma", "real part of s", GivenType.real(Unit.NONE))
                    .alsoCalled("σ"))
            .takes(GivenSpec.of("omega", "imaginary part of s", GivenType.real(Unit.RADIANS_A_SECOND))
                    .alsoCalled("ω", "wd", "omega_d"))
            .takes(CommonGivens.PERIOD)
            .requires("s", "z", "zeta", "wn", "sigma", "omega")
            .answer("s", ConjugatePole.TYPE, PoleMappingCheck::poleInS)
            .means("the pole in s")
            .needs(SamplingRules.POLE_FROM_DAMPING, SamplingRules.POLAR_FORM, SamplingRules.MAP_TO_S)
            .answer("z", ConjugatePole.TYPE, PoleMappingCheck::poleInZ)
            .means("the pole in z")
            .needs(
                    SamplingRules.MAP_TO_Z,
                    SamplingRules.MAP_IN_LETTERS,
                    SamplingRules.IMAGE_OF_THE_LINE,
                    SamplingRules.CHECK_SAME_SIDE)
            .after("s")
            .answer("zeta", PoleMappingCheck::damping)
            .means("damping ratio")
            .needs(SamplingRules.DAMPING_FROM_POLE)
            .after("wn")
            .answer("wn", PoleMappingCheck::naturalFrequency)
            .means("natural frequency")
            .needs(SamplingRules.DAMPING_FROM_POLE, AskRules.NATURAL_FREQUENCY)
            .after("s")
            .answer("radius", PoleMappingCheck::radius)
            .means("magnitude of z")
            .needs(SamplingRules.RADIUS_AND_ANGLE)
            .after("z")
            .answer("angle", PoleMappingCheck::angle)
            .means("angle of z in radians")
            .needs(SamplingRules.RADIUS_AND_ANGLE)
            .after("z")
            .figure("pole-map", PoleMappingCheck::poleMap)
            .slips(() -> DiscretizationSlips.PERIOD_LEFT_OUT)
            .each(Possible.NOT_NEGATIVE, "wn", "radius")
            .each(Possible.between(-1, 1), "zeta")
            .example("zeta", "0.5")
            .example("wn", "4")
            .example("T", "0.2")
            .build();

    private PoleMappingKind() {}
}
