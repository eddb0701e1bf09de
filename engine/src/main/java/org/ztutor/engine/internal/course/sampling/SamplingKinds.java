package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;

/** Sampling and reconstruction: the kinds, in order. */
public final class SamplingKinds {
    public static final List<Contract<?>> ALL = List.of(
            AliasingKind.CONTRACT,
            ReconstructKind.CONTRACT,
            HoldKind.CONTRACT,
            QuantizerKind.CONTRACT,
            PoleMappingKind.CONTRACT);

    private SamplingKinds() {}
}
