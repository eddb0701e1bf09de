package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Multiples;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code jordan-form}. */
public final class JordanFormKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "jordan-form", "Jordan form", Topic.STATE_SPACE, JordanFormSolver::solve, JordanFormCheck::new)
            .alsoCalled("diagonalize", "diagonalise")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(StateSpaceReader.TIME_BASE)
            .takes(GivenSpec.choice("blocks", Keyword.of("complex"), Keyword.of("real")))
            .requires("A")
            .ignores("B", "C", "D")
            .answer("J", AnswerType.MATRIX.upTo(JordanForms.FORM), JordanFormCheck::form)
            .means("the Jordan form")
            .answer("S", AnswerType.MATRIX.upTo(JordanForms.BASIS), JordanFormCheck::basis)
            .means("a matrix with J = SAS⁻¹")
            .needs(StructureRules.INVERT_EIGENVECTORS)
            .after("J")
            .results(
                    ResultSpec.CHARACTERISTIC_POLYNOMIAL,
                    ResultSpec.RANK,
                    new ResultSpec("eigenvector", AnswerType.of(Multiples.OF_VECTOR)))
            .slips(() -> SystemSlips.OF_FUNCTIONS)
            .results(new ResultSpec("blocks", AnswerType.COUNT))
            .each(Possible.from(1).upToHeightOf("A"), "blocks")
            .example("A", "[0 1; -0.25 1]")
            .build();

    private JordanFormKind() {}
}
