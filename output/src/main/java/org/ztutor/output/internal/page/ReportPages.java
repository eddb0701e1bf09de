package org.ztutor.output.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;
import org.ztutor.templates.Cards;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Report;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;
import org.ztutor.templates.Wording;

/** Lays a report out like worked solutions whose steps are the judgements. Only what those steps show reaches the page. */
public final class ReportPages {
    private final Templates templates;
    private final UnaryOperator<String> settable;
    private int asked;
    private int correct;

    private ReportPages(Templates templates, UnaryOperator<String> settable) {
        this.templates = templates;
        this.settable = settable;
    }

    /** @param settable makes what a student typed fit the format's fonts */
    public static Document of(Report report, Templates templates, UnaryOperator<String> settable) {
        ReportPages pages = new ReportPages(templates, settable);
        List<Item> items = report.entries().stream().map(pages::item).toList();
        String score = ": " + pages.correct + " " + templates.word("page-of") + " " + pages.asked + " "
                + templates.word("verdict-correct");
        String title = report.title().isEmpty() ? templates.word("page-title-check") : report.title();
        return new Document(Heading.titled(pages.asked > 1 ? title + score : title), View.SOLUTIONS, items);
    }

    private Item item(Report.Entry entry) {
        if (!(entry.item() instanceof Item.Solved solved)) {
            return entry.item();
        }
        Solution whole = solved.solution();
        return Item.of(annotated(
                whole,
                whole.paperStatement(),
                IntStream.range(0, whole.leaves().size())
                        .mapToObj(i -> judged(whole.leaves().get(i), entry, i))
                        .toList()));
    }

    /** A question under this label, with these steps in place of the working of each of its leaves. */
    public static Item.Solved annotated(Solution whole, String label, List<List<Step>> steps) {
        return Item.of(annotated(whole, Cards.labelled(whole.paperStatement(), label), steps));
    }

    /** A step that shows the right answers. */
    public static Step.Builder showingAnswers(Step.Builder step, Solution leaf) {
        return step.show(FinalAnswers.blocks(leaf));
    }

    /** Steps under a label, with no question above them. */
    public static Item.Solved section(String label, List<Step> steps) {
        Step nothing = Step.of(Solution.MULTI_PART).build();
        return annotated(
                new Solution(
                        Problem.of(Solution.MULTI_PART),
                        Solution.MULTI_PART,
                        Map.of(),
                        nothing,
                        List.of(),
                        List.of(),
                        Notation.DECIMALS,
                        List.of()),
                label,
                List.of(steps));
    }

    private static Solution annotated(Solution whole, Step statement, List<List<Step>> steps) {
        return withSteps(
                whole,
                statement,
                whole.parts().isEmpty() ? steps.get(0) : List.of(),
                IntStream.range(0, whole.parts().size())
                        .mapToObj(i -> withSteps(
                                whole.parts().get(i), whole.parts().get(i).paperStatement(), steps.get(i), List.of()))
                        .toList());
    }

    private List<Step> judged(Solution solution, Report.Entry entry, int part) {
        List<Judgement> judgements = entry.judgements().get(part);
        List<LineJudgement> working = entry.workingOf(part);
        Wording wording = templates.wording(solution.notation());
        List<Step> steps = new ArrayList<>(
                judgements.stream().map(wording::step).map(this::fitted).toList());
        for (Answer answer : solution.answers()) {
            Expr label = Judge.prompt(solution, answer).label();
            if (answer.asked()
                    && (working.isEmpty() || !judgements.isEmpty())
                    && Judge.prompt(solution, answer).shape() != Prompt.Shape.WRITTEN
                    && judgements.stream()
                            .noneMatch(judgement -> judgement.label().equals(label))) {
                steps.add(Step.of("not-attempted")
                        .fact("label", label)
                        .fact("name", answer.name())
                        .build());
            }
        }
        asked += steps.size()
                - (int) judgements.stream()
                        .filter(judgement -> judgement.verdict() == Judgement.Verdict.UNCHECKED)
                        .count();
        correct += (int) judgements.stream()
                .filter(judgement -> judgement.verdict() == Judgement.Verdict.CORRECT)
                .count();
        steps.addAll(0, working.stream().map(wording::step).map(this::fitted).toList());
        return steps;
    }

    private Step fitted(Step step) {
        Map<String, Fact> facts = new HashMap<>(step.facts());
        facts.replaceAll((name, fact) ->
                fact instanceof Fact.Keyword text ? new Fact.Keyword(settable.apply(text.value())) : fact);
        return new Step(step.rule(), facts, step.blocks(), List.of(), List.of(), List.of());
    }

    private static Solution withSteps(Solution solution, Step statement, List<Step> steps, List<Solution> parts) {
        return new Solution(
                solution.problem(),
                solution.kind(),
                solution.given(),
                statement,
                steps,
                List.of(),
                // No working is shown, so the digits that it needs are not.
                new Notation(
                        solution.notation().decimals(),
                        Notation.DEFAULT_DIGITS,
                        solution.notation().symbols()),
                parts);
    }
}
