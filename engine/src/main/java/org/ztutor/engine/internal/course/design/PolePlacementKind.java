package org.ztutor.engine.internal.course.design;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.feedback.FeedbackRules;
import org.ztutor.engine.internal.course.design.feedback.FreeMotion;
import org.ztutor.engine.internal.course.design.performance.PerformanceRules;
import org.ztutor.engine.internal.course.design.performance.ResponsePlots;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code pole-placement}. */
public final class PolePlacementKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "pole-placement",
                    "Pole placement",
                    Topic.STATE_DESIGN,
                    PlacementSolver::feedback,
                    PlacementCheck::new)
            .alsoCalled("place")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(DesiredPoles.GIVEN)
            .takes(GivenSpec.choice("method", Placement.TRANSFORMATION, Placement.MATCHING, Placement.ACKERMANN))
            .takes(GivenSpec.of("integral", "add integral action", GivenType.FLAG)
                    .alsoCalled("integrator", "integral-action"))
            .takes(PolesOrTarget.TARGET)
            .requires("A")
            .requires("B")
            .requires("poles", "zeta", "overshoot")
            .answer("K", PlacingGain.FEEDBACK, PlacementCheck::feedbackGain)
            .means("the gain of u = −Kx")
            .answer("Ki", PlacingGain.INTEGRAL, PlacementCheck::feedbackGain)
            .means("the gain on the sum of the errors")
            .only("with integral action; add integral: true and C")
            .extras(
                    FeedbackRules.WATCH_THE_MOTION,
                    DesignRules.WATCH_THE_TRACKING,
                    DesignRules.CHECK_PLACED_RESPONSE,
                    PerformanceRules.CHECK_SPECIFICATION)
            .figure(FreeMotion.OF_STATE, PlacementCheck::regulated)
            .figure(IntegralAction.RESPONSE, PlacementCheck::tracking)
            .figure(ResponsePlots.CAPTION, PlacementCheck::stepResponse)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, DesignSlips.INTEGRAL_SIGN, DesignSlips.ofGains()))
            .example("A", "[0 1; -0.16 -1]")
            .example("B", "[0; 1]")
            .example("poles", "[0.5 + 0.5j, 0.5 - 0.5j]")
            .build();

    private PolePlacementKind() {}
}
