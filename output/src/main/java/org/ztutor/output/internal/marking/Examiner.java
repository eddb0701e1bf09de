package org.ztutor.output.internal.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Question;
import org.ztutor.generator.Slot;
import org.ztutor.output.Grades;
import org.ztutor.output.internal.Csv;
import org.ztutor.output.internal.publish.Manifest;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Marks scripts. Any thread may use it. */
final class Examiner {
    /** So many solutions fit in memory. */
    private static final int MOST_SHARED = 1000;

    private final Manifest manifest;
    private final Templates templates;
    private final Options options;

    /** The problems that several students have, each solved once. */
    private final Map<Problem, Solution> shared = new ConcurrentHashMap<>();

    private final Set<Problem> repeated = new HashSet<>();

    /** @param disputed whether the manifest records other answers */
    private record Key(Solution solution, boolean disputed) {}

    /** @param solutions one for each question; none for an absent student */
    record Marked(
            Exam.Paper paper,
            Grades.Grade grade,
            List<Solution> solutions,
            List<Outcome> outcomes,
            List<Grades.Query> queries) {
        Solution leafOf(Slot slot) {
            return solutions.get(slot.question()).leaves().get(slot.part());
        }
    }

    Examiner(Manifest manifest, List<Script> scripts, Templates templates, Options options) {
        this.manifest = manifest;
        this.templates = templates;
        this.options = options;
        Map<Problem, Long> holders = scripts.stream()
                .flatMap(script -> script.paper().questions().stream())
                .collect(Collectors.groupingBy(Question::problem, Collectors.counting()));
        holders.entrySet().stream()
                .filter(held -> held.getValue() > 1)
                .sorted(Map.Entry.<Problem, Long>comparingByValue().reversed())
                .limit(MOST_SHARED)
                .forEach(held -> repeated.add(held.getKey()));
    }

    Marked mark(Script script) {
        Exam.Paper paper = script.paper();
        if (script.isAbsent()) {
            return new Marked(
                    paper,
                    new Grades.Grade(paper.student(), Map.of(), Grades.Standing.ABSENT),
                    List.of(),
                    List.of(),
                    List.of());
        }
        List<Key> keys = paper.questions().stream()
                .map(question -> keyOf(paper, question.problem()))
                .toList();
        List<Grades.Query> queries = new ArrayList<>(script.doubts());
        List<Outcome> outcomes = new ArrayList<>();
        Slot.of(paper).stream()
                .collect(Collectors.groupingBy(Slot::question, TreeMap::new, Collectors.toList()))
                .forEach((question, slots) -> outcomes.addAll(question(script, slots, keys.get(question), queries)));
        List<String> unmarked = outcomes.stream()
                .map(Outcome::slot)
                .filter(slot -> script.marksOf(slot).isEmpty()
                        && script.answersOf(slot).isEmpty()
                        && slot.most().signum() > 0)
                .map(Slot::name)
                .toList();
        if (!unmarked.isEmpty() && script.doubts().isEmpty()) {
            queries.add(new Grades.Query(
                    script.id(),
                    script.row(),
                    String.join(", ", unmarked),
                    "there is no mark" + (script.hasAnswers() ? ", and no column of typed answers" : ""),
                    "type one, or 0 if the question was not attempted",
                    true));
        }
        Map<String, BigDecimal> marks = new LinkedHashMap<>();
        outcomes.forEach(outcome ->
                outcome.mark().ifPresent(mark -> marks.put(outcome.slot().name(), mark)));
        boolean open = queries.stream().anyMatch(Grades.Query::open);
        return new Marked(
                paper,
                new Grades.Grade(paper.student(), marks, open ? Grades.Standing.OPEN : Grades.Standing.MARKED),
                keys.stream().map(Key::solution).toList(),
                outcomes,
                queries);
    }

    private Key keyOf(Exam.Paper paper, Problem problem) {
        // An unnamed variant is recorded under its letter, whoever sat it.
        String id =
                Roll.isUnnamed(manifest.exam()) ? paper.code() : paper.student().id();

        Predicate<Solution> isAsRecorded =
                solution -> manifest.answers().confirm(id, problem, solution, templates, options);
        Solution solution = repeated.contains(problem)
                ? shared.computeIfAbsent(problem, same -> Engine.solveAgain(problem, isAsRecorded))
                : Engine.solveAgain(problem, isAsRecorded);
        return new Key(solution, manifest.answers().contradict(id, problem, solution, templates, options));
    }

    private List<Outcome> question(Script script, List<Slot> slots, Key key, List<Grades.Query> queries) {
        List<Attempt> attempts = slots.stream()
                .map(slot -> new Attempt(script, slot, key.solution().leaves().get(slot.part())))
                .toList();
        List<Outcome> judged = judged(key, attempts);
        List<Outcome> outcomes = new ArrayList<>();
        for (Slot slot : slots) {
            Outcome outcome = judged.get(slot.part());
            if (!script.marksOf(slot).isEmpty()) {
                outcomes.add(new Outcome(slot, given(script, slot, queries), true, outcome.answers()));
            } else if (slot.most().signum() == 0) {
                outcomes.add(new Outcome(slot, Optional.of(BigDecimal.ZERO), false, outcome.answers()));
            } else {
                queries.addAll(attempts.get(slot.part()).queries());
                outcomes.add(outcome);
            }
        }
        return outcomes;
    }

    private List<Outcome> judged(Key key, List<Attempt> attempts) {
        Solution solution = key.solution();
        if (key.disputed()) {
            return attempts.stream()
                    .map(attempt -> attempt.failing(
                            "this release finds another answer than the manifest records",
                            "run exam again, which verifies and records the keys anew"))
                    .toList();
        }
        List<List<Judgement>> judgements;
        try {
            judgements = Judge.withSlips(
                    solution, attempts.stream().map(Attempt::givens).toList());
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (RuntimeException | StackOverflowError fault) {
            // One strange answer must not cost the class its marks.
            return attempts.stream()
                    .map(attempt -> attempt.failing(
                            "the judge could not tell whether this is right (" + fault.getMessage() + ")",
                            "retype it more simply"))
                    .toList();
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (int part = 0; part < attempts.size(); part++) {
            outcomes.add(attempts.get(part)
                    .judged(
                            judgements.get(part),
                            manifest.exam().followThrough(),
                            attempts.subList(0, part).stream().anyMatch(Attempt::isUnread),
                            templates.wording(solution.leaves().get(part).notation())));
        }
        return outcomes;
    }

    /** The mark that a person gave, unless it cannot stand. */
    private static Optional<BigDecimal> given(Script script, Slot slot, List<Grades.Query> queries) {
        List<Cell> cells = script.marksOf(slot);
        Set<BigDecimal> marks = new HashSet<>();
        for (Cell cell : cells) {
            try {
                marks.add(TypedMark.read(cell.text(), slot));
            } catch (InputException noMark) {
                queries.add(cell.query(
                        script.id(),
                        String.valueOf(noMark.getMessage()),
                        "type a number from 0 to " + Csv.number(slot.most())
                                + (cell.text().matches("\\p{L}+")
                                        ? ", or leave the whole row empty if the student was absent"
                                        : ""),
                        true));
                return Optional.empty();
            }
        }
        if (marks.size() > 1) {
            queries.add(cells.get(cells.size() - 1)
                    .query(
                            script.id(),
                            "the rows on lines " + Cell.linesOf(cells) + " give different marks",
                            "keep one",
                            true));
            return Optional.empty();
        }
        return marks.stream().findFirst();
    }
}
