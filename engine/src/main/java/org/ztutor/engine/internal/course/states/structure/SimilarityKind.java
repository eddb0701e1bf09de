package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code similarity}. */
public final class SimilarityKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "similarity",
                    "Change of state variables",
                    Topic.STATE_SPACE,
                    SimilaritySolver::solve,
                    SimilarityCheck::new)
            .alsoCalled("similarity-transformation", "change-of-basis")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(GivenSpec.of("S", "new state = S x", GivenType.SQUARE_MATRIX))
            .answer("A", SimilarityCheck::stateMatrix)
            .answer("B", AnswerType.INPUT_MATRIX, SimilarityCheck::inputMatrix)
            .answer("C", SimilarityCheck::outputMatrix)
            .answer("D", AnswerType.FEEDTHROUGH, SimilarityCheck::feedthrough)
            .slips(() -> StructureSlips.SIMILARITY_INVERTED)
            .example("A", "[0 1; -2 -3]")
            .example("B", "[0; 1]")
            .example("C", "[1 0]")
            .example("S", "[2 1; 1 1]")
            .build();

    private SimilarityKind() {}
}
