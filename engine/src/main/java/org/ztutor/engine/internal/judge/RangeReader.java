package org.ztutor.engine.internal.judge;

import static org.ztutor.engine.expr.Exprs.negate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.parse.Lists;
import org.ztutor.engine.internal.parse.Parser;
import org.ztutor.engine.internal.parse.Reading;
import org.ztutor.engine.internal.solve.ListReader;
import org.ztutor.engine.step.Value;

/** Reads a set of gains, typed as inequalities, as intervals or as pairs of ends. */
final class RangeReader {
    private static final Expr LOWEST = negate(Expr.Constant.INFINITY);
    private static final String ADVICE = "a range is typed as 0 < K < 2, as K < -1 or K > 3, or as (0, 2)";

    private final EntryReader entries;
    private final Expr.Symbol variable;

    RangeReader(EntryReader entries, Expr.Symbol variable) {
        this.entries = entries;
        this.variable = variable;
    }

    static boolean includesAnEnd(Given given) {
        return given instanceof Given.Text text
                ? text.text().matches("(?s).*(<=|>=|=<|≤|≥|\\\\[lg]e).*")
                : given instanceof Given.Items list && list.items().stream().anyMatch(RangeReader::includesAnEnd);
    }

    Value.Range read(Given given) {
        List<Value.Interval> intervals = new ArrayList<>(intervals(given));
        for (Value.Interval span : intervals) {
            if (Points.real(span.low()) >= Points.real(span.high())) {
                throw new InputException(
                        "an interval must end above where it starts; if no value will do, answer none");
            }
        }
        intervals.sort(Comparator.comparingDouble(span -> Points.real(span.low())));
        return new Value.Range(variable, intervals);
    }

    private List<Value.Interval> intervals(Given given) {
        if (given instanceof Given.Items list) {
            boolean ends = list.items().size() == 2
                    && list.items().stream()
                            .allMatch(item -> item instanceof Given.Text text
                                    && !text.text().matches("(?s).*[<>≤≥,].*"));
            return ends
                    ? List.of(between(ListReader.texts(given)))
                    : list.items().stream()
                            .flatMap(item -> intervals(item).stream())
                            .toList();
        } else if (!(given instanceof Given.Text)) {
            throw new InputException(ADVICE);
        }
        String text = ((Given.Text) given)
                .text()
                .replaceAll("<=|=<|≤|\\\\l(eq?|t)", "<")
                .replaceAll(">=|≥|\\\\g(eq?|t)", ">")
                .replaceFirst("(?i)^\\s*(stable )?(for|if|when)\\b", "")
                .replaceFirst("^\\s*\\w+\\s*(∈|\\\\in\\b|in\\b|=|:)", "")
                .strip();
        if (Words.isNone(text)) {
            return List.of();
        } else if (Words.isEverything(text)) {
            return List.of(new Value.Interval(LOWEST, Expr.Constant.INFINITY));
        } else if (text.matches("\\[\\s*\\[.*")) {
            return Lists.rows(text).stream().map(this::between).toList();
        }
        Matcher outside = Pattern.compile("\\|(.+)\\|\\s*>([^<>]+)").matcher(text);
        if (outside.matches() && isVariable(outside.group(1))) {
            Expr size = entries.formula(outside.group(2));
            return List.of(new Value.Interval(LOWEST, negate(size)), new Value.Interval(size, Expr.Constant.INFINITY));
        }
        return Stream.of(text.split("(?i),?\\s*\\bor\\b|∪|\\\\cup|(?<=[)\\]])\\s*[U,]\\s*(?=[(\\[])", -1))
                .map(String::strip)
                .flatMap(piece -> piece.matches("(?s).*[<>].*")
                        ? conditions(piece).stream()
                        : Stream.of(between(Lists.split(
                                piece.replaceAll("^[(\\[\\]]|[)\\]\\[]$", ""), piece.contains(";") ? ";" : ","))))
                .toList();
    }

    private Value.Interval between(List<String> ends) {
        if (ends.size() != 2) {
            throw new InputException(ADVICE);
        }
        return new Value.Interval(entries.formula(ends.get(0)), entries.formula(ends.get(1)));
    }

    /** Conditions side by side all hold, unless they cannot: then they list separate intervals. */
    private List<Value.Interval> conditions(String text) {
        List<Value.Interval> each = Stream.of(text.split("(?i)\\band\\b|&&?|;|,(?!\\d+\\s*($|<))", -1))
                .filter(part -> !part.isBlank())
                .map(this::inequality)
                .toList();
        Expr low = each.stream()
                .map(Value.Interval::low)
                .max(Comparator.comparingDouble(Points::real))
                .orElseThrow();
        Expr high = each.stream()
                .map(Value.Interval::high)
                .min(Comparator.comparingDouble(Points::real))
                .orElseThrow();
        return Points.real(low) >= Points.real(high) ? each : List.of(new Value.Interval(low, high));
    }

    private Value.Interval inequality(String text) {
        List<String> sides =
                Stream.of(text.split("[<>]", -1)).map(String::strip).toList();
        List<String> rising = text.contains(">") ? Shapes.reversed(sides) : sides;
        if (rising.size() == 2
                && rising.get(0).matches("\\|.+\\|")
                && isVariable(rising.get(0).replace("|", ""))) {
            Expr size = entries.formula(rising.get(1));
            return new Value.Interval(negate(size), size);
        }
        int at = IntStream.range(0, rising.size())
                .filter(i -> isVariable(rising.get(i)))
                .findFirst()
                .orElse(-1);
        if (at < 0
                || at > 1
                || rising.size() - at > 2
                || rising.size() < 2
                || (text.contains("<") && text.contains(">"))) {
            throw new InputException(ADVICE.replace("K", variable.name()));
        }
        return new Value.Interval(
                at == 0 ? LOWEST : entries.formula(rising.get(0)),
                at == rising.size() - 1 ? Expr.Constant.INFINITY : entries.formula(rising.get(at + 1)));
    }

    private boolean isVariable(String side) {
        return !side.isBlank()
                && Parser.expression(side, Reading.VALUE) instanceof Expr.Symbol symbol
                && symbol.name().equalsIgnoreCase(variable.name());
    }
}
