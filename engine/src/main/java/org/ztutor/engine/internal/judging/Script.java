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
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Rule;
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

    void enter(Trial trial, boolean wrong) {
        Value typed = asSource(trial);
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
        Script other = new Script(solution, rubric, sequels, solver, List.of());
        other.trail = printed;
        other.replays = byReplay;
        other.entered.add(new Entered(result, new Held(value, List.of(new Origin(other, result.label(), false)))));
        other.underWay.add(target);
        return other.derived(target).map(Held::value).findFirst();
    }

    /** One of a conjugate pair stands for both. */
    private static Value asSource(Trial trial) {
        Value typed = Shapes.map(trial.typed(), Shapes::bare);
        List<Value> pair = Shapes.items(typed);
        return trial.key() instanceof Value.Formula
                        && pair.size() == 2
                        && Fingerprint.of(pair.get(0)).isConjugateOf(Fingerprint.of(pair.get(1)))
                ? pair.get(0)
                : typed;
    }

    private static Held right(Answer result) {
        return new Held(Shapes.map(result.value(), Shapes::bare), List.of());
    }

    private boolean differs() {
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
        Trial typed = trial.typing(asSource(trial));
        underWay.add(target);
        try {
            return derived(target)
                    .filter(led -> reaches(typed.roughly(), led.value())
                            && !trial.match().same(trial.key(), led.value()))
                    .filter(led -> led.origins().stream().anyMatch(origin -> !origin.right())
                            || led.origins().stream()
                                    .allMatch(origin -> origin.script() != this
                                            && origin.script().isWhole()))
                    .findFirst()
                    .map(led -> {
                        Optional<Origin> slip = led.origins().stream()
                                .filter(origin -> !origin.right())
                                .findFirst();
                        Origin origin = slip.orElse(led.origins().get(0));
                        return (slip.isPresent()
                                        ? Finding.wrong(Finding.FOLLOWS)
                                        : typed.is(led.value())
                                                ? Finding.right("right-from-own")
                                                : Finding.wrong("close"))
                                .with("source", origin.label())
                                .with(
                                        "part",
                                        origin.script() == this
                                                ? ""
                                                : origin.script()
                                                        .solution
                                                        .problem()
                                                        .id());
                    });
        } finally {
            underWay.remove(target);
            held.clear();
        }
    }

    /** Whether all answers that are only right together have been typed, so that none of the key's is mixed in. */
    private boolean isWhole() {
        return finals().stream()
                .allMatch(answer -> isTyped(answer)
                        || rubric.typeOf(solution, answer).equivalence().isUnique(solution, answer));
    }

    static boolean reaches(Trial trial, Value value) {
        int count = Shapes.items(trial.typed()).size();
        if (trial.isShaped(Prompt.Shape.SAMPLES)
                && value instanceof Value.Ordered samples
                && trial.typed() instanceof Value.Ordered typed) {
            int shared = Math.min(count, samples.items().size());
            return shared > 0
                    && trial.match()
                            .same(
                                    new Value.Ordered(typed.items().subList(0, shared)),
                                    new Value.Ordered(samples.items().subList(0, shared)));
        }
        return trial.is(value) && !RangeReader.includesAnEnd(trial.typed());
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
                || (!known.origins().isEmpty()
                        && Triviality.spoils(known.value(), result, rubric.typeOf(solution, result)))) {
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

    private static boolean isSame(Answer one, Answer other) {
        return one.name().equals(other.name())
                && (one.value().equals(other.value())
                        || Fingerprint.of(one.value()).isSame(Fingerprint.of(other.value())))
                && Trees.shown(one.label()).equals(Trees.shown(other.label()));
    }

    /** What a result comes to by each route that starts from something other than the key. */
    private Stream<Held> derived(Answer target) {
        List<Held> near = new ArrayList<>();
        boolean settled = false;
        for (Sequel sequel : sequels) {
            if (sequel.targets().stream().anyMatch(target.name()::equals)) {
                Own own = new Own(this, target);
                List<Held> found = run(sequel, own);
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
                        Stream.of(new Sequel(List.of(), own -> carried(own))),
                        sequels.stream().filter(sequel -> sequel.targets().isEmpty()),
                        Stream.of(Sequel.restarting(own -> own.givens().problem())),
                        Stream.of(new Sequel(
                                List.of(),
                                own -> replayed ? Replay.of(trail(), own, this::mayDiffer) : Stream.empty())))
                .flatMap(some -> some);
        return Stream.concat(
                near.stream(), others.toList().stream().flatMap(sequel -> run(sequel, new Own(this, target)).stream()));
    }

    boolean isGuessable(Answer result) {
        return result.value() instanceof Value.Truth
                || (result.value() instanceof Value.Keyword && !result.value().equals(Value.NONE))
                || rubric.typeOf(solution, result).shape() == Prompt.Shape.COUNT;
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

    private List<Held> run(Sequel sequel, Own own) {
        return DeadEnds.tried(() -> Optional.of(Effort.onGiven(() -> sequel.work()
                        .apply(own)
                        .filter(value -> !own.origins().isEmpty()
                                && (value instanceof Value.Sequence
                                        || !Fingerprint.of(value)
                                                .isSame(Fingerprint.of(
                                                        own.target().value()))))
                        .map(value -> new Held(value, List.copyOf(own.origins())))
                        .toList())))
                .orElse(List.of());
    }

    /** A result that an earlier part has found already is taken from there. */
    private Stream<Value> carried(Own own) {
        Answer target = own.target();
        Fingerprint key = Fingerprint.of(target.value());
        boolean function = target.value() instanceof Value.Formula
                && !Shapes.symbols(target.value()).isEmpty();
        for (Script part : isGuessable(target) ? List.<Script>of() : Shapes.reversed(earlier)) {
            for (Answer result : part.differs() ? part.results() : List.<Answer>of()) {
                if ((function || result.name().equals(target.name()))
                        && Fingerprint.of(result.value()).isSame(key)) {
                    Held there = part.held(result);
                    if (!there.origins().isEmpty()) {
                        own.origins().addAll(there.origins());
                        return Stream.of(there.value());
                    }
                }
            }
        }
        return Stream.empty();
    }

    /** The working with nothing left out, as {@code ask} and the citation of an earlier part do. */
    private Trail trail() {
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

    Optional<Answer> named(String name, Answer reader) {
        return trail().named(name, reader);
    }

    Optional<Answer> foundBy(Rule rule, String name) {
        return trail().foundBy(rule, name);
    }

    private UsedAnswers used() {
        if (used == null) {
            used = UsedAnswers.of(
                    solution, earlier.stream().filter(Script::differs).toList(), solver);
        }
        return used;
    }

    Variations givens() {
        return used().givens();
    }

    List<Origin> usedOrigins() {
        return used().origins();
    }

    /** Whether a given is this answer, as it would be typed. */
    boolean isRight(Answer answer, Given given) {
        try {
            return Fingerprint.of(new AnswerReader(solution, answer, rubric.typeOf(solution, answer))
                            .readInUsualLetters(given))
                    .isSame(Fingerprint.of(answer.value()));
        } catch (InputException another) {
            return false;
        }
    }

    Optional<Value> solved(Problem problem, String name, Answer target) {
        boolean alike = name.equals(target.name()) && solution.kind().equals(problem.kind());
        if (alike && !trail().isFinal(target)) {
            return givens().solve(problem)
                    .flatMap(other -> Targets.ofSteps(other).stream()
                            .filter(result -> Trail.areNamesakes(result, target))
                            .skip(trail().namesakesBefore(target))
                            .findFirst())
                    .map(Answer::value);
        }
        return givens().solve(problem)
                .flatMap(other -> other.answer(name)
                        .or(() -> givens().solve(problem.with("ask", name)).flatMap(asked -> asked.answer(name))))
                .map(Answer::value);
    }
}
