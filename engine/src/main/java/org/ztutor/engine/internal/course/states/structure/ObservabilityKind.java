package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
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
            .answer("matrix", RankTestCheck::matrix)
            .answer("rank", AnswerType.COUNT, RankTestCheck::rank)
            .answer("except", AnswerType.of(Multiples.OF_CONDITION), RankTestCheck::except)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, StructureSlips.diagonalTest(DualSide.OUTPUT)))
            .example("A", "[0 1; -0.16 -1]")
            .example("C", "[1 0]")
            .build();

    private ObservabilityKind() {}
}
