package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/**
 * The consecutive samples from which a difference equation starts.
 *
 * @param first the index of the oldest
 */
public record InitialValues(int first, List<Scalar> values, boolean atRest) {
    private static final String KEY = "initial";
    private static final Pattern NAME =
            Pattern.compile("([A-Za-z])?\\s*[_(\\[{]*\\s*([-−–+]?\\s*\\d{1,3})\\s*[)\\]}]*");

    public static InitialValues read(Givens givens, DifferenceEquation equation) {
        int order = equation.order();
        if (!givens.has(KEY)) {
            return new InitialValues(-order, Collections.nCopies(order, Rational.ZERO), true);
        }
        SortedMap<Integer, Expr> typed = givens.reading(KEY, () -> byIndex(givens.raw(KEY), equation.output()));
        int first = typed.isEmpty()
                ? 0
                : typed.size() == order ? typed.firstKey() : Math.max(-order, Math.min(0, typed.firstKey()));
        List<Integer> needed = IntStream.range(first, first + order).boxed().toList();
        if (!needed.equals(List.copyOf(typed.keySet()))) {
            String names =
                    needed.stream().map(n -> equation.output() + "(" + n + ")").collect(Collectors.joining(", "));
            throw givens.refusal(
                    KEY,
                    "an equation of order " + order + " needs "
                            + (order == 0 ? "no initial values" : "consecutive initial values, such as " + names)
                            + "; give exactly as many as the order");
        } else if (Math.abs(first) > Givens.MOST_TERMS) {
            throw givens.refusal(
                    KEY,
                    "the index of the initial values is past the limit of " + Givens.MOST_TERMS
                            + "; shift the index so that they lie nearer to 0");
        }
        Map<String, Given> asRead = new LinkedHashMap<>();
        List<Scalar> values = new ArrayList<>();
        typed.forEach((n, expr) -> {
            values.add(givens.reading(KEY, () -> Evaluate.exactly(givens.withPeriod(expr))));
            givens.noteConstants(expr);
            asRead.put(equation.output() + "(" + n + ")", Given.of(PlainSyntax.of(expr, Notation.DECIMALS)));
            givens.statement()
                    .show(Line.condition(apply(equation.output(), integer(n))).eq(expr), KEY);
        });
        if (values.stream()
                .anyMatch(value -> !value.isReal() || value.symbols().stream().anyMatch(List.of("z", "n")::contains))) {
            throw givens.refusal(KEY, "initial values must be real constants");
        }
        typed.values().forEach(givens::noticeDecimals);
        givens.note(KEY, new Given.Fields(asRead, 0));
        givens.noteMeaning(
                KEY,
                new Value.Ordered(typed.entrySet().stream()
                        .<Value>map(value -> new Value.Equation(integer(value.getKey()), value.getValue()))
                        .toList()));
        return new InitialValues(first, values, false);
    }

    private static SortedMap<Integer, Expr> byIndex(Given given, String output) {
        SortedMap<Integer, Expr> values = new TreeMap<>();
        if (given instanceof Given.Fields fields) {
            fields.fields().forEach((name, value) -> {
                if (!(value instanceof Given.Text text)) {
                    throw new InputException(name + " needs one value");
                }
                put(values, index(name, output), text.text());
            });
            return values;
        }
        List<String> items = given instanceof Given.Text text && text.text().contains("=")
                ? Lists.split(text.text().replaceAll("[{}]", "").replaceAll(",(?=\\s*[A-Za-z])", ";"), ";")
                : ListReader.texts(given);
        for (int i = 0; i < items.size(); i++) {
            String[] sides = items.get(i).split("=", -1);
            for (int side = 0; side < Math.max(1, sides.length - 1); side++) {
                put(values, sides.length == 1 ? i : index(sides[side], output), sides[sides.length - 1]);
            }
        }
        return values;
    }

    private static void put(Map<Integer, Expr> values, int index, String text) {
        if (values.put(index, Parser.expression(text, Reading.VALUE)) != null) {
            throw new InputException("the value at " + index + " is given twice; keep one");
        }
    }

    private static int index(String name, String output) {
        Matcher match = NAME.matcher(name.strip().replaceFirst("^" + Pattern.quote(output), ""));
        if (!match.matches() || (match.group(1) != null && !match.group(1).equalsIgnoreCase(output))) {
            throw new InputException("'" + name.strip() + "' is not a sample of the output; write " + output + "(0) or "
                    + output + "(-1)");
        }
        return Integer.parseInt(match.group(2).replaceAll("[−–]", "-").replaceAll("\\s", ""));
    }

    /** The index of the first sample that the equation must give. */
    public int next() {
        return first + values.size();
    }

    public Scalar at(int index) {
        return values.get(index - first);
    }
}
