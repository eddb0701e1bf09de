package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.EquationRules;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.states.Realizations;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code kalman-decomposition}. */
public final class KalmanDecompositionKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "kalman-decomposition",
                    "Kalman decomposition",
                    Topic.STATE_DESIGN,
                    KalmanDecompositionSolver::solve,
                    KalmanDecompositionCheck::new)
            .alsoCalled("minimal-realization")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .requires("A")
            .requires("B")
            .requires("C")
            .answer("A", AnswerType.MATRIX.upTo(Realizations.MINIMAL), KalmanDecompositionCheck::stateMatrix)
            .means("state matrix of the minimal part")
            .needs(StructureRules.KEEP_MINIMAL_PART, StructureRules.NO_MINIMAL_PART)
            .answer("B", AnswerType.INPUT_MATRIX.upTo(Realizations.MINIMAL), KalmanDecompositionCheck::inputMatrix)
            .means("its input matrix")
            .needs(StructureRules.KEEP_MINIMAL_PART, StructureRules.NO_MINIMAL_PART)
            .answer("C", AnswerType.MATRIX.upTo(Realizations.MINIMAL), KalmanDecompositionCheck::outputMatrix)
            .means("its output matrix")
            .needs(StructureRules.KEEP_MINIMAL_PART, StructureRules.NO_MINIMAL_PART)
            .answer("D", AnswerType.FEEDTHROUGH.upTo(Equivalence.AS_GIVEN), KalmanDecompositionCheck::feedthrough)
            .means("its feedthrough")
            .needs(StructureRules.KEEP_MINIMAL_PART, StructureRules.NO_MINIMAL_PART)
            .answer("order", AnswerType.COUNT, KalmanDecompositionCheck::order)
            .means("its order")
            .needs(StructureRules.KEEP_MINIMAL_PART, StructureRules.NO_MINIMAL_PART)
            .answer("G", AnswerType.LOWEST_TERMS, KalmanDecompositionCheck::transfer)
            .means("the transfer function in lowest terms")
            .needs(StructureRules.MINIMAL_TRANSFER_FUNCTION, EquationRules.CHECK_MARKOV)
            .after("A", "B", "C", "D")
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> SystemSlips.OF_FUNCTIONS)
            .each(Possible.NOT_NEGATIVE.upToHeightOf("A"), "order")
            .example("A", "[0.5 0 0; 0 0.2 0; 0 0 -0.3]")
            .example("B", "[1; 1; 0]")
            .example("C", "[1 0 1]")
            .build();

    private KalmanDecompositionKind() {}
}
