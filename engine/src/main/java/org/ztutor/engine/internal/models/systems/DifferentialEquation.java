package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/**
 * A linear differential equation with constant coefficients, between an output and an input.
 *
 * @param outputs what multiplies the transform of the output, as a polynomial in s
 * @param inputs the same for the input, on the other side
 */
public record DifferentialEquation(String output, String input, Poly outputs, Poly inputs) {
    private static final String KEY = "equation";
    private static final String EXAMPLE = "as in y'' + 3y' + 2y = 4u";
    private static final List<String> USUAL_INPUTS = List.of("u", "r", "f", "F", "v", "x");

    /** Reads the equation and shows it in the statement. */
    static DifferentialEquation read(Givens givens) {
        return givens.reading(KEY, () -> {
            String text = givens.text(KEY);
            Parser.requireShort(text);
            DerivativeMarks marks = DerivativeMarks.of(text);
            Parser.Equation typed = parsed(marks);
            Expr whole = givens.withPeriod(Exprs.minus(typed.left(), typed.right()));
            Map<String, DerivativeMarks.Derivative> signals = new LinkedHashMap<>(marks.marked());
            marks.marked()
                    .values()
                    .forEach(one -> signals.put(one.signal(), new DerivativeMarks.Derivative(one.signal(), 0)));
            String output = output(givens, marks, typed.left());
            String input = input(whole, signals, output);
            signals.put(input, new DerivativeMarks.Derivative(input, 0));
            DifferentialEquation equation = of(whole, signals, output, input);
            givens.noticeDecimals(whole);
            givens.note(KEY, Given.of(text));
            // To the checks a derivative is an advance, since either multiplies an exponential by its variable.
            givens.noteMeaning(
                    KEY, written(typed, signals, one -> apply(one.signal(), shifted(symbol("n"), one.order()))));
            givens.noteMeaning("output", new Value.Keyword(output));
            Value.Equation shown = written(typed, signals, one -> derivative(one.signal(), one.order()));
            givens.noteConstants(Exprs.sum(equation.outputs.toExpr(S), equation.inputs.toExpr(S)));
            givens.statement().show(Line.condition(shown.left()).then(Relation.EQUAL, shown.right()), KEY, "output");
            return equation;
        });
    }

    /** A signal of time, differentiated so many times. */
    public static Expr derivative(String signal, int order) {
        return order == 0 ? apply(signal, TIME) : new Expr.Derivative(TIME, order, apply(signal, TIME));
    }

    private static Parser.Equation parsed(DerivativeMarks marks) {
        String[] sides = marks.text().split("=", -1);
        if (sides.length != 2 || marks.marked().values().stream().allMatch(one -> one.order() == 0)) {
            throw new InputException(
                    "one differential equation is expected, with one = sign and no initial values, " + EXAMPLE);
        }
        try {
            return new Parser.Equation(
                    Parser.expression(sides[0], Reading.VALUE), Parser.expression(sides[1], Reading.VALUE));
        } catch (InputException unread) {
            // Its column would count in the text with the marks.
            throw new InputException(
                    "this is not read as a differential equation; give each derivative to one signal, " + EXAMPLE);
        }
    }

    /** The signal that is named, or else the one that is differentiated most, and among equals the one on the left. */
    private static String output(Givens givens, DerivativeMarks marks, Expr left) {
        if (givens.has("output")) {
            String named = givens.text("output").replace("(t)", "").strip();
            if (marks.marked().values().stream().noneMatch(one -> one.signal().equals(named))) {
                throw givens.refusal(
                        "output",
                        "the equation has no derivative of " + named + "; name the signal that it is solved for");
            }
            givens.note("output", Given.of(named));
            return named;
        }
        return marks.marked().entrySet().stream()
                .max(Comparator.comparing((Map.Entry<String, DerivativeMarks.Derivative> one) ->
                                one.getValue().signal().equals("y"))
                        .thenComparing(one -> one.getValue().order())
                        .thenComparing(one -> Trees.mentions(left, one.getKey())))
                .orElseThrow()
                .getValue()
                .signal();
    }

    private static String input(Expr whole, Map<String, DerivativeMarks.Derivative> signals, String output) {
        List<String> others = signals.values().stream()
                .map(DerivativeMarks.Derivative::signal)
                .distinct()
                .filter(name -> !name.equals(output))
                .toList();
        if (others.size() > 1) {
            throw new InputException("the equation has the signals " + String.join(" and ", others) + " beside "
                    + output + "; keep one input, or give matrices with time: continuous");
        }
        Set<String> left = only(whole, signals.keySet(), "").symbols();
        return others.stream()
                .findFirst()
                .or(() -> USUAL_INPUTS.stream().filter(left::contains).findFirst())
                .orElseThrow(() ->
                        new InputException("the equation names no input; call it u, or write it with (t), " + EXAMPLE));
    }

    private static Scalar only(Expr whole, Set<String> signals, String kept) {
        return Evaluate.exactly(
                whole,
                signals.stream().collect(Collectors.toMap(name -> name, name -> Scalar.of(name.equals(kept) ? 1 : 0))));
    }

    private static DifferentialEquation of(
            Expr whole, Map<String, DerivativeMarks.Derivative> signals, String output, String input) {
        Scalar rest = Effort.onGiven(() -> Evaluate.exactly(whole));
        Poly outputs = Poly.ZERO;
        Poly inputs = Poly.ZERO;
        for (Map.Entry<String, DerivativeMarks.Derivative> signal : signals.entrySet()) {
            Scalar weight = only(whole, signals.keySet(), signal.getKey());
            Poly term = Poly.monomial(weight, signal.getValue().order());
            rest = rest.minus(weight.times(Scalar.symbol(signal.getKey())));
            outputs = signal.getValue().signal().equals(output) ? outputs.plus(term) : outputs;
            inputs = signal.getValue().signal().equals(input) ? inputs.minus(term) : inputs;
        }
        if (!rest.isZero() || !outputs.isReal() || !inputs.isReal() || Trees.mentionsAny(whole, Variables.RESERVED)) {
            throw new InputException(
                    "each term must be a real constant times a signal or one of its derivatives, " + EXAMPLE);
        } else if (outputs.isZero() || inputs.isZero()) {
            throw new InputException(
                    "the terms in " + (outputs.isZero() ? output : input) + " cancel; check the signs");
        }
        return outputs.lead().toExpr() instanceof Expr.Negation
                ? new DifferentialEquation(output, input, outputs.negate(), inputs.negate())
                : new DifferentialEquation(output, input, outputs, inputs);
    }

    private static Value.Equation written(
            Parser.Equation typed,
            Map<String, DerivativeMarks.Derivative> signals,
            Function<DerivativeMarks.Derivative, Expr> form) {
        Map<String, Expr> forms = new HashMap<>();
        signals.forEach((name, signal) -> forms.put(name, form.apply(signal)));
        UnaryOperator<Expr> change = side -> Trees.substitute(
                Trees.rewrite(
                        side,
                        node -> node instanceof Expr.Group group && group.inner() instanceof Expr.Symbol
                                ? group.inner()
                                : node),
                forms);
        return new Value.Equation(change.apply(typed.left()), change.apply(typed.right()));
    }
}
