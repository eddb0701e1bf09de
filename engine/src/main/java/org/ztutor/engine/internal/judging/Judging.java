package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Takes an attempt through reading, comparing, the known slips and the evidence. */
public final class Judging {
    private final Solution solution;
    private final Rubric rubric;
    private final Function<Problem, Solution> solver;
    private final Variations problem;
    private final Match match;

    /** What is sought for a wrong answer: its verdict alone, a known slip too, or also the step at which it went wrong. */
    public enum Depth {
        VERDICT,
        SLIP,
        STEP
    }

    /** @param solver solves the problem again with a slip made in it */
    public Judging(Solution solution, Rubric rubric, Function<Problem, Solution> solver) {
        this.solution = solution;
        this.rubric = rubric;
        this.solver = solver;
        problem = new Variations(solution, solver);
        match = new Match(Rounding.Standard.ACCEPTED, solution.notation().decimals());
    }

    /**
     * @param script takes the answers in, for those that follow from them here and in later parts
     * @param depth how far to look into a wrong answer, which takes most of the time
     */
    public List<Judgement> all(Map<String, Given> attempt, Script script, Depth depth) {
        Map<String, Judgement> judgements = new HashMap<>();
        Map<String, Trial> trials = new LinkedHashMap<>();
        Map<String, Value> finals = new HashMap<>();
        attempt.forEach((key, given) -> Targets.find(solution, rubric, key)
                .ifPresentOrElse(
                        target -> {
                            try {
                                Trial trial = trial(target, given, finals);
                                trials.put(key, trial);
                                if (trial.isFinal()) {
                                    finals.put(target.name(), trial.typed());
                                }
                            } catch (InputException refusal) {
                                judgements.put(key, unreadable(key, target, given, refusal));
                            }
                        },
                        () -> judgements.put(key, unknown(key))));
        Map<String, Optional<Finding>> compared = new HashMap<>();
        trials.forEach((key, trial) -> {
            Optional<Finding> finding = compared(trial);
            compared.put(key, finding);
            script.enter(trial, isWrong(finding));
        });
        compared.forEach((key, finding) -> {
            Trial trial = Objects.requireNonNull(trials.get(key));
            judgements.put(
                    key,
                    concluded(
                            key,
                            trial,
                            Objects.requireNonNull(attempt.get(key)),
                            isWrong(finding)
                                    ? script.follow(trial)
                                            .or(() -> depth != Depth.VERDICT
                                                    ? finding
                                                    : Optional.of(Finding.wrong(Finding.UNEXPLAINED)))
                                    : finding,
                            script,
                            depth));
        });
        return attempt.keySet().stream().map(judgements::get).toList();
    }

    private static boolean isWrong(Optional<Finding> compared) {
        return compared.map(Finding::verdict).orElse(Judgement.Verdict.INCORRECT) == Judgement.Verdict.INCORRECT;
    }

    /** Judges a result on its own, and traces a wrong one through the lines of the working alone. */
    public Judgement one(Answer result, Given typed) {
        return one(result, typed, new Script(solution, rubric, List.of(), solver, List.of()));
    }

    public Judgement one(Answer result, Given typed, Script script) {
        Answer target = Targets.asFinal(solution, result).orElse(result);
        Trial trial;
        try {
            trial = trial(target, typed, Map.of());
        } catch (InputException refusal) {
            return unreadable(result.name(), target, typed, refusal);
        }
        return concluded(result.name(), trial, typed, compared(trial), script, Depth.STEP);
    }

    /** Hands over each distinct wrong value that one of the slips gives, with its judgement, for as long as it is wanted. */
    public void foresee(
            Answer result, List<Slip> slips, Predicate<Slip> wanted, BiConsumer<Value, Judgement> receiver) {
        Answer target = Targets.asFinal(solution, result).orElse(result);
        Trial right = new Trial(
                problem,
                target,
                rubric.typeOf(solution, target),
                Shapes.map(target.value(), Shapes::bare),
                Map.of(),
                match);
        List<Value> seen = new ArrayList<>();
        for (Slip slip : slips) {
            if (wanted.test(slip)) {
                slip.foresee(right, outcome -> {
                    Trial trial = right.typing(outcome.value());
                    boolean fresh = trial.type().equivalence().judge(trial).isEmpty()
                            && seen.stream().noneMatch(trial::is);
                    Optional<Value> written = fresh ? WorkedOut.of(trial) : Optional.empty();
                    if (written.isPresent()) {
                        seen.add(outcome.value());
                        receiver.accept(
                                written.get(),
                                judgement(
                                        target.name(),
                                        rubric.prompt(solution, target).label(),
                                        List.of(),
                                        slip.finding(outcome),
                                        0));
                    }
                    return wanted.test(slip);
                });
            }
        }
    }

    /** How a text is understood. */
    public List<Line> read(Answer target, Given typed) {
        return reading(target, reader(target).read(typed));
    }

    /** Empty unless the text is a wrong value. */
    Optional<Trial> mistaken(Answer result, Given typed) {
        return Optional.of(trial(Targets.asFinal(solution, result).orElse(result), typed, Map.of()))
                .filter(trial -> isWrong(compared(trial)));
    }

    /** Another value of a result, as it would stand in a script. */
    Optional<Value> written(Answer result, Value value) {
        return WorkedOut.of(new Trial(problem, result, rubric.typeOf(solution, result), value, Map.of(), match));
    }

    boolean areSame(Answer result, Value one, Value other) {
        return rubric.typeOf(solution, result).equivalence().same(match, one, other);
    }

    private AnswerReader reader(Answer target) {
        return new AnswerReader(solution, target, rubric.typeOf(solution, target));
    }

    private Judgement unknown(String key) {
        Finding finding = Finding.unreadable("unknown-name")
                .with("answers", solution.answers().stream().map(Answer::name).collect(Collectors.joining(", ")))
                .with("results", String.join(", ", Targets.results(solution).keySet()));
        return judgement(key, Exprs.BLANK, List.of(), finding, 0);
    }

    private Trial trial(Answer target, Given given, Map<String, Value> others) {
        return new Trial(
                problem, target, rubric.typeOf(solution, target), reader(target).read(given), others, match);
    }

    private Judgement unreadable(String key, Answer target, Given given, InputException refusal) {
        Finding finding = Finding.unreadable("unreadable")
                .with(
                        "message",
                        printable(String.valueOf(refusal.getMessage())).replaceAll("(?<!\\w)'(.+?)'(?!\\w)", "“$1”"))
                .with(
                        "typed",
                        given instanceof Given.Text text && text.text().length() <= 200 ? printable(text.text()) : "")
                .with("column", refusal.column());
        return judgement(key, rubric.prompt(solution, target).label(), List.of(), finding, refusal.column());
    }

    /** Empty if the answer is wrong and the reason is still to be found. */
    private static Optional<Finding> compared(Trial trial) {
        return trial.type().equivalence().judge(trial).or(() -> Finding.wrongForm("samples-for-formula")
                .onlyIf(FirstSamples.standInForFormula(trial)));
    }

    private Judgement concluded(
            String key, Trial trial, Given given, Optional<Finding> known, Script script, Depth depth) {
        Finding finding = known.map(found -> found.verdict() == Judgement.Verdict.CORRECT
                        ? FalseLinks.in(trial, given, reader(trial.target())).orElse(found)
                        : found)
                .or(() -> Evidence.tooFewDigits(trial))
                .or(() -> Diagnosis.of(trial, rubric.slipsInOrder()))
                .orElseGet(() -> Evidence.of(trial));
        return judgement(
                key,
                rubric.prompt(solution, trial.target()).label(),
                reading(trial.target(), trial.typed()),
                depth == Depth.STEP ? Placing.placed(finding, trial, script) : finding,
                0);
    }

    private static String printable(String typed) {
        return typed.replaceAll("\\s", " ").replaceAll("\\p{C}", "?").strip();
    }

    private List<Line> reading(Answer target, Value typed) {
        Prompt prompt = rubric.prompt(solution, target);
        Expr label = prompt.label();
        if (prompt.shape() == Prompt.Shape.WRITTEN) {
            return List.of();
        } else if (prompt.shape() == Prompt.Shape.SAMPLES
                && label instanceof Expr.Tuple names
                && typed instanceof Value.Ordered samples
                && names.items().get(0) instanceof Expr.Apply first) {
            int last = samples.items().size() - 1;
            label = last < 2
                    ? list(IntStream.rangeClosed(0, Math.max(0, last))
                            .mapToObj(n -> new Expr.Apply(first.name(), integer(n)))
                            .toList())
                    : list(List.of(first, Expr.Constant.ELLIPSIS, new Expr.Apply(first.name(), integer(last))));
        }
        List<Line> lines = Answers.lines(Answer.of(target.name(), label, typed));
        return RangeReader.includesAnEnd(typed)
                ? lines.stream().map(Judging::closed).toList()
                : lines;
    }

    private static Line closed(Line line) {
        List<Expr> sides = line.sides();
        List<Expr> bare = sides.stream()
                .map(side -> side instanceof Expr.Group end ? end.inner() : side)
                .toList();
        Line shown = Line.condition(bare.get(0));
        for (int i = 1; i < sides.size(); i++) {
            Relation strict = line.links().get(i - 1).relation();
            boolean included = sides.get(i - 1) instanceof Expr.Group || sides.get(i) instanceof Expr.Group;
            shown = shown.then(
                    !included ? strict : strict == Relation.LESS ? Relation.LESS_OR_EQUAL : Relation.GREATER_OR_EQUAL,
                    bare.get(i));
        }
        return line.note() == null ? shown : shown.noting(line.note());
    }

    private Judgement judgement(String key, Expr label, List<Line> reading, Finding finding, int column) {
        List<Step> steps = solution.steps();
        Optional<Judgement.Place> place = finding.rules().stream()
                .flatMap(rule -> IntStream.range(0, steps.size())
                        .filter(i -> !steps.get(i).isCheck()
                                && steps.get(i).flatten().anyMatch(rule::isRuleOf))
                        .mapToObj(i -> new Judgement.Place(i + 1, steps.get(i))))
                .findFirst()
                .or(() -> finding.step() == 0
                        ? Optional.empty()
                        : Optional.of(new Judgement.Place(finding.step(), steps.get(finding.step() - 1))));
        return new Judgement(
                key,
                label,
                finding.verdict(),
                reading,
                finding.name(),
                finding.facts(),
                finding.recognised(),
                place.orElse(null),
                column,
                finding.name().equals(Finding.FOLLOWS));
    }
}
