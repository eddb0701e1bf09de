package org.ztutor.engine.internal.course.design;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.feedback.FeedbackRules;
import org.ztutor.engine.internal.course.design.feedback.FreeMotion;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code observer}. */
public final class ObserverKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "observer", "Observer", Topic.STATE_DESIGN, PlacementSolver::observer, PlacementCheck::new)
            .alsoCalled("estimator")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(DesiredPoles.GIVEN)
            .takes(DesiredPoles.OF_OBSERVER)
            .takes(GivenSpec.choice("method", Placement.ACKERMANN, Placement.MATCHING, Placement.TRANSFORMATION))
            .takes(GivenSpec.choice(
                    "form",
                    Keyword.of("prediction", "predictor", "full", "full-order"),
                    Keyword.of("current", "filtering"),
                    Keyword.of("reduced", "reduced-order", "minimum-order")))
            .takes(PolesOrTarget.TARGET)
            .requires("A")
            .requires("C")
            .requires("poles", "observer-poles", "zeta", "overshoot")
            .answer("L", PlacingGain.OBSERVER, PlacementCheck::observerGain)
            .means("the observer gain")
            .extras(FeedbackRules.WATCH_THE_MOTION, DesignRules.WRITE_REDUCED_OBSERVER)
            .figure(FreeMotion.OF_ERROR, PlacementCheck::error)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, DesignSlips.OTHER_OBSERVER, DesignSlips.ofGains()))
            .example("A", "[1 0.1; 0 1]")
            .example("C", "[1 0]")
            .example("poles", "[0.4 + 0.4j, 0.4 - 0.4j]")
            .build();

    private ObserverKind() {}
}
