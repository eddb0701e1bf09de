package org.ztutor.engine.internal.checking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.EquationTerms;
import org.ztutor.engine.step.Value;

/** A typed difference equation, which is evaluated as it stands and never rearranged. */
public final class GivenEquation {
    private final Instance instance;
    private final Expr residual;
    private final int oldest;
    private final Poly weights;
    private final Poly inputs;

    public GivenEquation(Instance instance, Value.Equation typed) {
        this(instance, typed, instance.has("output") ? ((Value.Keyword) instance.given("output")).word() : "y");
    }

    public GivenEquation(Instance instance, Value.Equation typed, String output) {
        this.instance = instance;
        residual = Exprs.minus(typed.left(), typed.right());
        EquationTerms terms = new EquationTerms(residual, instance.atIndex(0)::number);
        oldest = terms.oldest();
        weights = terms.of(output);
        inputs = terms.besides(output);
    }

    /** What a geometric input is multiplied by. */
    public Ratio transfer() {
        return new Ratio(inputs.negate(), weights);
    }

    /**
     * The output, by recursion forwards and if need be backwards.
     *
     * @param given samples by index, with gaps or without; without any, the output is zero before index 0
     */
    public GivenSignal solution(SortedMap<Integer, Scalar> given, GivenSignal input) {
        SortedMap<Integer, Scalar> initial = withoutGaps(given, input);

        int forced = GivenSignal.orderOf(instance, EquationTerms.forcing(residual));
        int delay = Math.max(0, Math.max(-oldest, weights.degree() + oldest));
        return new GivenSignal(delay + weights.degree() + forced + input.order(), count -> {
            Map<Integer, Scalar> known = run(initial, input, count);
            return IntStream.range(0, count)
                    .mapToObj(n -> Objects.requireNonNull(known.get(n)))
                    .toList();
        });
    }

    /** The later samples are linear in the missing first ones, so one run for each of those shows what they must be. */
    private SortedMap<Integer, Scalar> withoutGaps(SortedMap<Integer, Scalar> given, GivenSignal input) {
        int next = given.isEmpty() ? 0 : given.firstKey() + given.size();
        List<Integer> later = List.copyOf(given.tailMap(next).keySet());
        if (later.isEmpty()) {
            return given;
        }
        List<Integer> missing = IntStream.range(given.firstKey(), next)
                .filter(n -> !given.containsKey(n))
                .boxed()
                .toList();
        Function<Matrix, SortedMap<Integer, Scalar>> filled = values -> {
            SortedMap<Integer, Scalar> start = new TreeMap<>(given.headMap(next));
            IntStream.range(0, missing.size()).forEach(i -> start.put(missing.get(i), values.get(i, 0)));
            return start;
        };
        Function<Map<Integer, Scalar>, Matrix> atLater = samples -> Matrix.columnOf(
                later.stream().map(n -> Objects.requireNonNull(samples.get(n))).toList());
        UnaryOperator<Matrix> reached =
                values -> atLater.apply(run(filled.apply(values), input, Math.max(0, given.lastKey()) + 1));
        Matrix fixed = reached.apply(Matrix.zero(missing.size(), 1));
        Matrix effects = IntStream.range(0, missing.size())
                .mapToObj(i ->
                        reached.apply(Matrix.identity(missing.size()).column(i)).minus(fixed))
                .reduce(Matrix::beside)
                .orElseThrow();
        return filled.apply(effects.inverse().times(atLater.apply(given).minus(fixed)));
    }

    private Map<Integer, Scalar> run(SortedMap<Integer, Scalar> initial, GivenSignal input, int count) {

        int start = initial.isEmpty() ? 0 : initial.lastKey() + 1;
        List<Scalar> drive = input.samples(Math.max(count, start) + Math.max(0, inputs.degree()));
        Expr forcing = oneSided(residual);
        Map<Integer, Scalar> known = new HashMap<>(initial);
        BiConsumer<Integer, Integer> solveFor = (n, power) -> {
            int base = n - power;
            Scalar rest = instance.atIndex(base - oldest).number(forcing);
            for (int i = 0; i <= Math.max(weights.degree(), inputs.degree()); i++) {
                rest = i == power
                        ? rest
                        : rest.plus(weights.coefficient(i).times(known.getOrDefault(base + i, Rational.ZERO)));
                rest = base + i < 0 || i > inputs.degree()
                        ? rest
                        : rest.plus(inputs.coefficient(i).times(drive.get(base + i)));
            }
            known.put(n, rest.over(weights.coefficient(power)).negate());
        };
        IntStream.range(start, count).forEach(n -> solveFor.accept(n, weights.degree()));
        for (int n = initial.isEmpty() ? -1 : initial.firstKey() - 1; n >= 0; n--) {
            solveFor.accept(n, weights.lowestPower());
        }
        return known;
    }

    /** The forcing alone. What no step or impulse of its own switches starts at index 0. */
    private static Expr oneSided(Expr residual) {
        Expr forcing = EquationTerms.forcing(residual);
        Expr unswitched = Trees.rewrite(forcing, node -> Trees.isGate(node) ? Exprs.ZERO : node);
        return Exprs.minus(
                forcing,
                Exprs.product(
                        Exprs.call(Expr.Function.STEP, Exprs.minus(Exprs.integer(-1), Exprs.symbol("n"))), unswitched));
    }
}
