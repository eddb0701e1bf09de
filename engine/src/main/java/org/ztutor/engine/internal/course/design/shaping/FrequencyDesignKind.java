package org.ztutor.engine.internal.course.design.shaping;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.performance.Accuracy;
import org.ztutor.engine.internal.course.design.performance.AnyController;
import org.ztutor.engine.internal.course.design.performance.PerformanceRules;
import org.ztutor.engine.internal.course.design.performance.ResponsePlots;
import org.ztutor.engine.internal.course.loops.NoCrossover;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.course.sampling.SamplingSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code frequency-design}. */
public final class FrequencyDesignKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "frequency-design",
                    "Lead and lag in the w-plane",
                    Topic.CONTROLLER_DESIGN,
                    FrequencyDesignSolver::solve,
                    FrequencyDesignCheck::new)
            .alsoCalled("bode-design", "w-plane-design")
            .takes(LoopReader.GIVENS_WITH_G)
            .takes(GivenSpec.of("phase-margin", "phase margin in degrees", GivenType.positive(Unit.NONE))
                    .alsoCalled("PM"))
            .takes(Accuracy.GIVENS)
            .takes(
                    GivenSpec.of("gain-margin", "least gain margin, as a ratio or in dB", GivenType.positive(Unit.NONE))
                            .alsoCalled("GM"),
                    GivenSpec.choice("form", Keyword.of("lead", "phase-lead"), Keyword.of("lag", "phase-lag"))
                            .alsoCalled("compensator"),
                    GivenSpec.of("allowance", "extra phase in degrees", GivenType.real(Unit.NONE))
                            .alsoCalled("safety", "extra-phase"),
                    GivenSpec.of(
                                    "crossover",
                                    "gain crossover in the w-plane",
                                    GivenType.positive(Unit.RADIANS_A_SECOND))
                            .alsoCalled("crossover-frequency", "wc"))
            .requires("L", "plant")
            .requires("phase-margin")
            .byDefault("allowance", "raised by 5° until it is enough")
            .answer("K", FrequencyDesignCheck::gain)
            .means("the gain that gives the accuracy")
            .needs(ShapingRules.GAIN_FROM_THE_ERROR)
            .answer("controller-w", OwnDesign.inW(Briefs::ofFrequency), FrequencyDesignCheck::inW)
            .means("D(w), with K")
            .needs(
                    ShapingRules.MAGNITUDE_AND_PHASE_IN_W,
                    ShapingRules.MARGIN_AT_THE_GAIN,
                    ShapingRules.RAISE_THE_ALLOWANCE,
                    ShapingRules.LEAD_TO_ADD,
                    ShapingRules.CENTRE_THE_LEAD,
                    ShapingRules.CORNERS_OF_THE_LEAD,
                    ShapingRules.CROSSOVER_FOR_THE_LAG,
                    ShapingRules.CORNERS_OF_THE_LAG,
                    ShapingRules.NEEDED_AT_THE_CROSSOVER,
                    ShapingRules.MEET_MAGNITUDE_AND_PHASE,
                    ShapingRules.GAIN_IS_ENOUGH,
                    ShapingRules.CONTROLLER_IN_W)
            .after("K")
            .answer("controller", AnyController.meeting(Briefs::ofFrequency), FrequencyDesignCheck::controller)
            .means("D(z), with K")
            .needs(ShapingRules.BACK_TO_Z)
            .after("controller-w")
            .answer(
                    "phase-margin",
                    OwnDesign.margin(NoCrossover.PHASE_MARGIN, Briefs::ofFrequency, Briefs::phaseMargin),
                    FrequencyDesignCheck::phaseMargin)
            .means("the phase margin achieved")
            .needs(ShapingRules.PHASE_MARGIN_ACHIEVED)
            .after("controller-w")
            .answer(
                    "gain-margin",
                    OwnDesign.margin(NoCrossover.GAIN_MARGIN, Briefs::ofFrequency, Briefs::gainMargin),
                    FrequencyDesignCheck::gainMargin)
            .means("the gain margin achieved, as a ratio")
            .needs(ShapingRules.GAIN_MARGIN_ACHIEVED)
            .after("controller-w")
            .extras(
                    ShapingRules.DRAW_BEFORE_AND_AFTER,
                    PerformanceRules.CLOSE_DESIGNED_LOOP,
                    PerformanceRules.CHECK_SPECIFICATION)
            .figure("bode-before", FrequencyDesignCheck::plotBefore)
            .figure("bode-after", FrequencyDesignCheck::plotAfter)
            .figure(ResponsePlots.CAPTION, FrequencyDesignCheck::responsePlots)
            .slips(() -> Slips.of(
                    ShapingSlips.IN_THE_W_PLANE,
                    SamplingSlips.OF_UNITS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    DiscretizationSlips.OF_PLANT))
            .each(Possible.POSITIVE, "a", "b")
            .each(Possible.NOT_NEGATIVE.or(Prompt.Lack.ALIKE), "gain-margin")
            .example("plant", "1/(s(s+2))")
            .example("T", "0.1")
            .example("Kv", "5")
            .example("phase-margin", "45")
            .build();

    private FrequencyDesignKind() {}
}
