package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code lyapunov}. */
public final class LyapunovKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "lyapunov", "Lyapunov equation", Topic.STATE_DESIGN, LyapunovSolver::solve, LyapunovCheck::new)
            .alsoCalled("liapunov", "lyapunov-equation")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(GivenSpec.of("Q", "weight matrix", GivenType.SQUARE_MATRIX))
            .requires("A")
            .byDefault("Q", "I")
            .ignores("B", "C", "D")
            .answer("P", AnswerType.MATRIX, LyapunovCheck::solution)
            .means("the solution of AᵀPA − P = −Q, or none")
            .needs(StructureRules.LYAPUNOV_SINGULAR)
            .answer("stable", LyapunovCheck::stable)
            .means("whether it is asymptotically stable")
            .needs(
                    StructureRules.SYLVESTER_TEST,
                    StructureRules.WEIGHT_NOT_DEFINITE,
                    StructureRules.LYAPUNOV_VERDICT,
                    StructureRules.CHECK_EIGENVALUES)
            .after("P")
            .only("when it does not depend on a letter; put in a number, or ask for conditions")
            .answer("conditions", LyapunovCheck::conditions)
            .means("the minors that are positive where it is stable")
            .needs(StructureRules.SYLVESTER_TEST, StructureRules.LYAPUNOV_CONDITIONS)
            .after("P")
            .only("when the verdict depends on a letter in A; ask for stable")
            .slips(() -> StructureSlips.LYAPUNOV_TRANSPOSED)
            .example("A", "[0 1; -0.5 -1]")
            .build();

    private LyapunovKind() {}
}
