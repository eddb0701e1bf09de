package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.internal.models.systems.StartingValues;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Turns values with gaps between them into consecutive ones, by running the equation with letters for those that are missing. */
final class BoundaryValues {
    /** Past this many samples, only those that meet a given value are written out. */
    private static final int MOST_LINES = 8;

    private BoundaryValues() {}

    static Worked<InitialValues> completed(StartingValues given, Drive drive) {
        int first = given.first();
        if (given.areConsecutive()) {
            return new Worked<>(
                    new InitialValues(
                            first, List.copyOf(given.byIndex().values()), given.sort() == StartingValues.Sort.AT_REST),
                    List.of());
        }
        DifferenceEquation equation = drive.equation();
        Signal driven = drive.giving(given.next());
        SortedMap<Integer, Scalar> later = given.byIndex().tailMap(given.next());
        Set<String> taken = new InitialValueProblem(
                        equation,
                        new InitialValues(first, List.copyOf(given.byIndex().values()), false),
                        driven)
                .symbols();
        List<String> unknowns = ModeBasis.names("c_", later.size(), 0, taken);
        Iterator<String> unused = unknowns.iterator();
        List<Scalar> start = new ArrayList<>();
        List<Line> named = new ArrayList<>();
        for (int n = first; n < given.next(); n++) {
            Scalar value = given.byIndex().get(n);
            start.add(value == null ? Scalar.symbol(unused.next()) : value);
            if (value == null) {
                named.add(Line.equal(
                        apply(equation.output(), integer(n)),
                        start.get(n - first).toExpr()));
            }
        }
        Recursion recursion = new InitialValueProblem(equation, new InitialValues(first, start, false), driven)
                .recursion(new Samples(equation.output(), equation.index(), List.of()));
        List<Scalar> values = recursion.upTo(later.lastKey());
        boolean all = later.lastKey() - given.next() < MOST_LINES;
        Step.Builder step = EquationRules.FIND_MISSING_VALUES
                .step()
                .fact("missing", unknowns.size())
                .fact("all", all)
                .show(new Block.Row(named));
        IntStream.rangeClosed(given.next(), later.lastKey())
                .filter(n -> all || later.containsKey(n))
                .forEach(n -> {
                    Line line = recursion.line(n, values);
                    Scalar wanted = later.get(n);
                    step.show(wanted == null ? line : line.eq(wanted.toExpr()));
                });
        List<LinearEquation> equations = new ArrayList<>();
        later.forEach(
                (n, value) -> equations.add(equation(equations.size() + 1, values.get(n - first), value, unknowns)));
        requireOneSolution(equations, unknowns);
        Map<String, Scalar> found = ByRoots.solved(
                unknowns,
                equations,
                unknowns.size() > 1
                        ? step.show(equations.stream().map(LinearEquation::line).toList())
                        : step);
        List<Scalar> known = values.stream().map(value -> put(value, found)).toList();
        Step worked = Meanings.NONE
                .function(equation.output(), equation.index(), Samples.pulses(known, first, equation.index()))
                .bind(Steps.bind(step.build(), Elimination.named(found)));
        return new Worked<>(new InitialValues(first, known.subList(0, start.size()), false), List.of(worked));
    }

    private static Scalar put(Scalar linear, Map<String, Scalar> values) {
        Scalar result = linear;
        for (Map.Entry<String, Scalar> value : values.entrySet()) {
            result = result.substitute(value.getKey(), value.getValue());
        }
        return result;
    }

    private static LinearEquation equation(int number, Scalar sample, Scalar value, List<String> unknowns) {
        Function<String, Scalar> withOne = chosen -> put(
                sample,
                unknowns.stream()
                        .collect(Collectors.toMap(
                                name -> name, name -> name.equals(chosen) ? Rational.ONE : Rational.ZERO)));
        Scalar fixed = withOne.apply("");
        Map<String, Scalar> row = new LinkedHashMap<>();
        unknowns.forEach(name -> row.put(name, withOne.apply(name).minus(fixed)));
        return new LinearEquation(number, row, value.minus(fixed));
    }

    private static void requireOneSolution(List<LinearEquation> equations, List<String> unknowns) {
        Matrix weights = Matrix.of(
                unknowns.size(),
                unknowns.size(),
                (i, j) -> equations.get(i).coefficients().getOrDefault(unknowns.get(j), Rational.ZERO));
        int rank = weights.rank();
        if (rank < unknowns.size()) {
            boolean none = weights.beside(Matrix.columnOf(equations.stream()
                                    .map(LinearEquation::value)
                                    .toList()))
                            .rank()
                    > rank;
            throw new InputException((none
                            ? "no solution of the equation takes these values"
                            : "infinitely many solutions of the equation take these values")
                    + ", since the equation ties one of these samples to the others; give a value at another index");
        }
    }
}
