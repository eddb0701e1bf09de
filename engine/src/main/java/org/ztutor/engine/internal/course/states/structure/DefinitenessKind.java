package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;

/** The kind {@code definiteness}. */
public final class DefinitenessKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "definiteness",
                    "Definiteness of a matrix",
                    Topic.STATE_DESIGN,
                    DefinitenessSolver::solve,
                    DefinitenessCheck::new)
            .alsoCalled("positive-definite", "sylvester", "quadratic-form")
            .takes(GivenSpec.of("P", "matrix to classify", GivenType.SQUARE_MATRIX)
                    .alsoCalled("Q", "matrix"))
            .takes(GivenSpec.of(
                            QuadraticForm.KEY, "quadratic form, in place of P", GivenType.function("V", "x1, x2, ..."))
                    .alsoCalled("V(x)", "form"))
            .requires("P", "V")
            .answer(
                    "definiteness",
                    AnswerType.oneOf(
                                    "positive-definite",
                                    "positive-semidefinite",
                                    "negative-definite",
                                    "negative-semidefinite",
                                    "indefinite")
                            .upTo(new SignWords()),
                    DefinitenessCheck::definiteness)
            .means("its class, such as positive-definite")
            .only("when the matrix holds no letter; put in a number, or ask for conditions")
            .answer("conditions", DefinitenessCheck::conditions)
            .means("the minors that are positive where it is positive definite")
            .only("when the matrix holds a letter; ask for definiteness")
            .slips(() -> Slips.of(
                    DefinitenessSlips.NOT_SYMMETRIZED, DefinitenessSlips.LEADING_ONLY, DefinitenessSlips.ALL_NEGATIVE))
            .example("P", "[1 0.5; 0.5 1]")
            .build();

    private DefinitenessKind() {}
}
