package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Reads a difference equation and sorts its terms into outputs, inputs and forcing. */
public final class EquationReader {
    private static final String KEY = "equation";

    private final Expr.Symbol index;
    private final Map<String, SortedMap<Integer, Scalar>> signals = new LinkedHashMap<>();
    private final List<Expr> forcing = new ArrayList<>();

    private EquationReader(Expr.Symbol index) {
        this.index = index;
    }

    /** @param stepUnlessNamed whether u is the unit step even where it could be the input */
    public static DifferenceEquation read(Givens givens, boolean stepUnlessNamed) {
        return givens.reading(KEY, () -> {
            Parser.Equation typed = givens.known(KEY)
                    .map(Answer::value)
                    .filter(Value.Equation.class::isInstance)
                    .map(Value.Equation.class::cast)
                    .map(known -> new Parser.Equation(known.left(), known.right()))
                    .orElseGet(() -> withIndices(Parser.equation(givens.text(KEY), Reading.SIGNALS)));
            Expr.Symbol index = index(minus(typed.left(), typed.right()));
            if (holdsGainK(minus(typed.left(), typed.right()))) {
                givens.noteConstants(symbol("k"));
            }
            Parser.Equation plain = plain(typed, index);
            givens.note(KEY, new Value.Equation(plain.left(), plain.right()), List.of(typed.left(), typed.right()));
            return new EquationReader(index).sort(givens, plain, stepUnlessNamed);
        });
    }

    /** Operators may act on y and u that have no index, as in Δy = TSu. Only there is S the delay. */
    private static Parser.Equation withIndices(Parser.Equation typed) {
        Expr whole = minus(typed.left(), typed.right());
        if (holdsSignal(whole)
                || !Trees.mentions(whole, "y")
                || !Trees.mentionsAny(whole, List.of("Delta", "nabla", "S", "q"))) {
            return typed;
        }
        Expr.Symbol index = TypedSignal.variableOf(whole, "n", "k").orElse(symbol("k"));
        Map<String, Expr> meanings =
                Map.of("y", Exprs.apply("y", index), "u", Exprs.apply("u", index), "S", Exprs.power(symbol("z"), -1));
        return new Parser.Equation(Trees.substitute(typed.left(), meanings), Trees.substitute(typed.right(), meanings));
    }

    /** An equation in t, as in y(t - 1), is taken in k. */
    private static Expr.Symbol index(Expr equation) {
        if (!holdsSignal(equation)) {
            throw new InputException("the equation names no signal; write it in n or k, as y(k) - 0.5y(k-1) = u(k)");
        }
        return holdsGainK(equation)
                ? symbol("n")
                : TypedSignal.variableOf(equation, "n", "k").orElse(symbol("k"));
    }

    /** Whether k multiplies a signal in n, and stands nowhere that an index would. */
    private static boolean holdsGainK(Expr equation) {
        boolean likeAnIndex = Trees.any(
                equation,
                node -> node instanceof Expr.Power power
                        ? Trees.mentions(power.exponent(), "k")
                        : (node instanceof Expr.Apply || Trees.isGate(node)) && Trees.mentions(node, "k"));
        return !likeAnIndex
                && Trees.mentions(equation, "n")
                && Trees.any(
                        equation,
                        node -> (node instanceof Expr.Product || node instanceof Expr.Quotient)
                                && holdsSignal(node)
                                && Trees.mentions(node, "k"));
    }

    /** With every signal at the index plus a shift, and no operators. */
    private static Parser.Equation plain(Parser.Equation typed, Expr.Symbol index) {
        Expr whole = minus(typed.left(), typed.right());
        Map<String, Expr> time = Trees.mentions(whole, index.name()) ? Map.of() : Map.of("t", index);
        UnaryOperator<Expr> indexed = side -> Trees.rewrite(
                side, node -> node instanceof Expr.Apply || Trees.isGate(node) ? Trees.substitute(node, time) : node);
        ShiftOperators operators = ShiftOperators.of(indexed.apply(whole), index);
        Parser.Equation plain = new Parser.Equation(
                operators.writtenOut(indexed.apply(typed.left())), operators.writtenOut(indexed.apply(typed.right())));
        Expr difference = minus(plain.left(), plain.right());
        for (String letter : Trees.symbols(difference)) {
            if (letter.matches("[uyts]")
                    || Trees.any(
                            difference,
                            node -> EquationSignals.nameOf(node).equals(Optional.of(letter))
                                    && !letter.matches("[Th]"))) {
                throw new InputException(
                        letter + " stands in the equation without an index, but is no constant; write each signal as y("
                                + index.name() + ") or u_c(" + index.name() + "), and time as " + index.name() + "T");
            }
        }
        return plain;
    }

    private DifferenceEquation sort(Givens givens, Parser.Equation equation, boolean stepUnlessNamed) {
        Line typed = Line.condition(equation.left()).then(Relation.EQUAL, equation.right());
        givens.statement().show(typed, KEY);
        Expr difference = minus(equation.left(), equation.right());
        Map<String, Integer> latest = new LinkedHashMap<>();
        Trees.nodes(inSamples(difference, Set.of())).forEach(node -> EquationSignals.nameOf(node)
                .ifPresent(name -> latest.merge(name, shiftOf((Expr.Apply) node).orElse(0), Math::max)));
        if (latest.isEmpty()) {
            throw new InputException("the signals cancel, so nothing is left to solve for");
        }
        EquationSignals roles = EquationSignals.of(givens, equation, latest, stepUnlessNamed);

        roles.show(givens, index);
        String output = roles.output();
        String input = roles.input().orElse("u");
        Expr sampled = givens.withPeriod(inSamples(difference, roles.steps()));

        givens.noteMeaning(KEY, new Value.Equation(sampled, Exprs.ZERO));
        givens.noteMeaning("output", new Value.Keyword(output));
        collect(sampled, Exprs.ONE);
        SortedMap<Integer, Scalar> outputs = coefficients(output, 1);
        SortedMap<Integer, Scalar> inputs = roles.input().isEmpty() ? new TreeMap<>() : coefficients(input, -1);
        if (outputs.isEmpty()) {
            throw new InputException("the terms in " + output + " cancel, so nothing is left to solve for");
        }
        IntSummaryStatistics shifts = Stream.concat(outputs.keySet().stream(), inputs.keySet().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        if (shifts.getMax() - shifts.getMin() > FunctionReader.HIGHEST_DEGREE) {
            throw new InputException("the order is past the limit of " + FunctionReader.HIGHEST_DEGREE);
        }
        return new DifferenceEquation(output, input, index, outputs, inputs, sum(forcing), typed);
    }

    /** With y(kT + T) and y(kh + h) as y(k + 1), and with these names as the unit step. */
    private static Expr inSamples(Expr expr, Set<String> steps) {
        if (expr instanceof Expr.Apply signal) {
            Expr at = Trees.substitute(signal.argument(), Map.of("T", Exprs.ONE, "T_s", Exprs.ONE, "h", Exprs.ONE));
            return EquationSignals.nameOf(signal).filter(steps::contains).isPresent()
                    ? call(Expr.Function.STEP, at)
                    : new Expr.Apply(signal.name(), at);
        }
        return Trees.mapChildren(expr, child -> inSamples(child, steps));
    }

    private SortedMap<Integer, Scalar> coefficients(String signal, int sign) {
        SortedMap<Integer, Scalar> found = new TreeMap<>(signals.getOrDefault(signal, new TreeMap<>()));
        found.values().removeIf(Scalar::isZero);
        found.replaceAll((shift, weight) -> weight.times(sign));
        return found;
    }

    private static boolean holdsSignal(Expr expr) {
        return Trees.any(expr, Expr.Apply.class::isInstance);
    }

    private void collect(Expr expr, Expr weight) {
        if (expr instanceof Expr.Sum terms) {
            terms.terms().forEach(each -> collect(each, weight));
        } else if (expr instanceof Expr.Negation negation) {
            collect(negation.operand(), negate(weight));
        } else if (!holdsSignal(expr)) {
            if (!(expr instanceof Expr.Literal number && number.value().signum() == 0)) {
                forcing.add(term(negate(weight), expr));
            }
        } else if (expr instanceof Expr.Apply signal && !Trees.mentions(weight, index.name())) {
            add(signal, Evaluate.exactly(weight));
        } else if (expr instanceof Expr.Quotient quotient && !holdsSignal(quotient.denominator())) {
            collect(quotient.numerator(), over(weight, quotient.denominator()));
        } else if (expr instanceof Expr.Product factors
                && factors.factors().stream()
                                .filter(EquationReader::holdsSignal)
                                .count()
                        == 1) {
            Map<Boolean, List<Expr>> split =
                    factors.factors().stream().collect(Collectors.partitioningBy(EquationReader::holdsSignal));
            collect(
                    split.getOrDefault(true, List.of()).get(0),
                    term(weight, product(split.getOrDefault(false, List.of()))));
        } else {
            throw new InputException(
                    "the equation must be linear, with constant coefficients: each signal may only be multiplied by a number");
        }
    }

    private Optional<Integer> shiftOf(Expr.Apply signal) {
        return !holdsSignal(signal.argument())
                        && Evaluate.exactly(minus(signal.argument(), index)) instanceof Rational shift
                        && shift.isInteger()
                        && Math.abs(shift.toDouble()) <= SignalParser.LONGEST_DELAY
                ? Optional.of(shift.numerator().intValueExact())
                : Optional.empty();
    }

    private void add(Expr.Apply signal, Scalar weight) {
        int shift = shiftOf(signal)
                .filter(any -> weight.isReal())
                .orElseThrow(() -> new InputException("each signal must have a real coefficient and be taken at "
                        + index.name() + " plus or minus a small whole number, unlike "
                        + PlainSyntax.of(signal, Notation.DECIMALS)));
        signals.computeIfAbsent(((Expr.Symbol) signal.name()).name(), name -> new TreeMap<>())
                .merge(shift, weight, Scalar::plus);
    }
}
