package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;

/** What a loop achieves, and what is asked of it: the kinds, in order. */
public final class PerformanceKinds {
    public static final List<Contract<?>> ALL =
            List.of(StepMetricsKind.CONTRACT, SpecificationKind.CONTRACT, GainForKind.CONTRACT);

    private PerformanceKinds() {}
}
