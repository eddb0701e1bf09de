package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.matrices.MatrixRules;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Multiples;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kinds {@code controllability} and {@code observability}. */
public final class RankTestKinds {
    private static final String UNLESS_LETTERED = "when A holds no letter, or when ask names it";

    public static final Contract<?> CONTROLLABILITY = of(DualSide.INPUT, "controllability", "Controllability")
            .alsoCalled("reachability")
            .answer(HautusCriterion.TO_ORIGIN, AnswerType.truth("controllable to the origin"), RankTestCheck::toOrigin)
            .means("whether every state can be brought to zero: each mode is controllable or at 0")
            .needs(StructureRules.MODE_EIGENVALUES, StructureRules.TEST_LASTING_MODES, StructureRules.TO_ORIGIN_VERDICT)
            .only(UNLESS_LETTERED)
            .example("B", "[1; -0.8]")
            .build();

    public static final Contract<?> OBSERVABILITY = of(DualSide.OUTPUT, "observability", "Observability")
            .example("C", "[1 0]")
            .build();

    private RankTestKinds() {}

    private static Contract.Builder<RankTestCheck> of(DualSide side, String name, String title) {
        return Contract.of(
                        name,
                        title,
                        Topic.STATE_DESIGN,
                        givens -> RankTestSolver.solve(givens, side),
                        instance -> new RankTestCheck(instance, side == DualSide.INPUT))
                .takes(StateSpaceReader.GIVENS_WITH_G)
                .takes(StateSpaceReader.TIME_BASE)
                .takes(RankTestSolver.METHOD)
                .requires("A")
                .requires(side.port())
                .ignores(side == DualSide.INPUT ? "C" : "B", "D")
                .answer(side.property(), AnswerType.truth(side.property()), RankTestCheck::verdict)
                .means("whether it is " + side.property())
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
                .means(side == DualSide.INPUT ? "M = [B AB …]" : "N, with the rows C, CA, …")
                .needs(StructureRules.MULTIPLY_BLOCKS, StructureRules.ASSEMBLE_BLOCKS)
                .answer("rank", AnswerType.COUNT, RankTestCheck::rank)
                .means("its rank")
                .each(Possible.NOT_NEGATIVE.upToHeightOf("A"), "rank")
                .needs(
                        MatrixRules.RANK_BY_DETERMINANT,
                        MatrixRules.RANK_BY_MINOR,
                        MatrixRules.ROW_REDUCE,
                        StructureRules.RANK_PROVISO)
                .after("matrix")
                .answer("except", AnswerType.of(Multiples.OF_CONDITION), RankTestCheck::except)
                .means("the real values at which the verdict fails")
                .needs(StructureRules.CHECK_EXCEPTIONS)
                .after(side.property())
                .only("when the matrices hold a letter, at some value of which the rank falls; ask for "
                        + side.property())
                .answer(side.weaker(), AnswerType.truth(side.weaker()), RankTestCheck::weaker)
                .means("whether every mode on or outside the unit circle is " + side.property())
                .needs(
                        StructureRules.MODE_EIGENVALUES,
                        StructureRules.TEST_LASTING_MODES,
                        StructureRules.STABILIZABLE_VERDICT)
                .only(UNLESS_LETTERED)
                .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL, ResultSpec.RANK)
                .slips(() -> Slips.of(
                        SystemSlips.OF_FUNCTIONS,
                        StructureSlips.diagonalTest(side),
                        StructureSlips.fullRankDemanded(side)))
                .example("A", "[0 1; -0.16 -1]");
    }
}
