package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.word;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code gain-for}. */
public final class GainForKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "gain-for",
                    "The gain that meets a specification",
                    Topic.CONTROLLER_DESIGN,
                    GainForSolver::solve,
                    GainForCheck::new)
            .alsoCalled("find-gain", "proportional-design", "gain-design")
            .takes(LoopReader.GIVENS_WITH_G)
            .takes(Accuracy.GIVENS)
            .takes(
                    Target.POLE,
                    Target.DAMPING,
                    Target.PEAK,
                    GivenSpec.of("phase-margin", "wanted phase margin in degrees", GivenType.positive(Unit.NONE))
                            .alsoCalled("PM"),
                    GivenSpec.of(
                                    "gain-margin",
                                    "wanted gain margin, as a ratio or in dB",
                                    GivenType.positive(Unit.NONE))
                            .alsoCalled("GM"))
            .requires("L", "plant")
            .requires(
                    "Kp",
                    "Kv",
                    "Ka",
                    "step-error",
                    "ramp-error",
                    "pole",
                    "zeta",
                    "overshoot",
                    "phase-margin",
                    "gain-margin")
            .answer("K", GainForCheck::gain)
            .means("the least positive gain that meets it")
            .answer("verdict", AnswerType.VERDICT.labelled(word("verdict")), GainForCheck::verdict)
            .means("stable, marginal or unstable, at that gain")
            .after("K")
            .answer("poles", GainForCheck::poles)
            .means("poles of the closed loop, with any that cancel")
            .after("K")
            .figure(GainOnLocus.CAPTION, GainForCheck::locusPlot)
            .figure(ResponsePlots.CAPTION, GainForCheck::plots)
            .slips(() -> Slips.of(
                    PerformanceSlips.OF_GAINS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    DiscretizationSlips.OF_PLANT))
            .example("plant", "1/(s(s+2))")
            .example("T", "0.2")
            .example("Kv", "3")
            .build();

    private GainForKind() {}
}
