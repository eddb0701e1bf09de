package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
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
 * The samples that single out one solution of a difference equation, as many as its order and at any indices.
 *
 * @param constants the letters that stand for the values where the general solution is wanted
 */
public record StartingValues(SortedMap<Integer, Scalar> byIndex, Sort sort, List<String> constants) {
    private static final String KEY = "initial";
    private static final Pattern NAME =
            Pattern.compile("([A-Za-z])?\\s*[_(\\[{]*\\s*([-−–+]?\\s*\\d{1,3})\\s*[)\\]}]*");

    /** Where the values come from. */
    public enum Sort {
        AT_REST,
        GIVEN,
        GENERAL
    }

    public static StartingValues read(Givens givens, DifferenceEquation equation) {
        int order = equation.order();
        SortedMap<Integer, Scalar> values = new TreeMap<>();
        if (!givens.has(KEY)) {
            IntStream.range(-order, 0).forEach(n -> values.put(n, Rational.ZERO));
            return new StartingValues(values, Sort.AT_REST, List.of());
        } else if (givens.raw(KEY) instanceof Given.Text word
                && Spelling.normal(word.text()).matches("general(-solution)?|arbitrary")) {
            return general(givens, equation);
        }
        SortedMap<Integer, Expr> typed = givens.reading(KEY, () -> byIndex(givens.raw(KEY), equation.output()));
        requireEnough(givens, equation, typed);
        Map<String, Given> asRead = new LinkedHashMap<>();
        typed.forEach((n, expr) -> {
            values.put(n, givens.reading(KEY, () -> Evaluate.exactly(givens.withPeriod(expr))));
            givens.noteConstants(expr);
            givens.noticeDecimals(expr);
            asRead.put(equation.output() + "(" + n + ")", Given.of(PlainSyntax.of(expr, Notation.DECIMALS)));
            givens.statement()
                    .show(Line.condition(apply(equation.output(), integer(n))).eq(expr), KEY);
        });
        if (values.values().stream()
                .anyMatch(value -> !value.isReal() || value.symbols().stream().anyMatch(List.of("z", "n")::contains))) {
            throw givens.refusal(KEY, "initial values must be real constants");
        }
        givens.note(KEY, new Given.Fields(asRead, 0));
        givens.noteMeaning(
                KEY,
                new Value.Ordered(typed.entrySet().stream()
                        .<Value>map(value -> new Value.Equation(integer(value.getKey()), value.getValue()))
                        .toList()));
        return new StartingValues(values, Sort.GIVEN, List.of());
    }

    private static void requireEnough(Givens givens, DifferenceEquation equation, SortedMap<Integer, Expr> typed) {
        int order = equation.order();
        if (typed.size() != order) {
            int first = typed.isEmpty() ? 0 : Math.max(-order, Math.min(0, typed.firstKey()));
            String names = IntStream.range(first, first + order)
                    .mapToObj(n -> equation.output() + "(" + n + ")")
                    .collect(Collectors.joining(", "));
            throw givens.refusal(
                    KEY,
                    "an equation of order " + order + " needs "
                            + (order == 0 ? "no initial values" : "initial values such as " + names)
                            + "; give exactly as many as the order, or write general");
        } else if (typed.keySet().stream().anyMatch(n -> Math.abs(n) > Givens.MOST_TERMS)) {
            throw givens.refusal(
                    KEY,
                    "the index of the initial values is past the limit of " + Givens.MOST_TERMS
                            + "; shift the index so that they lie nearer to 0");
        }
    }

    private static StartingValues general(Givens givens, DifferenceEquation equation) {
        String typed = Stream.of("equation", "input")
                .filter(givens::has)
                .map(key -> givens.raw(key).toString())
                .collect(Collectors.joining(" "));
        String stem = Stream.of("C", "A", "B")
                .filter(letter -> !Pattern.compile("(?i)" + letter + "_?\\{?[\\d₀-₉]")
                        .matcher(typed)
                        .find())
                .findFirst()
                .orElse("kappa");
        List<String> constants = IntStream.rangeClosed(1, equation.order())
                .mapToObj(i -> stem + "_" + i)
                .toList();
        SortedMap<Integer, Scalar> values = new TreeMap<>();
        constants.forEach(name -> values.put(values.size(), Scalar.symbol(name)));
        Expr letters = Exprs.list(constants.stream().map(Exprs::symbol).toList());
        givens.note(KEY, Given.of("general"));
        givens.noteMeaning("constants", Value.Ordered.of(Trees.children(letters)));
        givens.statement().facts().fact("constants", letters);
        return new StartingValues(values, Sort.GENERAL, constants);
    }

    public int first() {
        return byIndex.isEmpty() ? 0 : byIndex.firstKey();
    }

    /** The index after as many consecutive samples as there are values, from the first one on. */
    public int next() {
        return first() + byIndex.size();
    }

    public boolean areConsecutive() {
        return byIndex.isEmpty() || byIndex.lastKey() < next();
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
                ? Lists.split(Lists.unwrapped(text.text().strip()).replaceAll(",(?=\\s*[A-Za-z])", ";"), ";")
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
        Matcher match = NAME.matcher(name.replaceAll("[{}]", "").strip().replaceFirst("^" + Pattern.quote(output), ""));
        if (!match.matches() || (match.group(1) != null && !match.group(1).equalsIgnoreCase(output))) {
            throw new InputException("'" + name.strip() + "' is not a sample of the output; write " + output + "(0) or "
                    + output + "(-1)");
        }
        return Integer.parseInt(match.group(2).replaceAll("[−–]", "-").replaceAll("\\s", ""));
    }
}
