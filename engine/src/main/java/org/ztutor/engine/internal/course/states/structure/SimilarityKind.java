package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.matrices.MatrixRules;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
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
            .takes(StateSpaceReader.TIME_BASE)
            .takes(GivenSpec.of("S", "new state = S x", GivenType.SQUARE_MATRIX))
            .requires("A")
            .requires("S")
            .answer("A", SimilarityCheck::stateMatrix)
            .means("SAS⁻¹")
            .needs(
                    StructureRules.SIMILARITY_FORMULA,
                    MatrixRules.INVERT_MATRIX,
                    StructureRules.TRANSFORM_STATE_MATRIX,
                    StructureRules.SIMILARITY_RESULT,
                    StructureRules.CHECK_INVARIANTS)
            .answer("B", AnswerType.INPUT_MATRIX, SimilarityCheck::inputMatrix)
            .means("SB")
            .needs(StructureRules.SIMILARITY_FORMULA, StructureRules.TRANSFORM_PORTS, StructureRules.SIMILARITY_RESULT)
            .only("with an input matrix; add B")
            .answer("C", SimilarityCheck::outputMatrix)
            .means("CS⁻¹")
            .needs(
                    StructureRules.SIMILARITY_FORMULA,
                    MatrixRules.INVERT_MATRIX,
                    StructureRules.TRANSFORM_PORTS,
                    StructureRules.SIMILARITY_RESULT)
            .only("with an output matrix; add C")
            .answer("D", AnswerType.FEEDTHROUGH.upTo(Equivalence.AS_GIVEN), SimilarityCheck::feedthrough)
            .means("feedthrough, unchanged")
            .needs(StructureRules.SIMILARITY_RESULT)
            .only("with an input and an output matrix; give B and C")
            .slips(() -> StructureSlips.SIMILARITY_INVERTED)
            .example("A", "[0 1; -2 -3]")
            .example("B", "[0; 1]")
            .example("C", "[1 0]")
            .example("S", "[2 1; 1 1]")
            .build();

    private SimilarityKind() {}
}
