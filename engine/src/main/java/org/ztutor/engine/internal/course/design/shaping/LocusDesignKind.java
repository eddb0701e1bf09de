package org.ztutor.engine.internal.course.design.shaping;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.performance.AnyController;
import org.ztutor.engine.internal.course.design.performance.PerformanceRules;
import org.ztutor.engine.internal.course.design.performance.PerformanceSlips;
import org.ztutor.engine.internal.course.design.performance.ResponsePlots;
import org.ztutor.engine.internal.course.design.performance.Target;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.course.sampling.SamplingSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code locus-design}. */
public final class LocusDesignKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "locus-design",
                    "Design by root locus",
                    Topic.CONTROLLER_DESIGN,
                    LocusDesignSolver::solve,
                    LocusDesignCheck::new)
            .alsoCalled("root-locus-design")
            .takes(LoopReader.GIVENS_WITH_G)
            .takes(Target.GIVENS)
            .takes(
                    GivenSpec.choice(
                                    "form",
                                    Keyword.of("lead", "phase-lead"),
                                    Keyword.of("pi").titled("PI"),
                                    Keyword.of("pd").titled("PD"),
                                    Keyword.of("pid").titled("PID"),
                                    Keyword.of("lag", "phase-lag"))
                            .alsoCalled("compensator"),
                    GivenSpec.of("zero", "zero of a lead, a PID or a lag", GivenType.real(Unit.NONE))
                            .alsoCalled("controller-zero"),
                    GivenSpec.of(
                                    "factor",
                                    "factor by which a lag raises the error constant",
                                    GivenType.positive(Unit.NONE))
                            .alsoCalled("beta", "β"))
            .requires("L", "plant")
            .requires("pole", "zeta", "overshoot", "factor")
            .byDefault("form", "lead, or lag with a factor")
            .answer("controller", AnyController.meeting(Briefs::ofLocus), LocusDesignCheck::controller)
            .means("D(z)")
            .needs(
                    ShapingRules.CANCEL_A_POLE,
                    ShapingRules.SUPPLY_THE_ANGLE,
                    ShapingRules.ROOT_FROM_ITS_ANGLE,
                    ShapingRules.MAGNITUDE_CONDITION,
                    ShapingRules.SLOWEST_CLOSED_LOOP_POLE,
                    ShapingRules.PLACE_THE_LAG,
                    ShapingRules.WRITE_THE_COMPENSATOR)
            .after("angle")
            .answer("angle", AnswerType.PHASE, LocusDesignCheck::angle)
            .means("what the controller must add at the target, in (−180, 180]")
            .needs(ShapingRules.ANGLES_AT_THE_TARGET, ShapingRules.MISSING_ANGLE)
            .only("for a target; give one")
            .answer("poles", OwnDesign.poles(Briefs::ofLocus), LocusDesignCheck::poles)
            .means("poles of the closed loop, after cancelling")
            .needs(
                    PerformanceRules.CLOSE_DESIGNED_LOOP,
                    ShapingRules.TARGET_NOT_DOMINANT,
                    PerformanceRules.CHECK_SPECIFICATION)
            .after("controller")
            .extras(ShapingRules.DRAW_COMPENSATED_LOCUS)
            .results(
                    new ResultSpec("loop-angle", AnswerType.PHASE),
                    new ResultSpec("theta_a", AnswerType.PHASE),
                    new ResultSpec("theta_b", AnswerType.PHASE))
            .figure("angles-to-the-target", LocusDesignCheck::anglePlot)
            .figure("compensated-locus", LocusDesignCheck::locusPlot)
            .figure(ResponsePlots.CAPTION, LocusDesignCheck::responsePlots)
            .slips(() -> Slips.of(
                    ShapingSlips.ON_THE_LOCUS,
                    PerformanceSlips.OF_TARGETS,
                    SamplingSlips.OF_UNITS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    DiscretizationSlips.OF_PLANT))
            .example("plant", "1/(s(s+2))")
            .example("T", "0.2")
            .example("zeta", "0.5")
            .example("wn", "4")
            .build();

    private LocusDesignKind() {}
}
