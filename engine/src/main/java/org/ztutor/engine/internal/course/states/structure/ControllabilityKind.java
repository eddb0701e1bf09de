package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Multiples;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code controllability}. */
public final class ControllabilityKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "controllability",
                    "Controllability",
                    Topic.STATE_DESIGN,
                    givens -> RankTestSolver.solve(givens, DualSide.INPUT),
                    RankTestCheck::new)
            .alsoCalled("reachability")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(RankTestSolver.METHOD)
            .answer("controllable", AnswerType.truth("controllable"), RankTestCheck::verdict)
            .answer("matrix", RankTestCheck::matrix)
            .answer("rank", AnswerType.COUNT, RankTestCheck::rank)
            .answer("except", AnswerType.of(Multiples.OF_CONDITION), RankTestCheck::except)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, StructureSlips.diagonalTest(DualSide.INPUT)))
            .example("A", "[0 1; -0.16 -1]")
            .example("B", "[1; -0.8]")
            .build();

    private ControllabilityKind() {}
}
