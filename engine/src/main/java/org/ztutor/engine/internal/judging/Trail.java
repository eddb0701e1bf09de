package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** The results of a working in the order in which they are found, and the lines that state them. */
final class Trail {
    private final List<Step> steps;
    private final List<Answer> finals = new ArrayList<>();
    private final List<Answer> results = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private final IdentityHashMap<Expr, Fingerprint> prints = new IdentityHashMap<>();

    /** A formula of the working, and the number of its main step. */
    record Side(int step, Expr expr) {}

    /** @param asked may have answers that the whole solution gives only on request */
    Trail(Solution whole, Solution asked) {
        steps = whole.steps();
        finals.addAll(whole.answers());
        asked.answers().stream()
                .filter(answer -> whole.answer(answer.name()).isEmpty())
                .forEach(finals::add);
        for (int i = 0; i < steps.size(); i++) {
            for (Answer result : resultsOf(steps.get(i)).toList()) {
                add(Targets.asFinal(whole, result).orElse(result), i + 1);
            }
        }
        finals.forEach(answer -> add(answer, 0));
    }

    /** What a step's substeps find comes before what the step makes of it. */
    private static Stream<Answer> resultsOf(Step step) {
        return Stream.concat(step.substeps().stream().flatMap(Trail::resultsOf), step.results().stream());
    }

    private void add(Answer result, int place) {
        if (!results.contains(result)) {
            results.add(result);
            places.add(place);
        }
    }

    List<Answer> results() {
        return results;
    }

    boolean isFinal(Answer result) {
        return finals.contains(result);
    }

    /** The number of the main step that has this result, or 0. */
    int stepOf(Answer result) {
        return results.contains(result) ? places.get(results.indexOf(result)) : 0;
    }

    /** The results of steps that come before this one. */
    List<Answer> before(Answer result) {
        return results.stream()
                .takeWhile(other -> !other.equals(result))
                .filter(other -> stepOf(other) > 0)
                .toList();
    }

    /** The answer of this name, or else the last result of the name before the one that reads it. */
    Optional<Answer> named(String name, Answer reader) {
        return Stream.concat(finals.stream(), Shapes.reversed(before(reader)).stream())
                .filter(result -> result.name().equals(name) && !result.equals(reader))
                .findFirst();
    }

    Optional<Answer> foundBy(Rule rule, String name) {
        return steps.stream()
                .filter(rule::isRuleOf)
                .flatMap(step -> step.results().stream())
                .filter(result -> result.name().equals(name))
                .findFirst()
                .flatMap(found -> results.stream()
                        .filter(result ->
                                result.name().equals(name) && result.value().equals(found.value()))
                        .findFirst());
    }

    /** Whether two numbers come from the same move made twice within a step, as the constants of an expansion do. */
    boolean areSideBySide(Answer one, Answer other) {
        return Replay.isNumber(one)
                && Replay.isNumber(other)
                && stepOf(one) > 0
                && steps.get(stepOf(one) - 1).flatten().anyMatch(step -> step.substeps().stream()
                        .filter(first -> first.results().contains(one))
                        .anyMatch(first -> step.substeps().stream()
                                .anyMatch(second -> !second.equals(first)
                                        && second.rule().equals(first.rule())
                                        && second.results().contains(other))));
    }

    static boolean areNamesakes(Answer one, Answer other) {
        return one.name().equals(other.name()) && Trees.shown(one.label()).equals(Trees.shown(other.label()));
    }

    /** The sides of all true equalities in the working proper. */
    Stream<Side> sides() {
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).role() == Step.Role.WORKING)
                .boxed()
                .flatMap(i -> steps.get(i)
                        .flatten()
                        .flatMap(step -> step.lines().stream())
                        .flatMap(line -> line.sides().stream())
                        .map(side -> new Side(i + 1, side)));
    }

    /** The ways in which the working writes a result, the earliest first. A number is sought in its own step alone. */
    List<Side> formsOf(Answer result) {
        Fingerprint key = Fingerprint.of(result.value());
        int step = stepOf(result);
        boolean anywhere = step == 0 || !Shapes.symbols(result.value()).isEmpty();
        return sides().filter(side -> (anywhere || side.step() == step)
                        && !(side.expr() instanceof Expr.Named)
                        && prints.computeIfAbsent(side.expr(), Fingerprint::of).isSame(key))
                .toList();
    }

    /** The number of the last step that boxes all entries of the answer, or 0. */
    int stepBoxing(Answer answer) {
        List<Expr> entries =
                Shapes.exprs(answer.value()).stream().map(Shapes::bare).toList();
        return IntStream.range(0, steps.size())
                        .filter(i -> steps.get(i).lines().stream()
                                .filter(Line::boxed)
                                .flatMap(line -> line.sides().stream())
                                .flatMap(side -> Trees.nodes(Trees.unnamed(side)))
                                .toList()
                                .containsAll(entries))
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** The forms that show their numbers, and not letters for them. */
    List<Side> writtenFormsOf(Answer result) {
        return formsOf(result).stream()
                .filter(side -> !Trees.any(side.expr(), Expr.Named.class::isInstance))
                .toList();
    }
}
