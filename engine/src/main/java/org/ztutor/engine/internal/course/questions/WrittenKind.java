package org.ztutor.engine.internal.course.questions;

import java.util.List;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

/** The kind {@code written}. */
public final class WrittenKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "written", "Written answer", Topic.QUESTIONS, WrittenKind::solve, QuestionCheck::new)
            .alsoCalled("essay")
            .takes(OwnWords.TEXT)
            .takes(GivenSpec.of("answer", "model answer", OwnWords.PROSE).alsoCalled("model-answer"))
            .requires("text")
            .answer("answer", AnswerType.WRITTEN, QuestionCheck::modelAnswer)
            .means("the model answer")
            .example("text", "Why is a signal filtered before it is sampled?")
            .example(
                    "answer",
                    "Whatever lies above the Nyquist frequency folds into the band, and cannot be removed later.")
            .build();

    private WrittenKind() {}

    private static Derivation solve(Givens givens) {
        OwnWords.readQuestion(givens);
        List<Block.Passage> model = OwnWords.text(givens, "answer").stream().toList();
        return new Derivation(
                List.of(QuestionRules.MARK_BY_HAND
                        .step()
                        .fact("modelled", !model.isEmpty())
                        .build()),
                List.of(Answer.of("answer", Exprs.word("written-answer"), new Value.Words(model))));
    }
}
