package org.ztutor.engine.internal.course.questions;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** The kind {@code theory}. The engine knows a card by name alone; its words are wording. */
public final class TheoryKind {
    private static final String ABOUT = "about";
    private static final String TASK = "task";
    private static final List<String> CARDS = List.of(
            """
            z-transform transform-table linearity shift-theorems scaling-theorem multiplication-by-n
            sums-and-differences initial-value-theorem final-value-theorem convolution-theorem laplace-to-z
            polynomial-roots partial-fractions inverse-by-table long-division inversion-integral checking-results
            difference-equations solving-by-transform characteristic-roots particular-solution convolution-sum
            transfer-function poles-and-zeros zeroing-inputs impulse-sampling sampled-spectrum aliasing
            sampling-theorem ideal-filter zero-order-hold first-order-hold quantization s-to-z-mapping
            hold-equivalent hold-table impulse-invariance rectangular-rules tustin-rule prewarping
            pole-zero-matching starring closed-loop modified-z-transform stability-by-poles bibo-stability jury-test
            routh-test stable-gains frequency-response error-constants internal-model-principle angle-and-magnitude
            root-locus nyquist-criterion w-plane stability-margins step-response-measures
            second-order-specifications root-locus-design lead-compensator lag-compensator crossover-design
            pid-controller ziegler-nichols direct-design deadbeat-control dahlin-controller diophantine-equation
            state-space-model inverse-and-rank canonical-forms modal-form similarity eigenvalues jordan-form
            cayley-hamilton matrix-exponential sampled-state-model state-response controllability observability
            hautus-test kalman-decomposition definiteness lyapunov-theorem state-feedback pole-placement
            ackermann-formula integral-action prediction-observer current-observer reduced-observer
            separation-principle lqr kalman-filter"""
                    .split("\\s+", -1));

    public static final Contract<?> CONTRACT = Contract.of(
                    "theory", "State or derive a result", Topic.QUESTIONS, TheoryKind::solve, QuestionCheck::new)
            .takes(GivenSpec.of(
                            ABOUT,
                            "theory card",
                            new GivenType.Choice(
                                    CARDS.stream().map(name -> Keyword.of(name)).toList()))
                    .alsoCalled("card"))
            .takes(GivenSpec.choice(TASK, Keyword.of("state"), Keyword.of("derive", "prove")))
            .takes(OwnWords.TEXT)
            .requires("about")
            .byDefault("text", "the usual question")
            .answer("answer", AnswerType.WRITTEN, QuestionCheck::modelAnswer)
            .means("the model answer, from the card")
            .example(ABOUT, "final-value-theorem")
            .example(TASK, "derive")
            .build();

    private TheoryKind() {}

    private static Derivation solve(Givens givens) {
        String card = card(givens);
        String task = givens.choice(TASK);
        OwnWords.text(givens, OwnWords.TEXT.key());
        givens.statement().facts().fact(ABOUT, card).fact(TASK, task);
        return new Derivation(
                Stream.of("statement", "conditions", "why")
                        .limit(task.equals("derive") ? 3 : 2)
                        .map(side -> QuestionRules.RECALL_THEORY
                                .step()
                                .fact(ABOUT, card)
                                .fact("side", side)
                                .build())
                        .toList(),
                List.of(Answer.of("answer", Exprs.word("written-answer"), new Value.Words(List.of()))));
    }

    /** The card of this name, or the only one whose name holds these words. */
    private static String card(Givens givens) {
        if (!givens.has(ABOUT)) {
            throw givens.refusal(
                    ABOUT,
                    "theory needs about, the name of a card, such as final-value-theorem; ztutor theory lists them");
        }
        String typed = givens.text(ABOUT);
        String name = Spelling.normal(typed.replaceAll("['’]s\\b", "")).replaceFirst("^the-", "");
        List<String> fitting = CARDS.contains(name)
                ? List.of(name)
                : CARDS.stream()
                        .filter(card -> ("-" + card + "-").contains("-" + name + "-"))
                        .toList();
        if (fitting.size() != 1) {
            throw givens.refusal(
                    ABOUT,
                    fitting.isEmpty()
                            ? "there is no card '" + typed + "'; "
                                    + Spelling.advice(name, CARDS, "ztutor theory lists them")
                            : "several cards fit '" + typed + "'; name one of " + String.join(", ", fitting));
        }
        givens.note(ABOUT, Given.of(fitting.get(0)));
        return fitting.get(0);
    }
}
