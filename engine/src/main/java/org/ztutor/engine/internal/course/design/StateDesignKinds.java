package org.ztutor.engine.internal.course.design;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.course.design.feedback.StateFeedbackKind;
import org.ztutor.engine.internal.course.design.optimal.OptimalKinds;

/** Design in state space: the kinds, in order. */
public final class StateDesignKinds {
    public static final List<Contract<?>> ALL = List.of(
            PolePlacementKind.CONTRACT,
            ObserverKind.CONTRACT,
            CompensatorKind.CONTRACT,
            StateFeedbackKind.CONTRACT,
            OptimalKinds.REGULATOR,
            OptimalKinds.FILTER);

    private StateDesignKinds() {}
}
