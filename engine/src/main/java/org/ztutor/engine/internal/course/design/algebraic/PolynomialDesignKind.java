package org.ztutor.engine.internal.course.design.algebraic;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.DesiredPoles;
import org.ztutor.engine.internal.course.design.performance.PerformanceRules;
import org.ztutor.engine.internal.course.design.performance.PerformanceSlips;
import org.ztutor.engine.internal.course.design.performance.ResponsePlots;
import org.ztutor.engine.internal.course.design.performance.Target;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code polynomial-design}. */
public final class PolynomialDesignKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "polynomial-design",
                    "Pole placement by polynomials",
                    Topic.CONTROLLER_DESIGN,
                    PolynomialDesignSolver::solve,
                    PolynomialDesignCheck::new)
            .alsoCalled("rst", "diophantine")
            .takes(GivenSpec.alsoCalled(LoopReader.PLANT, "plant", "G", "H"))
            .takes(DesiredPoles.GIVEN)
            .takes(GivenSpec.of("polynomial", "their polynomial, in place of poles", GivenType.function("P", "z"))
                    .alsoCalled("Ac", "A_c", "Am", "A_m"))
            .takes(Target.OF_A_PAIR)
            .takes(DesiredPoles.OF_OBSERVER)
            .takes(GivenSpec.of(
                            "observer-polynomial",
                            "their polynomial, in place of observer-poles",
                            GivenType.function("P", "z"))
                    .alsoCalled("Ao", "A_o"))
            .takes(GivenSpec.of("integral", "integral action", GivenType.FLAG)
                    .alsoCalled("integral-action", "integrator"))
            .requires("plant")
            .requires("poles", "polynomial", "zeta", "overshoot")
            .byDefault("observer-poles", "deadbeat")
            .answer("R", PolynomialDesignCheck::r)
            .means("the monic polynomial on u")
            .needs(AlgebraicRules.CHOOSE_DEGREES, AlgebraicRules.DIOPHANTINE, AlgebraicRules.MAKE_MONIC)
            .answer("S", PolynomialDesignCheck::s)
            .means("the polynomial on y")
            .needs(AlgebraicRules.CHOOSE_DEGREES, AlgebraicRules.DIOPHANTINE, AlgebraicRules.MAKE_MONIC)
            .after("R")
            .answer("feedforward", PolynomialDesignCheck::feedforward)
            .means("T, the polynomial on r: Ao, scaled for a DC gain of 1")
            .needs(AlgebraicRules.FEEDFORWARD, PerformanceRules.CHECK_SPECIFICATION)
            .after("R", "S")
            .extras(AlgebraicRules.CONTROL_LAW)
            .figure(ResponsePlots.CAPTION, PolynomialDesignCheck::plots)
            .slips(() ->
                    Slips.of(AlgebraicSlips.OF_POLYNOMIAL, PerformanceSlips.OF_TARGETS, DiscretizationSlips.OF_PLANT))
            .example("plant", "1/s^2")
            .example("T", "1")
            .example("poles", "[0.5 + 0.2j, 0.5 - 0.2j]")
            .example("observer-poles", "[0.1]")
            .build();

    private PolynomialDesignKind() {}
}
