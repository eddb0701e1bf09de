package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.negate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

/** Reads a set of gains, typed as inequalities, as intervals or as pairs of ends. */
final class RangeReader {
    private static final Expr LOWEST = negate(Expr.Constant.INFINITY);
    private static final String ADVICE = "a range is typed as 0 < K < 2, as K < -1 or K > 3, or as (0, 2)";

    /** Follows the sign of an inequality that includes its end. */
    private static final String CLOSED = "\u0001";

    private final EntryReader entries;
    private final Expr.Symbol variable;
    private final String advice;

    /** @param printed the letter that the student sees for the variable */
    RangeReader(EntryReader entries, Expr.Symbol variable, String printed) {
        advice = ADVICE.replace("K", printed);
        this.entries = entries;
        this.variable = variable;
    }

    /** An end that was typed as belonging to the range is read in a group. */
    static boolean includesAnEnd(Value typed) {
        return typed instanceof Value.Range && Shapes.exprs(typed).stream().anyMatch(Expr.Group.class::isInstance);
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
            if (list.items().stream()
                            .allMatch(item -> item instanceof Given.Text text
                                    && text.text().matches("(?s).*[<>≤≥].*"))
                    && !list.items().isEmpty()) {
                return intervals(Given.of(String.join("; ", ListReader.texts(given))));
            }
            return ends
                    ? List.of(between(ListReader.texts(given)))
                    : list.items().stream()
                            .flatMap(item -> intervals(item).stream())
                            .toList();
        } else if (!(given instanceof Given.Text)) {
            throw new InputException(advice);
        }
        String text = ((Given.Text) given)
                .text()
                .replaceAll("<=|=<|≤|\\\\leq?", "<" + CLOSED)
                .replaceAll(">=|≥|\\\\geq?", ">" + CLOSED)
                .replace("\\lt", "<")
                .replace("\\gt", ">")
                .replaceFirst("(?i)^\\s*(?:between|from)?\\s*([-−\\d./]+) (?:to|and) ([-−\\d./]+)\\s*$", "($1; $2)")
                .replaceFirst("(?i)^\\s*((asymptotically )?stable )?(only )?(for|if|iff|when)\\b", "")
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
            Expr size = entries.formula(outside.group(2).replace(CLOSED, ""));
            return List.of(
                    new Value.Interval(LOWEST, end(negate(size), outside.group(2))),
                    new Value.Interval(end(size, outside.group(2)), Expr.Constant.INFINITY));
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
            throw new InputException(advice);
        }
        return new Value.Interval(entries.formula(ends.get(0)), entries.formula(ends.get(1)));
    }

    /** Conditions side by side all hold, unless they cannot: then they list separate intervals. */
    private List<Value.Interval> conditions(String text) {
        List<String> parts = Stream.of(text.split("(?i)\\band\\b|&&?|;|,(?!\\d+\\s*($|<))", -1))
                .filter(part -> !part.isBlank())
                .toList();
        if (parts.stream().anyMatch(this::isUnsolved)) {
            return SolvedCondition.common(parts.stream().flatMap(this::solved).toList());
        }
        List<Value.Interval> each = parts.stream().map(this::inequality).toList();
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

    /** Whether the variable stands in a formula, as in 1.3 + 2K > 0. */
    private boolean isUnsolved(String condition) {
        return sides(condition).stream()
                .anyMatch(side -> Trees.mentions(side, variable.name())
                        && !side.equals(variable)
                        && !(side.equals(abs(variable)) && condition.matches("\\s*\\|[^>]*")));
    }

    private List<Expr> sides(String condition) {
        return Stream.of(condition.replace(CLOSED, "").split("[<>]", -1))
                .map(side -> {
                    if (side.isBlank() || side.contains("=")) {
                        throw new InputException(advice);
                    }
                    return side.strip().equals(variable.name())
                            ? variable
                            : Trees.rewrite(
                                    entries.formula(side.replaceAll("\\|([^|]+)\\|", "abs($1)")),
                                    node -> node instanceof Expr.Symbol letter
                                                    && letter.name().equalsIgnoreCase(variable.name())
                                            ? variable
                                            : node);
                })
                .toList();
    }

    /** The intervals for each link of a chain. */
    private Stream<List<Value.Interval>> solved(String condition) {
        List<Expr> sides = sides(condition);
        List<String> signs = Pattern.compile("[<>]" + CLOSED + "?")
                .matcher(condition)
                .results()
                .map(MatchResult::group)
                .toList();
        if (signs.isEmpty()) {
            throw new InputException(advice);
        }
        return IntStream.range(0, signs.size()).mapToObj(i -> {
            int smaller = signs.get(i).startsWith("<") ? 0 : 1;
            return SolvedCondition.of(
                    sides.get(i + smaller),
                    sides.get(i + 1 - smaller),
                    signs.get(i).endsWith(CLOSED),
                    variable);
        });
    }

    private Value.Interval inequality(String text) {
        List<String> typed = List.of(text.split("[<>]", -1));
        List<String> sides =
                typed.stream().map(side -> side.replace(CLOSED, "").strip()).toList();
        boolean rising = text.contains("<");
        if (rising
                && sides.size() == 2
                && sides.get(0).matches("\\|.+\\|")
                && isVariable(sides.get(0).replace("|", ""))) {
            Expr size = entries.formula(sides.get(1));
            return new Value.Interval(end(negate(size), typed.get(1)), end(size, typed.get(1)));
        }
        int at = IntStream.range(0, sides.size())
                .filter(i -> isVariable(sides.get(i)))
                .findFirst()
                .orElse(-1);
        if (at < 0 || at > 1 || sides.size() - at > 2 || sides.size() < 2 || (rising && text.contains(">"))) {
            throw new InputException(advice);
        }
        Optional<Expr> before =
                at == 0 ? Optional.empty() : Optional.of(end(entries.formula(sides.get(0)), typed.get(1)));
        Optional<Expr> after = at == sides.size() - 1
                ? Optional.empty()
                : Optional.of(end(entries.formula(sides.get(at + 1)), typed.get(at + 1)));
        return new Value.Interval(
                (rising ? before : after).orElse(LOWEST), (rising ? after : before).orElse(Expr.Constant.INFINITY));
    }

    private static Expr end(Expr value, String afterTheSign) {
        return afterTheSign.startsWith(CLOSED) && !Double.isInfinite(Points.real(value)) ? group(value) : value;
    }

    private boolean isVariable(String side) {
        return !side.isBlank()
                && Parser.expression(side, Reading.VALUE) instanceof Expr.Symbol symbol
                && symbol.name().equalsIgnoreCase(variable.name());
    }
}
