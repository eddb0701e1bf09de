package org.ztutor.engine.internal.course.states.realization;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.states.Realizations;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.ContinuousSystem;

/** The kind {@code realize}. */
public final class RealizeKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "realize", "State-space realization", Topic.STATE_SPACE, RealizeSolver::solve, RealizeCheck::new)
            .alsoCalled("realise", "realization", "realisation", "canonical-form")
            .takes(ContinuousSystem.GIVENS)
            .takes(GivenSpec.choice(
                    "form",
                    Keyword.of("controllable", "controller", "companion", "phase-variable"),
                    Keyword.of("observable", "observer"),
                    Keyword.of("diagonal", "modal", "parallel"),
                    Keyword.of("jordan")))
            .requires("G", "equation", "A")
            .answer("A", AnswerType.MATRIX.upTo(Realizations.CANONICAL), RealizeCheck::stateMatrix)
            .means("state matrix")
            .needs(RealizationRules.COLLECT_MATRICES)
            .answer("B", AnswerType.INPUT_MATRIX.upTo(Realizations.CANONICAL), RealizeCheck::inputMatrix)
            .means("input matrix")
            .needs(RealizationRules.COLLECT_MATRICES)
            .answer("C", AnswerType.MATRIX.upTo(Realizations.CANONICAL), RealizeCheck::outputMatrix)
            .means("output matrix")
            .needs(RealizationRules.COLLECT_MATRICES)
            .answer("D", AnswerType.FEEDTHROUGH, RealizeCheck::feedthrough)
            .means("feedthrough")
            .needs(RealizationRules.COLLECT_MATRICES)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .extras(RealizationRules.DRAW_REALIZATION)
            .slips(() -> Slips.of(SystemSlips.OF_FUNCTIONS, RealizationSlips.OF_COMPANION))
            .example("G", "(z+1)/(z^2+1.3z+0.4)")
            .example("form", "diagonal")
            .build();

    private RealizeKind() {}
}
