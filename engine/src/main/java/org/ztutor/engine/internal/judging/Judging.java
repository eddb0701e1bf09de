package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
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
    private final Variations problem;
    private final Match match;

    /** @param solver solves the problem again with a slip made in it */
    public Judging(Solution solution, Rubric rubric, Function<Problem, Solution> solver) {
        this.solution = solution;
        this.rubric = rubric;
        problem = new Variations(solution, solver);
        match = new Match(Rounding.Standard.ACCEPTED, solution.notation().decimals());
    }

    public List<Judgement> all(Map<String, Given> attempt) {
        Map<String, Value> read = new HashMap<>();
        attempt.forEach((key, typed) -> Targets.find(solution, rubric, key)
                .filter(solution.answers()::contains)
                .ifPresent(target -> {
                    try {
                        read.put(target.name(), reader(target).read(typed));
                    } catch (InputException unreadable) {
                        // Reported when its turn comes.
                    }
                }));
        List<Judgement> judgements = new ArrayList<>();
        attempt.forEach((key, typed) -> judgements.add(Targets.find(solution, rubric, key)
                .map(target -> judge(key, target, typed, read))
                .orElseGet(() -> unknown(key))));
        return List.copyOf(judgements);
    }

    public Judgement one(Answer result, Given typed) {
        return judge(result.name(), Targets.asFinal(solution, result).orElse(result), typed, Map.of());
    }

    /** Hands over each distinct wrong value that a slip gives, with its judgement. */
    public void foresee(Answer result, BiConsumer<Value, Judgement> receiver) {
        Answer target = Targets.asFinal(solution, result).orElse(result);
        Trial right = new Trial(
                problem,
                target,
                rubric.typeOf(solution, target),
                Shapes.map(target.value(), Shapes::bare),
                Map.of(),
                match);
        List<Value> seen = new ArrayList<>(List.of(right.key()));
        for (Slip slip : rubric.slipsInOrder()) {
            for (Slip.Outcome outcome : slip.foresee(right)) {
                Trial trial = right.typing(outcome.value());
                if (trial.is(outcome.value())
                        && seen.stream().noneMatch(trial::is)
                        && trial.type().equivalence().judge(trial).isEmpty()) {
                    seen.add(outcome.value());
                    receiver.accept(
                            outcome.value(),
                            judgement(
                                    target.name(),
                                    rubric.prompt(solution, target).label(),
                                    List.of(),
                                    slip.finding(outcome),
                                    0));
                }
            }
        }
    }

    /** How a text is understood. */
    public List<Line> read(Answer target, Given typed) {
        return reading(target, reader(target).read(typed));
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

    private Judgement judge(String key, Answer target, Given given, Map<String, Value> others) {
        Value typed;
        try {
            typed = reader(target).read(given);
        } catch (InputException refusal) {
            Finding finding = Finding.unreadable("unreadable")
                    .with(
                            "message",
                            printable(String.valueOf(refusal.getMessage()))
                                    .replaceAll("(?<!\\w)'(.+?)'(?!\\w)", "“$1”"))
                    .with(
                            "typed",
                            given instanceof Given.Text text && text.text().length() <= 200
                                    ? printable(text.text())
                                    : "")
                    .with("column", refusal.column());
            return judgement(key, rubric.prompt(solution, target).label(), List.of(), finding, refusal.column());
        }
        Trial trial = new Trial(problem, target, rubric.typeOf(solution, target), typed, others, match);
        Finding finding = trial.type()
                .equivalence()
                .judge(trial)
                .or(() -> Finding.wrongForm("samples-for-formula").onlyIf(FirstSamples.standInForFormula(trial)))
                .or(() -> Evidence.tooFewDigits(trial))
                .or(() -> rubric.slipsInOrder().stream()
                        .flatMap(slip -> slip.recognise(trial).stream())
                        .findFirst())
                .orElseGet(() -> Evidence.of(trial));
        return judgement(key, rubric.prompt(solution, target).label(), reading(target, typed), finding, 0);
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
                .findFirst();
        return new Judgement(
                key,
                label,
                finding.verdict(),
                reading,
                finding.name(),
                finding.facts(),
                finding.recognised(),
                place.orElse(null),
                column);
    }
}
