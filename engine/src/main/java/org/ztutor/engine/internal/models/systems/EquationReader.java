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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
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
                    .orElseGet(() -> Parser.equation(givens.text(KEY), Reading.SIGNALS));
            givens.note(KEY, new Value.Equation(typed.left(), typed.right()), List.of(typed.left(), typed.right()));
            Line line = Line.condition(typed.left()).then(Relation.EQUAL, typed.right());
            givens.statement().show(line, KEY);
            return sort(givens, minus(typed.left(), typed.right()), line, stepUnlessNamed);
        });
    }

    private static DifferenceEquation sort(Givens givens, Expr difference, Line typed, boolean stepUnlessNamed) {
        List<String> names = new ArrayList<>();
        Trees.nodes(difference)
                .flatMap(node -> node instanceof Expr.Apply f && f.name() instanceof Expr.Symbol name
                        ? Stream.of(name.name())
                        : Stream.empty())
                .distinct()
                .forEach(names::add);
        if (names.isEmpty()) {
            throw new InputException("the equation names no signal; write it as y(k) - 0.5y(k-1) = u(k)");
        }
        String output = names.contains("y") ? "y" : names.get(0);
        names.remove(output);
        boolean step = (stepUnlessNamed || names.size() > 1) && names.remove("u");
        if (names.size() > 1) {
            throw new InputException("the equation has more than one input (" + String.join(", ", names)
                    + "); if one of them is a factor, put * before its bracket");
        }
        EquationReader reader = new EquationReader(TypedSignal.variableOf(difference, "n", "k")
                .orElseThrow(() -> new InputException("the index must be n or k")));
        Expr sampled = givens.withPeriod(inSamples(difference, step));
        givens.noteMeaning(KEY, new Value.Equation(sampled, Exprs.ZERO));
        givens.noteMeaning("output", new Value.Keyword(output));
        reader.collect(sampled, Exprs.ONE);
        String input = names.isEmpty() ? "u" : names.get(0);
        SortedMap<Integer, Scalar> outputs = reader.coefficients(output, 1);
        SortedMap<Integer, Scalar> inputs = names.isEmpty() ? new TreeMap<>() : reader.coefficients(input, -1);
        if (outputs.isEmpty()) {
            throw new InputException("the terms in " + output + " cancel, so nothing is left to solve for");
        }
        IntSummaryStatistics shifts = Stream.concat(outputs.keySet().stream(), inputs.keySet().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        if (shifts.getMax() - shifts.getMin() > FunctionReader.HIGHEST_DEGREE) {
            throw new InputException("the order is past the limit of " + FunctionReader.HIGHEST_DEGREE);
        }
        return new DifferenceEquation(output, input, reader.index, outputs, inputs, sum(reader.forcing), typed);
    }

    /** With y(kT + T) as y(k + 1), and with u as the unit step where it is that. */
    private static Expr inSamples(Expr expr, boolean step) {
        if (expr instanceof Expr.Apply signal) {
            Expr at = Trees.substitute(signal.argument(), "T", Exprs.ONE);
            return step && signal.name().equals(symbol("u"))
                    ? call(Expr.Function.STEP, at)
                    : new Expr.Apply(signal.name(), at);
        }
        return Trees.mapChildren(expr, child -> inSamples(child, step));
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

    private void add(Expr.Apply signal, Scalar weight) {
        if (holdsSignal(signal.argument())
                || !(Evaluate.exactly(minus(signal.argument(), index)) instanceof Rational shift)
                || !shift.isInteger()
                || Math.abs(shift.toDouble()) > SignalParser.LONGEST_DELAY
                || !weight.isReal()) {
            throw new InputException("each signal must have a real coefficient and be taken at " + index.name()
                    + " plus or minus a small whole number");
        }
        signals.computeIfAbsent(((Expr.Symbol) signal.name()).name(), name -> new TreeMap<>())
                .merge(shift.numerator().intValueExact(), weight, Scalar::plus);
    }
}
