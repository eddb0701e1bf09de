package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;
import org.ztutor.generator.Scheme;

/** Decides which answers of one problem or part are asked, under what words and for how many marks. */
final class AnswerForm {
    private final Solution leaf;
    private final Labels labels;

    AnswerForm(Solution leaf, Labels labels) {
        this.leaf = leaf;
        this.labels = labels;
    }

    /** @param shared the givens that stand before the parts */
    List<Asked> answers(List<Line> shared) {
        GivenNumbers givens = new GivenNumbers(
                Stream.concat(shared.stream(), leaf.statement().lines().stream())
                        .toList(),
                labels);
        List<Prompt.Quizzed> all = Judge.quizzed(leaf);
        Map<String, BigDecimal> marks = Scheme.of(leaf).ofAnswers();
        List<Asked> answers = new ArrayList<>();
        for (Prompt.Quizzed quizzed : all) {
            String name = quizzed.answer().name();
            Prompt prompt = Judge.prompt(leaf, quizzed.answer());
            long sharing = all.stream()
                    .filter(other -> other.standsFor().equals(quizzed.standsFor()))
                    .count();
            String rule = quizzed.answer().value() instanceof Value.Range
                    ? labels.word("rule-range")
                    : labels.anyOf("rule-" + leaf.kind()).orElse(labels.word("rule"));
            Asked asked = new Fields(quizzed, prompt, labels, givens)
                    .asked(
                            name,
                            meaning(quizzed, prompt),
                            rule,
                            marks.getOrDefault(quizzed.standsFor(), BigDecimal.ONE)
                                    .divide(BigDecimal.valueOf(sharing), MathContext.DECIMAL32));
            if (!asked.fields().isEmpty()
                    && all.stream().noneMatch(other -> isSampledIn(other.answer(), quizzed.answer()))) {
                answers.add(asked);
            }
        }
        return answers;
    }

    /** The first samples are not asked a second time beside their sequence. */
    private static boolean isSampledIn(Answer sequence, Answer list) {
        return sequence.value() instanceof Value.Sequence
                && Trees.shown(sequence.label()) instanceof Expr.Apply whole
                && list.label() instanceof Expr.Tuple names
                && names.items().get(0).equals(new Expr.Apply(whole.name(), Exprs.ZERO));
    }

    private String meaning(Prompt.Quizzed quizzed, Prompt prompt) {
        Answer answer = quizzed.answer();
        // These are asked by symbols, whatever their prompts.
        boolean lettered = answer.value() instanceof Value.Range
                || answer.value() instanceof Value.Equation
                || answer.label() instanceof Expr.Tuple;
        String ofKind = "is-" + leaf.kind() + "-" + answer.name();
        if (prompt.label() instanceof Expr.Word && !lettered) {
            return labels.anyOf(ofKind).orElse("");
        }
        boolean standIn = leaf.answer(answer.name())
                .filter(own -> !own.label().equals(answer.label()))
                .isPresent();
        return standIn
                ? labels.anyOf("is-shared-" + leaf.kind()).orElse(labels.word("is-shared"))
                : labels.anyOf(ofKind, "is-" + answer.name()).orElse("");
    }

    /** Names the sketches that the question may ask for; empty if there are none. */
    String unmarked() {
        String sketches = leaf.steps().stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.shown().stream())
                .flatMap(block -> block instanceof Block.Picture picture
                        ? labels.anyOf("sketch-" + picture.caption()).stream()
                        : Stream.empty())
                .distinct()
                .collect(Collectors.joining(", "));
        return sketches.isEmpty() ? "" : labels.word("unmarked") + " " + sketches + ".";
    }
}
