package org.ztutor.app.internal.web;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Scheme;
import org.ztutor.generator.Slot;
import org.ztutor.templates.Wording;

/** One question of one student's, as its marker sees it. */
final class SchemeSheet {
    private final Solution whole;
    private final List<Slot> slots;
    private final SolutionTree tree;

    /**
     * @param scheme HTML
     * @param values those that a student may have got wrong, in the order of the working
     */
    record Part(String slot, String scheme, List<Wanted> values) {}

    record Wanted(String label, String step, String shape) {}

    record Page(List<Part> parts, String glyphs) {}

    /** How a later point of the scheme fares. */
    enum Fate {
        CHANGED,
        SAME,
        UNKNOWN
    }

    /** @param value HTML: the result's label alone, if its fate is unknown */
    record Later(String slot, Fate fate, String value) {}

    /** @param slip whether a known slip gives the value */
    record Followed(
            String verdict,
            boolean slip,
            String reading,
            String feedback,
            int column,
            List<Later> later,
            String glyphs) {}

    SchemeSheet(Exam.Paper paper, int question, SolutionTree tree) {
        this.tree = tree;
        slots = Slot.of(paper).stream()
                .filter(slot -> slot.question() == question)
                .toList();
        if (slots.isEmpty()) {
            throw noSuchValue();
        }
        whole = paper.questions().get(question).solution();
    }

    Page page(BigDecimal followThrough) {
        List<Part> parts = slots.stream()
                .map(slot -> {
                    Solution leaf = whole.leaves().get(slot.part());
                    Wording wording = tree.wording(leaf);
                    return new Part(
                            slot.name(),
                            tree.scheme(leaf, followThrough),
                            valuesOf(leaf).entrySet().stream()
                                    .map(value -> {
                                        Prompt prompt = Judge.prompt(leaf, value.getKey());
                                        return new Wanted(
                                                wording.textPrinter().print(prompt.label()),
                                                wording.title(value.getValue()).text(),
                                                prompt.shape().name().toLowerCase(Locale.ROOT));
                                    })
                                    .toList());
                })
                .toList();
        return new Page(parts, tree.glyphs());
    }

    /** @param value its place among the {@link Part#values} */
    Followed follow(int part, int value, String typed) {
        if (part < 0 || part >= slots.size() || value < 0) {
            throw noSuchValue();
        }
        Solution leaf = whole.leaves().get(part);
        Answer result = valuesOf(leaf).keySet().stream().skip(value).findFirst().orElseThrow(SchemeSheet::noSuchValue);
        Judgement judgement = Judge.result(leaf, result, Given.of(typed));
        Wording wording = tree.wording(leaf);
        List<Set<Answer>> marked = whole.leaves().stream()
                .map(each -> Scheme.of(each).points().stream()
                        .flatMap(point -> point.results().stream())
                        .collect(Collectors.toSet()))
                .toList();
        List<Later> later = judgement.verdict() != Judgement.Verdict.INCORRECT
                ? List.of()
                : Judge.consequences(whole, part, result, Given.of(typed)).stream()
                        .filter(each -> marked.get(each.part()).contains(each.result())
                                && !(each.result().value() instanceof Value.Words))
                        .map(this::later)
                        .toList();
        return new Followed(
                judgement.verdict().word(),
                judgement.mistake().isPresent(),
                tree.lines(judgement.reading(), wording),
                tree.feedback(judgement.citingUpTo(0), wording),
                judgement.column(),
                later,
                tree.glyphs());
    }

    private Later later(Judge.Consequence consequence) {
        Solution leaf = whole.leaves().get(consequence.part());
        Answer result = consequence.result();
        Value value = consequence.value();
        String slot = slots.get(consequence.part()).name();
        Expr label = Judge.prompt(leaf, result).label();
        return value == null || value.equals(result.value())
                ? new Later(slot, value == null ? Fate.UNKNOWN : Fate.SAME, tree.inline(label, tree.wording(leaf)))
                : new Later(
                        slot,
                        Fate.CHANGED,
                        tree.lines(Answers.lines(Answer.of(result.name(), label, value)), tree.wording(leaf)));
    }

    /** The results of the scheme's points and of the substeps on the way, each with its step. */
    private static Map<Answer, Step> valuesOf(Solution leaf) {
        Map<Answer, Step> values = new LinkedHashMap<>();
        for (Scheme.Point point : Scheme.of(leaf).points()) {
            point.step().substeps().forEach(step -> step.results().stream()
                    .filter(result -> !point.results().contains(result))
                    .forEach(result -> values.putIfAbsent(result, step)));
            point.results().forEach(result -> values.putIfAbsent(result, point.step()));
        }
        values.keySet().removeIf(result -> result.value() instanceof Value.Words);
        return values;
    }

    private static InputException noSuchValue() {
        return new InputException("this paper has no such question or value; find the student again");
    }
}
