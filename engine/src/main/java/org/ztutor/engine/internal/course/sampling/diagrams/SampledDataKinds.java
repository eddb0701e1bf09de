package org.ztutor.engine.internal.course.sampling.diagrams;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.course.sampling.SampledLoopKind;

/** Sampled-data loops: the kinds, in order. */
public final class SampledDataKinds {
    public static final List<Contract<?>> ALL = List.of(SampledLoopKind.CONTRACT, BlockDiagramKind.CONTRACT);

    private SampledDataKinds() {}
}
