package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;

/** The structure of state models: the kinds, in order. */
public final class StructureKinds {
    public static final List<Contract<?>> ALL = List.of(
            SimilarityKind.CONTRACT,
            JordanFormKind.CONTRACT,
            RankTestKinds.CONTROLLABILITY,
            RankTestKinds.OBSERVABILITY,
            SteerKind.CONTRACT,
            InitialStateKind.CONTRACT,
            KalmanDecompositionKind.CONTRACT,
            DefinitenessKind.CONTRACT,
            LyapunovKind.CONTRACT);

    private StructureKinds() {}
}
