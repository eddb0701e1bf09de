package org.ztutor.app.internal.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** The calls that judge what a student types: answers, results of steps, and lines of working. */
final class Marker {
    private final Tutor tutor;

    /**
     * What the boxes of one form hold.
     *
     * @param part the id of a part, or empty
     * @param step a step's number, such as 2.1, or empty for the final answers
     */
    record Entry(String part, String step, Map<String, String> typed) {}

    /**
     * An {@link Entry} to be judged.
     *
     * @param entries what was judged before in this problem, oldest first, from which the attempt may follow
     * @param shown how many main steps of the part the student has seen
     */
    record Attempt(
            Source source,
            String part,
            String step,
            Map<String, String> typed,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<Entry> entries,
            @JsonSetter(nulls = Nulls.AS_EMPTY) int shown,
            double width) {
        Entry entry() {
            return new Entry(part, step, typed);
        }
    }

    /**
     * {@code reading} and {@code feedback} are HTML.
     *
     * @param said the feedback as plain text that cites no step, for the student's list of slips
     * @param card what to read about a wrong answer, or empty
     */
    record Mark(
            String name,
            String reading,
            String verdict,
            boolean follows,
            String feedback,
            String mistake,
            String said,
            String card,
            int column) {}

    record Marking(List<Mark> marks, String glyphs) {}

    /** A student's own working for a problem or one part. */
    record Script(Source source, String part, List<String> lines, double width) {}

    /** Like a {@link Mark}; {@code word} is the verdict as it is printed. */
    record MarkedLine(
            String typed, String reading, String verdict, String word, String feedback, String said, String card) {}

    record MarkedScript(List<MarkedLine> lines, String glyphs) {}

    Marker(Tutor tutor) {
        this.tutor = tutor;
    }

    /** How the attempt is read, with no word on whether it is right. */
    Marking echo(Attempt attempt) {
        WebServer.limit(attempt.typed());
        Solution solution = part(tutor.solution(attempt.source()), attempt.part());
        SolutionTree tree = tutor.exposition(attempt.width());
        List<Mark> marks = new ArrayList<>();
        attempt.typed().forEach((name, typed) -> {
            List<Line> reading = Judge.read(solution, wanted(solution, attempt.step(), name), Given.of(typed));
            marks.add(new Mark(name, tree.lines(reading, tree.wording(solution)), "", false, "", "", "", "", 0));
        });
        return new Marking(marks, tree.glyphs());
    }

    Marking judge(Attempt attempt) {
        WebServer.limit(List.of(attempt.typed(), attempt.entries()));
        Solution whole = tutor.solution(attempt.source());
        Solution solution = part(whole, attempt.part());
        SolutionTree tree = tutor.exposition(attempt.width());
        Wording wording = tree.wording(solution);
        Map<String, Judgement> together = together(whole, attempt);
        List<Mark> marks = new ArrayList<>();
        attempt.typed().forEach((name, typed) -> {
            Answer answer = wanted(solution, attempt.step(), name);
            Judgement judgement = Objects.requireNonNull(together.get(key(solution, answer)));
            if (!attempt.step().isEmpty() && !judgement.follows()) {
                judgement = Judge.result(solution, answer, Given.of(typed));
            }
            marks.add(new Mark(
                    name,
                    tree.lines(judgement.reading(), wording),
                    judgement.verdict().word(),
                    judgement.follows(),
                    tree.feedback(judgement.citingUpTo(attempt.shown()), wording),
                    judgement.mistake().orElse(""),
                    wording.feedback(judgement.citingUpTo(0)).text(),
                    card(solution, answer, judgement, tree),
                    judgement.column()));
        });
        return new Marking(marks, tree.glyphs());
    }

    MarkedScript working(Script script) {
        WebServer.limit(script.lines());
        Solution solution = part(tutor.solution(script.source()), script.part());
        SolutionTree tree = tutor.exposition(script.width());
        Wording wording = tree.wording(solution);
        List<MarkedLine> lines = Judge.working(solution, script.lines()).stream()
                .map(line -> {
                    LineJudgement.Hint hint = line.hint();
                    Prose feedback = wording.feedback(line);
                    return new MarkedLine(
                            line.typed(),
                            tree.lines(line.reading(), wording),
                            line.verdict().word(),
                            tree.word("line-" + line.verdict().word()),
                            tree.paragraph(feedback, wording),
                            "“" + line.typed().strip() + "”: " + feedback.text(),
                            hint == null ? "" : tree.card(hint.step()));
                })
                .toList();
        return new MarkedScript(lines, tree.glyphs());
    }

    /** The judgements in the attempt's part, by their keys, when all that the student has typed is judged at once. */
    private static Map<String, Judgement> together(Solution whole, Attempt attempt) {
        List<Solution> leaves = whole.leaves();
        List<Map<String, Given>> typed = leaves.stream()
                .<Map<String, Given>>map(leaf -> new LinkedHashMap<>())
                .toList();
        List<Entry> entries = new ArrayList<>(attempt.entries());
        entries.removeIf(
                entry -> entry.part().equals(attempt.part()) && entry.step().equals(attempt.step()));
        entries.add(attempt.entry());
        for (Entry entry : entries) {
            Solution leaf = part(whole, entry.part());
            entry.typed().forEach((name, text) -> typed.get(leaves.indexOf(leaf))
                    .put(key(leaf, wanted(leaf, entry.step(), name)), Given.of(text)));
        }
        return Judge.parts(whole, typed).get(leaves.indexOf(part(whole, attempt.part()))).stream()
                .collect(Collectors.toMap(Judgement::name, judgement -> judgement));
    }

    private static String key(Solution solution, Answer answer) {
        return Judge.results(solution).entrySet().stream()
                .filter(result -> result.getValue().equals(answer))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(answer.name());
    }

    /** That of the step where the slip is made, or else of the step that gives the answer. */
    private static String card(Solution solution, Answer answer, Judgement judgement, SolutionTree tree) {
        if (judgement.verdict() != Judgement.Verdict.INCORRECT || judgement.follows()) {
            return "";
        }
        Judgement.Place place = judgement.place();
        return place != null
                ? tree.card(place.step())
                : solution.steps().stream()
                        .filter(step -> step.flatten()
                                .flatMap(inner -> inner.results().stream())
                                .anyMatch(result -> result.name().equals(answer.name())))
                        .findFirst()
                        .map(tree::card)
                        .orElse("");
    }

    private static Solution part(Solution whole, String id) {
        return whole.leaves().stream()
                .filter(leaf -> whole.parts().isEmpty()
                        ? id.isEmpty()
                        : leaf.problem().id().equals(id))
                .findFirst()
                .orElseThrow(Marker::noSuchBox);
    }

    private static Answer wanted(Solution solution, String stepNumber, String name) {
        List<Answer> answers = solution.answers();
        List<Step> steps = solution.steps();
        for (String number : stepNumber.isEmpty() ? new String[0] : stepNumber.split("\\.")) {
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
                .orElseThrow(Marker::noSuchBox);
    }

    private static InputException noSuchBox() {
        return new InputException("this problem asks for no such value; reload the page");
    }
}
