package org.ztutor.engine.internal.checking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Comparison;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** A problem's givens as they were read, and its answers, with a number for each letter. */
public final class Instance {
    private static final Set<String> VARIABLES = Set.of("z", "s", "t");

    /** Roughly how large the letters are in each instance; the later ones serve where an earlier one hits a pole. */
    private static final List<Integer> TENTHS = List.of(3, 21, 8, 13, 1, 45);

    private static final Set<Expr.Function> PARTIAL = Set.of(Expr.Function.SQRT, Expr.Function.LN, Expr.Function.ACOS);
    private static final int PRIME = 1009;

    private final Map<String, Value> givens;
    private final List<Answer> answers;
    private final Map<String, Scalar> letters;
    private final Set<String> indices;

    private Instance(
            Map<String, Value> givens, List<Answer> answers, Map<String, Scalar> letters, Set<String> indices) {
        this.indices = indices;
        this.givens = givens;
        this.answers = answers;
        this.letters = letters;
    }

    /** One instance if there are no letters, and otherwise several. The variable of a range stays free. */
    public static List<Instance> all(Map<String, Value> givens, List<Answer> answers, Set<String> indices) {
        Set<String> names = new TreeSet<>();
        givens.values().forEach(given -> Shapes.exprs(given).forEach(expr -> names.addAll(Trees.symbols(expr))));
        answers.stream()
                .filter(answer -> Shapes.symbols(answer.value()).contains("T"))
                .forEach(timed -> names.add("T"));
        names.removeAll(VARIABLES);
        names.removeAll(indices);
        answers.forEach(answer -> {
            if (answer.value() instanceof Value.Range range) {
                names.remove(range.variable().name());
            }
        });
        Map<String, Scalar> fixed = new TreeMap<>();
        if (givens.get("T") instanceof Value.Formula period
                && Trees.symbols(period.expr()).isEmpty()) {
            fixed.put("T", Evaluate.precisely(period.expr(), Scalar::symbol).get(0, 0));
            names.remove("T");
        }
        List<Instance> instances = new ArrayList<>();
        for (int round = 0; round < (names.isEmpty() ? 1 : TENTHS.size()); round++) {
            Map<String, Scalar> values = new TreeMap<>(fixed);
            for (String name : names) {
                int place = values.size();
                long tenths = TENTHS.get((round + (round > 1 ? place : 0)) % TENTHS.size());
                values.put(
                        name,
                        Rational.of(
                                tenths * (PRIME + (389L * place * place + 211L * place + 97) % PRIME), 10L * PRIME));
            }
            instances.add(new Instance(givens, answers, values, indices));
        }
        List<Instance> real = names.isEmpty()
                ? instances
                : instances.stream().filter(Instance::keepsGivensReal).toList();
        return real.isEmpty() ? instances : real;
    }

    /** A typed root or logarithm, as in sqrt(1 - zeta^2), limits the values that its letters can have. */
    private boolean keepsGivensReal() {
        Map<String, Scalar> known = atIndex(1).letters;
        return givens.values().stream()
                .flatMap(given -> Shapes.exprs(given).stream())
                .flatMap(Trees::nodes)
                .filter(node -> node instanceof Expr.Call call
                        ? PARTIAL.contains(call.function())
                        : node instanceof Expr.Power power
                                && Trees.any(power.exponent(), Expr.Quotient.class::isInstance))
                .filter(node ->
                        known.keySet().containsAll(Trees.symbols(node)) && !Trees.any(node, Expr.Constant.J::equals))
                .allMatch(node -> Evaluate.roughly(
                                        node,
                                        name -> new Complex(Objects.requireNonNull(known.get(name))
                                                .toDouble()))
                                .get(0)
                                .get(0)
                                .getImaginary()
                        == 0);
    }

    /** The same with another value for a letter, or with one for a letter that was free. */
    public Instance with(String letter, Scalar value) {
        Map<String, Scalar> values = new TreeMap<>(letters);
        values.put(letter, value);
        return new Instance(givens, answers, values, indices);
    }

    /** The same at a sampling instant, with the index and the time set. */
    public Instance atIndex(int n) {
        Map<String, Scalar> values = new HashMap<>(letters);
        indices.forEach(index -> values.put(index, Rational.of(n)));
        values.put("t", period().times(n));
        return new Instance(givens, answers, values, indices);
    }

    /** How many samples were asked for. */
    public int terms() {
        return (int) number("terms").toDouble();
    }

    /** The letters that have a number here, the period included. */
    public Map<String, Scalar> letters() {
        return Collections.unmodifiableMap(letters);
    }

    /** Whether the problem was read with this given. */
    public boolean has(String key) {
        return givens.containsKey(key);
    }

    public Value given(String key) {
        return Objects.requireNonNull(givens.get(key), key);
    }

    /** Whether an option has one of these keywords. */
    public boolean is(String key, String... keywords) {
        return givens.get(key) instanceof Value.Keyword chosen
                && List.of(keywords).contains(chosen.word());
    }

    public Expr formula(String key) {
        return Shapes.expr(given(key)).orElseThrow();
    }

    public Scalar number(String key) {
        return number(formula(key));
    }

    /** The sampling period, which is 1 where nothing depends on it. */
    public Scalar period() {
        return letters.getOrDefault("T", Rational.ONE);
    }

    /** Another answer of the same solution, for those that are only right together. */
    public Optional<Value> answer(String name) {
        return answers.stream()
                .filter(answer -> answer.name().equals(name))
                .map(Answer::value)
                .findFirst();
    }

    /** To 50 digits, or exactly if it is rational. A symbol that is no letter of the givens has no value. */
    public Scalar number(Expr expr) {
        return Evaluate.precisely(expr, this::valueOf).get(0, 0);
    }

    Scalar valueOf(String symbol) {
        Scalar value = letters.get(symbol);
        if (value == null) {
            throw new SelfCheckException("an answer holds " + symbol + ", which the givens do not");
        }
        return value;
    }

    /** The numbers in a value, in order. */
    public List<Scalar> numbers(Value value) {
        return Shapes.exprs(value).stream().map(this::number).toList();
    }

    /** A matrix, or a single value as one of one entry. */
    public Matrix matrix(Value value) {
        return new Matrix(
                value instanceof Value.Matrix matrix
                        ? matrix.rows().stream()
                                .map(row -> numbers(new Value.Ordered(row)))
                                .toList()
                        : List.of(numbers(value)));
    }

    /** A ratio of polynomials in the variable, with nothing cancelled. */
    public RationalFunction rational(Expr expr, String variable) {
        return Evaluate.rational(settled(Trees.unnamed(expr), variable), variable, Map.of());
    }

    /** The same, multiplied out. */
    public Ratio ratio(Expr expr, String variable) {
        return Ratio.of(rational(expr, variable));
    }

    /** Whether an answer is this function of the variable. */
    public boolean isFunction(Value answer, String variable, Ratio expected) {
        return isFinite(answer)
                && ratio(((Value.Formula) answer).expr(), variable).sameAs(expected);
    }

    /** Whether an answer lists the roots of a polynomial, each as often as it occurs. */
    public boolean areRoots(Value answer, Poly poly) {
        return answer instanceof Value.Unordered roots
                && roots.items().stream().allMatch(Instance::isFinite)
                && Roots.are(numbers(answer), poly);
    }

    /** Whether an answer is a formula, and neither a word nor infinite. */
    public static boolean isFinite(Value answer) {
        return answer instanceof Value.Formula formula
                && !Trees.any(formula.expr(), node -> node == Expr.Constant.INFINITY);
    }

    /** Whether an answer is this number, or {@code none} where there is no number. */
    public boolean equal(Value answer, Optional<Scalar> expected) {
        return expected.map(value -> equal(answer, value)).orElse(answer.equals(Value.NONE));
    }

    /** With every part that is free of the variable worked out to a number. */
    private Expr settled(Expr expr, String variable) {
        return Trees.mentions(expr, variable)
                ? Trees.mapChildren(expr, child -> settled(child, variable))
                : number(expr).toExpr();
    }

    /** Whether an expression has this value. */
    public boolean equal(Expr expr, Scalar expected) {
        return Comparison.equal(expr, expected.toExpr(), this::valueOf)
                .orElseThrow(() -> new ArithmeticException("an answer has no value"));
    }

    /** Whether an answer is this number. */
    public boolean equal(Value answer, Scalar expected) {
        return isFinite(answer) && equal(((Value.Formula) answer).expr(), expected);
    }

    /** Whether an answer lists these numbers, or is a matrix of them row by row. */
    public boolean equal(Value answer, List<Scalar> expected) {
        List<Value> items = Shapes.leaves(answer);
        return items.size() == expected.size()
                && IntStream.range(0, items.size()).allMatch(i -> equal(items.get(i), expected.get(i)));
    }

    public boolean equal(Value answer, Matrix expected) {
        return (!(answer instanceof Value.Matrix matrix) || matrix.rows().size() == expected.height())
                && equal(answer, expected.entries());
    }

    /** The values of the letters, to follow a message. */
    @Override
    public String toString() {
        return letters.entrySet().stream()
                .map(letter ->
                        ", " + letter.getKey() + " = " + letter.getValue().toDouble())
                .collect(Collectors.joining());
    }
}
