package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.matrices.MatrixRules;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Multiples;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code observability}. */
public final class ObservabilityKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "observability",
                    "Observability",
                    Topic.STATE_DESIGN,
                    givens -> RankTestSolver.solve(givens, DualSide.OUTPUT),
                    RankTestCheck::new)
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(RankTestSolver.METHOD)
            .answer("observable", AnswerType.truth("observable"), RankTestCheck::verdict)
            .needs(
                    MatrixRules.FIND_EIGENVALUES,
                    StructureRules.HAUTUS_TEST,
                    StructureRules.DIAGONAL_CONDITIONS,
                    StructureRules.DIAGONAL_ZEROS,
                    StructureRules.DIAGONAL_TEST_FAILS,
                    StructureRules.STRUCTURE_VERDICT,
                    StructureRules.CHECK_RANK)
            .after("rank", "except")
            .answer("matrix", RankTestCheck::matrix)
            .answer("rank", AnswerType.COUNT, RankTestCheck::rank)
            .needs(
                    MatrixRules.RANK_BY_DETERMINANT,
                    MatrixRules.ROW_REDUCE,
                    StructureRules.RANK_PROVISO,
                    StructureRules.CHECK_HAUTUS)
            .after("matrix")
            .answer("except", AnswerType.of(Multiples.OF_CONDITION), RankTestCheck::except)
            .needs(StructureRules.CHECK_EXCEPTIONS)
            .after("observable")
            .only("when the matrices hold a letter, at some value of which the rank falls; ask for observable")
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, StructureSlips.diagonalTest(DualSide.OUTPUT)))
            .example("A", "[0 1; -0.16 -1]")
            .example("C", "[1 0]")
            .build();

    private ObservabilityKind() {}
}
