package org.ztutor.engine.internal.course.questions;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;

/** The kind {@code choice}. */
public final class ChoiceKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "choice", "Multiple choice", Topic.QUESTIONS, ChoiceSolver::solve, QuestionCheck::new)
            .alsoCalled("multiple-choice")
            .takes(OwnWords.TEXT)
            .takes(GivenSpec.of("options", "what to choose from", new GivenType.Prose("list of texts")))
            .takes(GivenSpec.of("answer", "the right option", new GivenType.Prose("its number from 1, or several")))
            .takes(GivenSpec.of("explanation", "why, for the key", OwnWords.PROSE))
            .takes(GivenSpec.of("shuffle", "another order for each student", new GivenType.DealingFlag()))
            .requires("text")
            .requires("options")
            .requires("answer")
            .answer("option", AnswerType.OPTION, QuestionCheck::rightOptions)
            .means("the letters of the right options, as in A, C")
            .example("text", "Where do the poles of a stable discrete-time system lie?")
            .example("options", "[in the left half-plane, inside the unit circle, on the real axis]")
            .example("answer", "2")
            .build();

    private ChoiceKind() {}
}
