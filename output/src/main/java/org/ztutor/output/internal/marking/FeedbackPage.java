package org.ztutor.output.internal.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.bank.Cover;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.generator.Slot;
import org.ztutor.generator.Student;
import org.ztutor.output.internal.Csv;
import org.ztutor.output.internal.page.ReportPages;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;
import org.ztutor.templates.Wording;

/** One student's marks, answers and slips, beside the questions and the right answers. It holds nothing of anybody else. */
record FeedbackPage(Cover cover, Templates templates) {
    static String nameFor(Student student) {
        return "feedback/" + student.fileName() + ".html";
    }

    Document of(Examiner.Marked marked) {
        List<Item> items = new ArrayList<>();
        for (Solution solution : marked.solutions()) {
            List<Outcome> outcomes = marked.outcomes().stream()
                    .filter(outcome -> outcome.slot().question() == items.size())
                    .toList();
            items.add(ReportPages.annotated(
                    solution,
                    templates.word("page-question") + " "
                            + outcomes.get(0).slot().number(),
                    outcomes.stream()
                            .map(outcome -> steps(outcome, marked.leafOf(outcome.slot())))
                            .toList()));
        }
        Student student = marked.paper().student();
        String most = Csv.number(Slot.mostOf(marked.paper()));
        String score = marked.grade()
                .total()
                .map(total -> Csv.number(total) + " " + templates.word("page-of") + " " + most + " "
                        + templates.word("page-marks"))
                .orElse(templates.word("marking-unfinished"));
        return new Document(
                heading(
                        cover,
                        score,
                        student.name(),
                        student.hasOwnId() ? student.id() : "",
                        marked.paper().code()),
                View.SOLUTIONS,
                items);
    }

    static Heading heading(Cover cover, String subject, String name, String id, String code) {
        return new Heading(
                cover.title() + ": " + subject,
                cover.institution(),
                cover.course(),
                cover.date(),
                "",
                "",
                name,
                id,
                code,
                false,
                cover.language(),
                cover.logo());
    }

    private List<Step> steps(Outcome outcome, Solution leaf) {
        Wording wording = templates.wording(leaf.notation());
        List<Step> steps = new ArrayList<>();
        outcome.answers().forEach(judged -> steps.add(step(judged, leaf, wording)));
        boolean allRight = outcome.answers().size()
                        == leaf.answers().stream().filter(Answer::asked).count()
                && outcome.answers().stream().allMatch(judged -> judged.is(Judgement.Verdict.CORRECT));
        Step right = ReportPages.showingAnswers(Step.of("marking-right-answer"), leaf)
                .fact(
                        "model",
                        leaf.answers().stream()
                                .anyMatch(answer -> Judge.prompt(leaf, answer).shape() == Prompt.Shape.WRITTEN))
                .build();
        if (!allRight && !right.blocks().isEmpty()) {
            steps.add(right);
        }
        Step.Builder mark = Step.of("marking-mark")
                .fact("most", Csv.number(outcome.slot().most()))
                .fact("byPerson", outcome.byPerson())
                .fact("typed", !outcome.answers().isEmpty());
        outcome.mark().ifPresent(given -> mark.fact("mark", Csv.number(given)));
        outcome.answers().stream()
                .filter(judged -> judged.judgement().filter(Judgement::follows).isPresent())
                .map(Outcome.Judged::earned)
                .reduce(BigDecimal::add)
                .ifPresent(kept -> mark.fact("followed", Csv.number(kept)));
        steps.add(mark.build());
        return steps;
    }

    private Step step(Outcome.Judged judged, Solution leaf, Wording wording) {
        Expr label = Judge.prompt(leaf, judged.answer()).label();
        if (judged.judgement().isEmpty() || judged.is(Judgement.Verdict.UNCHECKED)) {
            return Step.of("marking-unjudged")
                    .fact("label", label)
                    .fact("named", !label.equals(Exprs.BLANK))
                    .fact("typed", judged.typed().replaceAll("\\p{C}", " "))
                    .build();
        }
        Judgement judgement = judged.judgement().get();
        Step.Builder step = wording.step(judgement).reopened();
        // This finding tells a student to go on trying.
        return (judgement.finding().equals("not-right") ? step.fact("finding", "wrong") : step).build();
    }
}
