package org.ztutor.output.internal.marking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.generator.Scheme;
import org.ztutor.generator.Slot;
import org.ztutor.output.Grades;
import org.ztutor.output.internal.Csv;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** A student's typed answers to one slot, made ready for the judge and then turned into marks. */
final class Attempt {
    /** What a spreadsheet makes of 1/2 or 3-4. Read as arithmetic, it would merely be wrong. */
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?([/.])\\d\\d?\\1\\d{4}|\\d\\d/\\d\\d/\\d\\d|\\d\\d?[-. ]+(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\S*");

    private final Script script;
    private final Slot slot;
    private final Solution leaf;
    private final List<Answer> asked;
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final List<Grades.Query> queries = new ArrayList<>();
    private boolean unread;

    Attempt(Script script, Slot slot, Solution leaf) {
        this.script = script;
        this.slot = slot;
        this.leaf = leaf;
        asked = leaf.answers().stream().filter(Answer::asked).toList();
        script.answersOf(slot).forEach(this::take);
    }

    private void take(String name, List<Cell> submitted) {
        List<Cell> filled =
                submitted.stream().filter(cell -> !cell.text().isEmpty()).toList();
        Cell cell = filled.isEmpty() ? submitted.get(0) : filled.get(filled.size() - 1);
        String key = name.isEmpty() && asked.size() == 1 ? asked.get(0).name() : name;
        if (key.isEmpty() || cells.containsKey(key)) {
            unread(
                    cell,
                    "the header does not say which one answer this is",
                    "head one column for each of " + columnsFor(asked));
        } else if (filled.stream()
                        .map(each -> each.text().replace(" ", ""))
                        .distinct()
                        .count()
                > 1) {
            unread(
                    cell,
                    "the submissions on lines " + Cell.linesOf(filled) + " differ",
                    "delete the row that does not count");
        } else if (DATE.matcher(cell.text()).matches()) {
            unread(
                    cell,
                    "'" + cell.text() + "' looks like an answer that a spreadsheet took for a date",
                    "take the answer from the form again");
        } else {
            cells.put(key, cell);
        }
    }

    /** Blank cells go too, since only the judge knows which answer a label stands for. */
    Map<String, Given> givens() {
        Map<String, Given> givens = new LinkedHashMap<>();
        cells.forEach((key, cell) -> {
            if (!cell.text().isEmpty() || leaf.answer(key).isEmpty()) {
                givens.put(key, Given.of(lettered(cell.text())));
            }
        });
        return givens;
    }

    /** A form gives a chosen option with its text, as in "B) Two". The letter counts if the two agree on this paper. */
    private String lettered(String typed) {
        return leaf.options().stream()
                .filter(option -> Pattern.matches(
                        "(?i)\\(?" + option.letter() + "[).:] *"
                                + Pattern.quote(option.text().strip()),
                        typed))
                .map(Block.Passage::letter)
                .findFirst()
                .orElse(typed);
    }

    /** What a person must do, or may want to, unless they have given the slot a mark. */
    List<Grades.Query> queries() {
        return queries;
    }

    /** Whether something was typed that the judge could not take in. */
    boolean isUnread() {
        return unread;
    }

    /** Says that none of the answers could be judged. */
    Outcome failing(String cause, String remedy) {
        cells.values().stream().limit(1).forEach(cell -> unread(cell, cause, remedy));
        return new Outcome(slot, Optional.empty(), false, List.of());
    }

    /** @param afterUnread whether a wrong answer may follow from one in an earlier part that could not be taken in */
    Outcome judged(List<Judgement> judgements, BigDecimal followThrough, boolean afterUnread, Wording wording) {
        if (cells.isEmpty()) {
            return new Outcome(slot, Optional.empty(), false, List.of());
        }
        Scheme scheme = Scheme.of(leaf);
        Map<String, BigDecimal> shares = scheme.ofAnswers();
        Map<String, Judgement> byKey =
                judgements.stream().collect(Collectors.toMap(Judgement::name, judgement -> judgement));
        Set<String> unused = new LinkedHashSet<>(cells.keySet());
        List<Outcome.Judged> answers = new ArrayList<>();
        List<Answer> missing = new ArrayList<>();
        for (Answer answer : asked) {
            String key = keyOf(answer, unused, byKey);
            if (!unused.remove(key)) {
                missing.add(answer);
                continue;
            }
            Cell cell = Objects.requireNonNull(cells.get(key));
            Optional<Judgement> judgement = Optional.ofNullable(cell.text().isEmpty() ? null : byKey.get(key));
            if (Judge.prompt(leaf, answer).shape() == Prompt.Shape.WRITTEN) {
                // A blank one may have been answered on paper.
                queries.add(cell.query(script.id(), "a written question is for a person to mark", typeAMark(), true));
            } else {
                judgement.ifPresent(found -> review(cell, found, afterUnread, wording));
            }
            BigDecimal share = shares.getOrDefault(answer.name(), BigDecimal.ZERO);
            answers.add(new Outcome.Judged(
                    answer,
                    cell.text(),
                    judgement,
                    judgement.map(found -> earned(found, share, followThrough)).orElse(BigDecimal.ZERO)));
        }
        for (String key : unused) {
            Cell cell = Objects.requireNonNull(cells.get(key));
            Judgement judgement = byKey.get(key);
            if (!cell.text().isEmpty() && judgement != null && judgement.verdict() == Judgement.Verdict.UNREADABLE) {
                queries.add(cell.query(
                        script.id(),
                        "the cell was not used. " + sentence(wording.feedback(judgement)),
                        "correct the header or the cell if it matters",
                        false));
            }
        }
        BigDecimal sum = answers.stream().map(Outcome.Judged::earned).reduce(BigDecimal.ZERO, BigDecimal::add);
        requireWhole(missing, scheme, sum);
        return new Outcome(
                slot,
                queries.stream().anyMatch(Grades.Query::open) ? Optional.empty() : Optional.of(sum),
                false,
                answers);
    }

    /** The key under which an answer was typed: its name, or else a spelling of its label. */
    private String keyOf(Answer answer, Set<String> keys, Map<String, Judgement> byKey) {
        return keys.contains(answer.name())
                ? answer.name()
                : keys.stream()
                        .filter(key -> leaf.answer(key).isEmpty()
                                && !Judge.results(leaf).containsKey(key)
                                && byKey.containsKey(key))
                        .filter(key -> !Objects.requireNonNull(byKey.get(key))
                                        .finding()
                                        .equals("unknown-name")
                                && Objects.requireNonNull(byKey.get(key))
                                        .label()
                                        .equals(Judge.prompt(leaf, answer).label()))
                        .findFirst()
                        .orElse("");
    }

    private void review(Cell cell, Judgement judgement, boolean afterUnread, Wording wording) {
        switch (judgement.verdict()) {
            case UNREADABLE -> unread(cell, sentence(wording.feedback(judgement)), "retype what the student meant");
            case UNCHECKED -> unread(cell, "the judge cannot tell whether this is right", "retype it more simply");
            case WRONG_FORM ->
                queries.add(cell.query(
                        script.id(),
                        "'" + cell.text() + "' earns nothing, since it is not in the form that was asked for. "
                                + sentence(wording.feedback(judgement)),
                        "to give more, " + typeAMark(),
                        false));
            default -> {
                if (judgement.verdict() == Judgement.Verdict.INCORRECT
                        && !judgement.follows()
                        && (afterUnread || unread)) {
                    queries.add(cell.query(
                            script.id(),
                            "'" + cell.text()
                                    + "' earns nothing, but may follow from an earlier answer that could not be judged",
                            "to give more, " + typeAMark(),
                            false));
                }
            }
        }
    }

    /** The typed answers settle a mark only if nothing else was asked for. */
    private void requireWhole(List<Answer> missing, Scheme scheme, BigDecimal sum) {
        Cell first = cells.values().iterator().next();
        if (!missing.isEmpty() && !unread) {
            queries.add(first.query(
                    script.id(), "no filled column holds " + columnsFor(missing), "add it, or " + typeAMark(), true));
        } else if (!unread
                && (asked.isEmpty()
                        || scheme.points().stream()
                                .anyMatch(point -> point.step().role() == Step.Role.FIGURE))) {
            queries.add(first.query(
                    script.id(),
                    "the question asks for a sketch; with a right one, the typed answers would earn " + Csv.number(sum)
                            + " of " + Csv.number(slot.most()),
                    "look at the sketch, and " + typeAMark(),
                    true));
        }
    }

    private static BigDecimal earned(Judgement judgement, BigDecimal share, BigDecimal followThrough) {
        return judgement.verdict() == Judgement.Verdict.CORRECT
                ? share
                : judgement.follows()
                        ? share.multiply(followThrough).setScale(2, RoundingMode.HALF_UP)
                        : BigDecimal.ZERO;
    }

    private void unread(Cell cell, String cause, String remedy) {
        unread = true;
        queries.add(cell.query(script.id(), cause, remedy + ", or " + typeAMark(), true));
    }

    private String typeAMark() {
        return "type a mark for " + slot.name() + " into " + MarkSheet.NAME;
    }

    private String columnsFor(List<Answer> answers) {
        return answers.stream().map(answer -> slot.name() + "/" + answer.name()).collect(Collectors.joining(", "));
    }

    private static String sentence(Prose feedback) {
        return feedback.text().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    }
}
