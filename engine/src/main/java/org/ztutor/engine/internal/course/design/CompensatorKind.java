package org.ztutor.engine.internal.course.design;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code compensator}. */
public final class CompensatorKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "compensator", "Compensator", Topic.STATE_DESIGN, CompensatorSolver::solve, PlacementCheck::new)
            .alsoCalled("output-feedback")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(DesiredPoles.GIVEN.alsoCalled("controller-poles"))
            .takes(DesiredPoles.OF_OBSERVER)
            .takes(GivenSpec.choice("method", Placement.ACKERMANN, Placement.MATCHING, Placement.TRANSFORMATION))
            .requires("A")
            .requires("B")
            .requires("C")
            .requires("poles")
            .requires("observer-poles")
            .answer("K", PlacingGain.FEEDBACK, PlacementCheck::feedbackGain)
            .means("the feedback gain")
            .needs(DesignRules.DESIGN_GAIN)
            .answer("L", PlacingGain.OBSERVER, PlacementCheck::observerGain)
            .means("the observer gain")
            .needs(DesignRules.DESIGN_GAIN)
            .answer("controller", PlacementCheck::controller)
            .means("K(zI − A + BK + LC − LDK)⁻¹L, so that U = −controller × Y")
            .needs(
                    DesignRules.SEPARATION_PRINCIPLE,
                    DesignRules.CONTROLLER_MATRIX,
                    DesignRules.CONTROLLER_TRANSFER_FUNCTION,
                    DesignRules.CHECK_COMPENSATED_LOOP)
            .after("K", "L")
            .extras(DesignRules.WATCH_THE_COMPENSATOR)
            .figure(CompensatorSolver.RESPONSE, PlacementCheck::compensated)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, DesignSlips.ofGains()))
            .example("A", "[1 0.1; 0 1]")
            .example("B", "[0.005; 0.1]")
            .example("C", "[1 0]")
            .example("poles", "[0.8 + 0.25j, 0.8 - 0.25j]")
            .example("observer-poles", "[0.4 + 0.4j, 0.4 - 0.4j]")
            .build();

    private CompensatorKind() {}
}
