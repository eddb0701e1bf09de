package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** What one student has typed for a problem or a part, and what that leads to. It is not thread-safe. */
public final class Script {
    private final Solution solution;
    private final Rubric rubric;
    private final List<Sequel> sequels;
    private final Function<Problem, Solution> solver;
    private final List<Script> earlier;
    private final List<Entered> entered = new ArrayList<>();
    private final IdentityHashMap<Answer, Held> held = new IdentityHashMap<>();
    private final Set<Answer> underWay = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean replays = true;
    private @Nullable Trail trail;
    private @Nullable UsedAnswers used;

    /**
     * A typed answer that differs from the key.
     *
     * @param right whether it is another of several right answers
     */
    record Origin(Script script, Expr label, boolean right) {}

    /** A value, and the typed answers that keep it from being the key. */
    record Held(Value value, List<Origin> origins) {}

    private record Entered(Answer target, Held held) {}

    /**
     * @param solver need not verify, since what it finds is only compared with what was typed
     * @param earlier the scripts of the parts before this one
     */
    public Script(
            Solution solution,
            Rubric rubric,
            List<Sequel> sequels,
            Function<Problem, Solution> solver,
            List<Script> earlier) {
        this.solution = solution;
        this.rubric = rubric;
        this.sequels = sequels;
        this.solver = solver;
        this.earlier = List.copyOf(earlier);
    }

    Solution solution() {
        return solution;
    }

    AnswerType typeOf(Answer result) {
        return rubric.typeOf(solution, result);
    }

    void enter(Trial trial, boolean wrong) {
        Value typed = trial.asSource();
        boolean another = !wrong
                && typed instanceof Value.Matrix
                && trial.isFinal()
                && !trial.match().same(typed, trial.key());
        Expr label = rubric.prompt(solution, trial.target()).label();
        entered.add(new Entered(
                trial.target(),
                wrong || another ? new Held(typed, List.of(new Origin(this, label, another))) : right(trial.target())));
    }

    /** What a target comes to if one result has this value, and nothing else is amiss; by the sequels, and if wanted by the lines of the working. */
    Optional<Value> supposing(Trail printed, Answer result, Value value, Answer target, boolean byReplay) {
        Script other = untouched();
        other.trail = printed;
        other.replays = byReplay;
        other.entered.add(new Entered(result, new Held(value, List.of(new Origin(other, result.label(), false)))));
        other.underWay.add(target);
        return other.derived(target).map(Held::value).findFirst();
    }

    /** Leaves a result without a value, so that nothing is worked from it until it is settled. */
    void withhold(Answer result) {
        underWay.add(result);
    }

    void settle(Answer result, Held value) {
        underWay.remove(result);
        entered.add(new Entered(result, value));
    }

    /** The same problem with nothing typed. */
    Script untouched() {
        Script other = new Script(solution, rubric, sequels, solver, List.of());
        other.trail = trail;
        return other;
    }

    List<Sequel> sequels() {
        return sequels;
    }

    Judging judging() {
        return new Judging(solution, rubric, solver);
    }

    static Held right(Answer result) {
        return new Held(Shapes.map(result.value(), Shapes::bare), List.of());
    }

    boolean differs() {
        return entered.stream().anyMatch(entry -> !entry.held().origins().isEmpty())
                || earlier.stream().anyMatch(Script::differs);
    }

    /** The finding for an answer that is not the key's, if it is what the student's other answers lead to. */
    Optional<Finding> follow(Trial trial) {
        if (earlier.stream().noneMatch(Script::differs)
                && entered.stream()
                        .allMatch(entry -> entry.target().equals(trial.target())
                                || entry.held().origins().isEmpty())) {
            return Optional.empty();
        }
        Answer target = results().stream()
                .filter(result -> isSame(trial.target(), result))
                .findFirst()
                .orElse(trial.target());
        Trial typed = trial.typing(trial.asSource());
        underWay.add(target);
        try {
            return derived(target)
                    .filter(led -> typed.roughly().reaches(led.value())
                            && !trial.match().same(trial.key(), led.value()))
                    .filter(led -> led.origins().stream().anyMatch(origin -> !origin.right())
                            || led.origins().stream()
                                    .allMatch(origin -> origin.script() != this
                                            && origin.script().isWhole()))
                    .findFirst()
                    .map(led -> finding(typed, led));
        } finally {
            underWay.remove(target);
            held.clear();
        }
    }

    private Finding finding(Trial trial, Held led) {
        Optional<Origin> slip =
                led.origins().stream().filter(origin -> !origin.right()).findFirst();
        Origin origin = slip.orElse(led.origins().get(0));
        Finding finding = slip.isPresent()
                ? Finding.wrong(Finding.FOLLOWS)
                : trial.is(led.value()) ? Finding.right("right-from-own") : Finding.wrong("close");
        return finding.with("source", origin.label())
                .with(
                        "part",
                        origin.script() == this
                                ? ""
                                : origin.script().solution.problem().id());
    }

    /** Whether all answers that are only right together have been typed, so that none of the key's is mixed in. */
    private boolean isWhole() {
        return finals().stream()
                .allMatch(answer ->
                        isTyped(answer) || typeOf(answer).equivalence().isUnique(solution, answer));
    }

    /** The student's value of a result. */
    Held held(Answer result) {
        Held known = typed(result).orElse(held.get(result));
        if (known == null) {
            if (!underWay.add(result)) {
                throw new NoValue();
            }
            try {
                known = differs() ? derived(result).findFirst().orElseGet(() -> right(result)) : right(result);
            } finally {
                underWay.remove(result);
            }
            held.put(result, known);
        }
        if (underWay.contains(result)
                || (!known.origins().isEmpty() && Triviality.spoils(known.value(), result, typeOf(result)))) {
            throw new NoValue();
        }
        return known;
    }

    boolean isKnownRight(Answer result) {
        return typed(result).filter(own -> own.origins().isEmpty()).isPresent();
    }

    boolean isTyped(Answer result) {
        return typed(result).isPresent();
    }

    private Optional<Held> typed(Answer result) {
        return entered.stream()
                .filter(entry -> isSame(entry.target(), result))
                .map(Entered::held)
                .findFirst();
    }

    static boolean isSame(Answer one, Answer other) {
        return Trail.areNamesakes(one, other)
                && (one.value().equals(other.value())
                        || Fingerprint.of(one.value()).isSame(Fingerprint.of(other.value())));
    }

    /** What a result comes to by each route that starts from something other than the key. */
    private Stream<Held> derived(Answer target) {
        List<Held> near = new ArrayList<>();
        boolean settled = false;
        for (Sequel sequel : sequels) {
            if (sequel.targets().contains(target.name())) {
                Own own = new Own(this, target);
                List<Held> found = own.through(sequel);
                near.addAll(found);
                settled |= own.hasReadTyped();
                if (settled && isGuessable(target)) {
                    // A verdict that contradicts the student's own poles follows from nothing.
                    return near.stream();
                }
            }
        }
        boolean replayed = replays && !isGuessable(target) && near.isEmpty();
        Stream<Sequel> others = Stream.of(
                        Stream.of(new Sequel(
                                List.of(), own -> own.carriedFrom(isGuessable(target) ? List.of() : earlier))),
                        sequels.stream().filter(sequel -> sequel.targets().isEmpty()),
                        Stream.of(Sequel.restarting(own -> own.givens().problem())),
                        Stream.of(new Sequel(
                                List.of(),
                                own -> replayed ? Replay.of(trail(), own, this::mayDiffer) : Stream.empty())))
                .flatMap(some -> some);
        return Stream.concat(near.stream(), others.toList().stream().flatMap(sequel -> new Own(this, target)
                .through(sequel).stream()));
    }

    boolean isGuessable(Answer result) {
        return result.value() instanceof Value.Truth
                || (result.value() instanceof Value.Keyword && !result.value().equals(Value.NONE))
                || typeOf(result).shape() == Prompt.Shape.COUNT;
    }

    /** Whether a result is worth tracing: it, or something before it, is the student's own. */
    private boolean mayDiffer(Answer result) {
        return !isGuessable(result)
                && !underWay.contains(result)
                && typed(result)
                        .map(own -> !own.origins().isEmpty())
                        .orElseGet(() -> earlier.stream().anyMatch(Script::differs)
                                || results().stream()
                                        .takeWhile(before -> !before.equals(result))
                                        .anyMatch(before -> typed(before)
                                                .filter(own -> !own.origins().isEmpty())
                                                .isPresent()));
    }

    /** The working with nothing left out, as {@code ask} and the citation of an earlier part do. */
    Trail trail() {
        if (trail == null) {
            Variations right = new Variations(solution, solver);
            boolean whole = earlier.isEmpty()
                    && !solution.problem().givens().containsKey("ask")
                    && solution.problem().id().isEmpty();
            trail = new Trail(whole ? solution : right.solve(right.problem()).orElse(solution), solution);
        }
        return trail;
    }

    List<Answer> results() {
        return trail().results();
    }

    List<Answer> finals() {
        return results().stream().filter(trail()::isFinal).toList();
    }

    UsedAnswers used() {
        if (used == null) {
            used = UsedAnswers.of(
                    solution, earlier.stream().filter(Script::differs).toList(), solver);
        }
        return used;
    }
}
