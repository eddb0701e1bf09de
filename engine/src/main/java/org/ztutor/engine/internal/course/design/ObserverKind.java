package org.ztutor.engine.internal.course.design;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code observer}. */
public final class ObserverKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "observer",
                    "Observer",
                    Topic.STATE_DESIGN,
                    givens -> PlacementSolver.solve(givens, DualSide.OUTPUT),
                    PlacementCheck::new)
            .alsoCalled("estimator")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(GivenSpec.of("poles", "wanted poles, or deadbeat", new GivenType.Numbers(Unit.NONE)))
            .takes(DesiredPoles.OF_OBSERVER)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("ackermann", "ackerman", "acker").titled("Ackermann’s formula"),
                    Keyword.of("direct", "coefficients", "matching")))
            .answer("L", PlacingGain.OBSERVER, PlacementCheck::observerGain)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, DesignSlips.ofGains("poles")))
            .example("A", "[1 0.1; 0 1]")
            .example("C", "[1 0]")
            .example("poles", "[0.4 + 0.4j, 0.4 - 0.4j]")
            .build();

    private ObserverKind() {}
}
