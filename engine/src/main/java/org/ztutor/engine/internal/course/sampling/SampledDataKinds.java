package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;

/** Sampled-data loops: the kinds, in order. */
public final class SampledDataKinds {
    public static final List<Contract<?>> ALL = List.of(SampledLoopKind.CONTRACT);

    private SampledDataKinds() {}
}
