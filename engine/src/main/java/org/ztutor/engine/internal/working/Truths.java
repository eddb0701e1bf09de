package org.ztutor.engine.internal.working;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Division;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** What is true of a problem: the quantities that its solutions name, and every value that they pass through. */
final class Truths {
    private final List<Quantity> quantities = new ArrayList<>();
    private final Set<String> letters = new HashSet<>();
    private final Map<Expr, Integer> values = new LinkedHashMap<>();
    private final Budget budget = new Budget();
    private final List<TrialPoint> probes = TrialPoint.all(name -> letters.contains(name), budget);
    private final Map<Expr, Sampled> sampled = new HashMap<>();
    private final Map<Expr, Set<String>> variables = new HashMap<>();
    private final List<Answer> answers = new ArrayList<>();
    private final Solution solution;

    /** @param routes the same problem solved in other ways, whose steps are not those that a hint may cite */
    Truths(Solution solution, List<Solution> routes) {
        this.solution = solution;
        givens().filter(side -> !(side instanceof Expr.Symbol))
                .flatMap(side -> Trees.symbols(side).stream())
                .forEach(letters::add);
        solution.answers()
                .forEach(answer -> letters.addAll(
                        answer.value() instanceof Value.Range range
                                ? Set.of(range.variable().name())
                                : Shapes.symbols(Shapes.map(answer.value(), Trees::unnamed))));
        letters.removeAll(Variables.ALL);
        solution.statement().lines().stream()
                .map(line -> Trees.shown(line.first()))
                .filter(Expr.Symbol.class::isInstance)
                .forEach(label -> letters.removeAll(Trees.symbols(label)));
        solution.statement().lines().forEach(line -> add(line, Standing.CERTAIN, 0));
        for (int i = 0; i < solution.steps().size(); i++) {
            add(solution.steps().get(i), solution.steps().get(i).isCheck() ? 0 : i + 1);
        }
        routes.forEach(route -> route.steps().forEach(step -> add(step, 0)));
        Stream.concat(Stream.of(solution), routes.stream())
                .flatMap(route -> route.answers().stream())
                .distinct()
                .forEach(answer -> {
                    answers.add(answer);
                    // A route may give the answer's name to a form that holds only from some index on.
                    Quantity.named(Trees.shown(answer.label()), Exprs.ZERO, Standing.USUAL, 0)
                            .ifPresent(named -> quantities.removeIf(other -> other.standing() == Standing.USUAL
                                    && other.name().equals(named.name())
                                    && other.variable().equals(named.variable())
                                    && named.variable().equals("n")));
                    add(answer, Standing.CERTAIN, stepOf(answer));
                });
    }

    /** The sides of the statement, as printed. */
    Stream<Expr> givens() {
        return solution.statement().lines().stream()
                .flatMap(line -> line.sides().stream())
                .map(Trees::shown);
    }

    Solution solution() {
        return solution;
    }

    List<TrialPoint> probes() {
        return probes;
    }

    List<Answer> answers() {
        return answers;
    }

    boolean isLetter(String name) {
        return letters.contains(name);
    }

    /** The main step that has this answer among its results, or else the last that is no check. */
    int stepOf(Answer answer) {
        List<Step> steps = solution.steps();
        return IntStream.range(0, steps.size())
                        .filter(i -> steps.get(i).flatten().anyMatch(step -> step.results().stream()
                                .anyMatch(result -> result.name().equals(answer.name())
                                        && result.value().equals(answer.value()))))
                        .boxed()
                        .findFirst()
                        .orElseGet(() -> IntStream.range(0, steps.size())
                                .filter(i -> steps.get(i).role() == Step.Role.WORKING)
                                .max()
                                .orElse(-1))
                + 1;
    }

    /** That of the first answer of this sort, or 0. */
    int stepOf(Class<? extends Value> sort) {
        return answers.stream()
                .filter(answer -> sort.isInstance(answer.value()))
                .mapToInt(this::stepOf)
                .findFirst()
                .orElse(0);
    }

    private void add(Step main, int number) {
        main.flatten().forEach(step -> {
            step.lines().forEach(line -> add(line, Standing.USUAL, number));
            step.results().forEach(result -> add(result, Standing.USUAL, number));
            Division.layouts(step).forEach(division -> add(division, number));
            step.shown().stream()
                    .flatMap(block -> block instanceof Block.Table table
                            ? table.rows().stream().flatMap(List::stream)
                            : Stream.empty())
                    .forEach(cell -> addValue(Trees.shown(cell), number));
        });
    }

    /** Whoever divides a fraction as it stands, and not in powers of 1/z, has the same rows times a power of z. */
    private void add(Block.LongDivision division, int step) {
        int order = Trees.symbols(division.divisor()).contains("z")
                ? Evaluate.rational(division.divisor(), "z", Map.of()).bottom().degree()
                : 0;
        for (Block.Stage stage : division.stages()) {
            for (Expr scale : List.of(Exprs.ONE, Exprs.power(Transforms.Z, order))) {
                addValue(Exprs.term(scale, Division.row(stage.product())), step);
                add(Exprs.word("remainder"), Exprs.term(scale, Division.row(stage.remainder())), Standing.USUAL, step);
            }
        }
    }

    private void add(Line line, Standing standing, int step) {
        line.sides().forEach(side -> addValue(Trees.unnamed(side), step));
        int end = (int) line.links().stream()
                .takeWhile(link -> link.relation() == Relation.EQUAL)
                .count();
        Expr label = Trees.shown(line.first());
        Expr value = Trees.unnamed(line.sides().get(end));
        // P(z) = 0 is a condition on z, and says nothing of P.
        if (end > 0
                && !(label instanceof Expr.Apply function
                        && function.argument() instanceof Expr.Symbol
                        && value.equals(Exprs.ZERO))) {
            add(
                    label instanceof Expr.Call call
                                    && List.of(Expr.Function.DET, Expr.Function.RANK)
                                            .contains(call.function())
                            ? Exprs.word(call.function().name().toLowerCase(Locale.ROOT))
                            : label,
                    value,
                    standing,
                    step);
        }
    }

    private void add(Answer answer, Standing standing, int step) {
        Expr label = Trees.shown(answer.label());

        Shapes.leaves(answer.value())
                .forEach(leaf -> Shapes.expr(leaf).ifPresent(value -> addValue(Trees.unnamed(value), step)));
        whole(answer.value()).ifPresent(value -> {
            add(label, value, standing, step);
            if (answer.name().length() > 3) {
                add(Exprs.word(answer.name()), value, standing, step);
            }
        });
        if (answer.value() instanceof Value.Ordered list
                && label instanceof Expr.Tuple names
                && names.items().get(0) instanceof Expr.Apply first) {
            for (int n = 0; n < list.items().size(); n++) {

                Expr sample = new Expr.Apply(first.name(), Exprs.integer(n));
                whole(list.items().get(n)).ifPresent(value -> add(sample, value, standing, step));
            }
        }
    }

    private static Optional<Expr> whole(Value value) {
        return Shapes.formulaOrMatrix(value).map(Trees::unnamed);
    }

    private void add(Expr label, Expr value, Standing standing, int step) {
        Quantity.named(label, value, standing, step).ifPresent(this::add);
    }

    void add(Quantity quantity) {
        if (sample(quantity.value()).hasValue() && !quantities.contains(quantity)) {
            quantities.add(quantity);
            addValue(quantity.value(), quantity.step());
        }
    }

    /** With the entries of a list or a matrix and the terms of a sum, which a student may find one by one. */
    void addValue(Expr value, int step) {
        if (value instanceof Expr.PlusMinus pair) {
            Expr centre = pair.centre().equals(Exprs.BLANK) ? Exprs.ZERO : pair.centre();
            List.of(Exprs.sum(centre, pair.offset()), Exprs.minus(centre, pair.offset()), centre, pair.offset())
                    .forEach(part -> addValue(part, step));
        } else if (!Trees.any(
                value,
                node -> node instanceof Expr.Transform
                        || node instanceof Expr.Integral
                        || node instanceof Expr.Series
                        || node instanceof Expr.Word)) {
            values.putIfAbsent(value, step);
        }
        if (value instanceof Expr.Tuple || value instanceof Expr.Matrix || value instanceof Expr.Sum) {
            Trees.children(value).forEach(part -> addValue(part, step));
        } else if (value instanceof Expr.Quotient && !Trees.symbols(value).isEmpty()) {
            Trees.children(value).forEach(part -> values.putIfAbsent(part, step));
        }
    }

    Sampled sample(Expr value) {
        return sampled.computeIfAbsent(value, any -> Sampled.exact(value, probes));
    }

    /** The surest come first. */
    List<Quantity> called(String name) {
        return quantities.stream()
                .filter(quantity -> quantity.name().equals(name))
                .sorted(Comparator.comparing(Quantity::standing))
                .toList();
    }

    List<Quantity> quantities() {
        return List.copyOf(quantities);
    }

    Stream<Sampled> values() {
        return values.keySet().stream().map(this::sample).filter(Sampled::hasValue);
    }

    /** Whether the problem has this value under any name or none. */
    boolean has(Sampled value) {
        return Stream.concat(values(), quantities.stream().map(quantity -> sample(quantity.value())))
                .anyMatch(known -> known.against(value).holds());
    }

    boolean hasUpToSign(Sampled value) {
        return has(value)
                || has(new Sampled(
                        value.expr(),
                        value.height(),
                        value.values().stream()
                                .map(entries ->
                                        entries.stream().map(Complex::negate).toList())
                                .toList(),
                        value.slack()));
    }

    /** The variables and letters on which a value depends, with n for either index. */
    Set<String> variablesOf(Expr value) {
        return variables.computeIfAbsent(value, any -> Stream.concat(
                        Trees.symbols(value).stream(),
                        Trees.any(value, Expr.Transform.class::isInstance) ? Stream.of("z", "s") : Stream.empty())
                .filter(name -> Variables.ALL.contains(name) || isLetter(name))
                .filter(name -> Stream.of(probes.get(0), probes.get(probes.size() - 1))
                        .anyMatch(probe -> Sampled.exact(value, List.of(probe))
                                        .against(Sampled.exact(
                                                value,
                                                List.of(probe.with(
                                                        name, probe.apply(name).add(1)))))
                                == Sampled.Agreement.DIFFERENT))
                .map(name -> name.equals("k") ? "n" : name)
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** The letters, such as a gain, on which the problem's functions depend. */
    Set<String> lettersOfFunctions() {
        return quantities.stream()
                .filter(quantity -> !quantity.variable().isEmpty())
                .flatMap(quantity -> variablesOf(quantity.value()).stream())
                .filter(this::isLetter)
                .collect(Collectors.toSet());
    }

    /** The main step in which this value first stands, or 0. */
    int stepOf(Sampled value) {
        return value.isConstant()
                        && value.size() == 1
                        && value.value()
                                        .subtract(Math.rint(value.value().getReal()))
                                        .abs()
                                < 1e-9
                ? 0
                : values.entrySet().stream()
                        .filter(known -> known.getValue() > 0
                                && sample(known.getKey()).against(value).holds())
                        .mapToInt(Map.Entry::getValue)
                        .findFirst()
                        .orElse(0);
    }

    /** Whether an answer or a function on the way to it has numbers that nobody would write out. */
    boolean isRounded() {
        return quantities.stream()
                .filter(known -> known.standing() == Standing.CERTAIN)
                .anyMatch(known -> Trees.any(
                                known.value(),
                                node -> node instanceof Expr.Approximate
                                        || (node instanceof Expr.Exact number
                                                && BigInteger.TEN
                                                                .pow(4)
                                                                .mod(number.denominator())
                                                                .signum()
                                                        != 0))
                        && !Trees.any(
                                known.value(), node -> node instanceof Expr.At || node.equals(Conventions.ANY_INPUT)));
    }

    Budget budget() {
        return budget;
    }
}
