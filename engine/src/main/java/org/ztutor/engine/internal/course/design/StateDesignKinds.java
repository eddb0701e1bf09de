package org.ztutor.engine.internal.course.design;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;

/** Design in state space: the kinds, in order. */
public final class StateDesignKinds {
    public static final List<Contract<?>> ALL =
            List.of(PolePlacementKind.CONTRACT, ObserverKind.CONTRACT, CompensatorKind.CONTRACT);

    private StateDesignKinds() {}
}
