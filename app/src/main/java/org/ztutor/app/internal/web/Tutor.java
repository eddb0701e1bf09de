package org.ztutor.app.internal.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;
import org.ztutor.templates.Wording;

/** The calls behind Solve and Practise. */
final class Tutor {
    private static final int REMEMBERED = 64;

    private final Site site;
    private final Templates templates;
    private final Renderer renderer;
    private final Map<Source, Solution> recent = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Source, Solution> eldest) {
            return size() > REMEMBERED;
        }
    });

    /** A problem, to be set in a column so many em wide. */
    record Setting(Source source, double width) {}

    record Page(SolutionTree.Task task, String glyphs) {}

    /**
     * @param part the id of a part, or empty
     * @param step a step's number, such as 2.1, or empty for a final answer
     */
    record Attempt(Source source, String part, String step, Map<String, String> typed, double width) {}

    /** {@code reading} and {@code feedback} are HTML. */
    record Mark(String name, String reading, String verdict, String feedback, String mistake, int column) {}

    record Marking(List<Mark> marks, String glyphs) {}

    Tutor(Site site) {
        this.site = site;
        templates = Templates.of(site.options().templates());
        renderer = Renderer.of(site.options());
    }

    Page read(Setting setting) {
        SolutionTree exposition = exposition(setting.width());
        return new Page(exposition.stated(solution(setting.source())), exposition.glyphs());
    }

    Page work(Setting setting) {
        SolutionTree exposition = exposition(setting.width());
        Solution solution = solution(setting.source());
        // A drawn problem is for practice, and its working is shown only step by step.
        return new Page(
                exposition.worked(setting.source().template().isEmpty() ? solution : solution.asSet()),
                exposition.glyphs());
    }

    Download pdf(Source source) {
        Solution solution = solution(source);
        renderer.checkProblem(solution.problem(), Format.PDF);
        Document document = new Document(Heading.NONE, View.SOLUTIONS, List.of(Item.of(solution)));
        return new Download("application/pdf", renderer.render(document, Format.PDF));
    }

    /** How the attempt is read, with no word on whether it is right. */
    Marking echo(Attempt attempt) {
        Solution solution = part(attempt);
        SolutionTree exposition = exposition(attempt.width());
        List<Mark> marks = new ArrayList<>();
        attempt.typed().forEach((name, typed) -> {
            List<Line> reading = Judge.read(solution, wanted(solution, attempt, name), Given.of(typed));
            marks.add(new Mark(name, exposition.lines(reading, exposition.wording(solution)), "", "", "", 0));
        });
        return new Marking(marks, exposition.glyphs());
    }

    Marking judge(Attempt attempt) {
        Solution solution = part(attempt);
        Map<String, Given> typed = new LinkedHashMap<>();
        attempt.typed().forEach((name, text) -> typed.put(name, Given.of(text)));
        List<Judgement> judgements = new ArrayList<>();
        if (attempt.step().isEmpty()) {
            judgements.addAll(Judge.answers(solution, typed));
        } else {
            typed.forEach(
                    (name, given) -> judgements.add(Judge.result(solution, wanted(solution, attempt, name), given)));
        }
        SolutionTree exposition = exposition(attempt.width());
        Wording wording = exposition.wording(solution);
        List<Mark> marks = judgements.stream()
                .map(judgement -> new Mark(
                        judgement.name(),
                        exposition.lines(judgement.reading(), wording),
                        judgement.verdict().word(),
                        exposition.feedback(judgement, wording),
                        judgement.mistake().orElse(""),
                        judgement.column()))
                .toList();
        return new Marking(marks, exposition.glyphs());
    }

    private Solution part(Attempt attempt) {
        Solution whole = solution(attempt.source());
        return attempt.part().isEmpty()
                ? whole
                : whole.parts().stream()
                        .filter(part -> part.problem().id().equals(attempt.part()))
                        .findFirst()
                        .orElseThrow(Tutor::noSuchBox);
    }

    private static Answer wanted(Solution solution, Attempt attempt, String name) {
        List<Answer> answers = solution.answers();
        List<Step> steps = solution.steps();
        for (String number :
                attempt.step().isEmpty() ? new String[0] : attempt.step().split("\\.")) {
            if (!number.matches("[1-9]\\d{0,5}") || Integer.parseInt(number) > steps.size()) {
                throw noSuchBox();
            }
            Step step = steps.get(Integer.parseInt(number) - 1);
            answers = step.results();
            steps = step.substeps();
        }
        return answers.stream()
                .filter(answer -> answer.name().equals(name))
                .findFirst()
                .orElseThrow(Tutor::noSuchBox);
    }

    private static InputException noSuchBox() {
        return new InputException("this problem asks for no such value; reload the page");
    }

    private SolutionTree exposition(double width) {
        return new SolutionTree(templates, site.options(), width);
    }

    /** Solved outside the lock, so that a slow problem holds up no other. */
    private Solution solution(Source source) {
        Solution solution = recent.get(source);
        if (solution == null) {
            solution = source.solve(site.bank());
            if (source.images().isEmpty()) {
                recent.put(source, solution);
            }
        }
        return solution;
    }
}
