package org.ztutor.engine.internal.course.design.shaping;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;

/** Design on the root locus and the Bode plot: the kinds, in order. */
public final class ShapingKinds {
    public static final List<Contract<?>> ALL = List.of(LocusDesignKind.CONTRACT, FrequencyDesignKind.CONTRACT);

    private ShapingKinds() {}
}
