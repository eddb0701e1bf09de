package org.ztutor.engine.internal.syntax.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Printer;

/** Puts values in the place of each {@code <formula>} of a text. */
public record Placeholders(Function<String, Expr> values, Notation notation) {
    /** Spaces or a dollar sign set the inequalities of a statement apart from a placeholder. */
    static final Pattern PATTERN = Pattern.compile("<([^\\s<>=$\\\\](?:[^<>$\\\\]*[^\\s<>$\\\\])?)>");

    private static final Pattern IN_PROSE = Pattern.compile("(?:([-+]) *)?" + PATTERN.pattern());

    public Given fill(Given.Text given) {
        String text = given.text();
        Matcher placeholder = PATTERN.matcher(text);
        if (placeholder.matches()) {
            return given(values.apply(placeholder.group(1)), given.line());
        } else if (!placeholder.reset().find()) {
            return given;
        }
        return new Given.Text(
                SlottedText.filled(text, formula -> Values.text(values.apply(formula), notation), notation),
                given.line());
    }

    public String fillProse(String prose) {
        List<String> pieces = new ArrayList<>();
        for (String piece : prose.split("(?<!\\\\)\\$", -1)) {
            boolean maths = pieces.size() % 2 == 1;
            pieces.add((maths ? IN_PROSE : PATTERN)
                    .matcher(piece)
                    .replaceAll(found -> Matcher.quoteReplacement(maths ? tex(found, piece) : text(found))));
        }
        return String.join("$", pieces);
    }

    private String text(MatchResult placeholder) {
        return Values.text(values.apply(placeholder.group(1)), notation);
    }

    private String tex(MatchResult found, String maths) {
        Expr value = values.apply(found.group(2));
        Expr expr = value instanceof Expr.Tuple list && list.items().stream().noneMatch(Expr.Tuple.class::isInstance)
                ? new Expr.Tuple(list.items().stream().map(Values::operand).toList(), Expr.Brackets.NONE)
                : Values.operand(value);
        String sign = found.group(1) == null ? "" : found.group(1);
        String before = maths.substring(0, found.start()).strip();
        String after = maths.substring(found.end()).strip();
        boolean factor =
                after.matches("(?s)([A-Za-z(]|\\\\(,\\s*[A-Za-z]|dot\\b|ddot\\b|theta|omega|sin|cos|delta|left)).*");
        boolean inner = sign.isEmpty() && before.matches("(?s).*(?<![\\\\A-Za-z])[A-Za-z0-9)]");
        if (after.startsWith("^") || inner) {
            expr = expr instanceof Expr.Negation || expr instanceof Expr.Sum ? new Expr.Group(expr) : expr;
        } else if (expr instanceof Expr.Negation negation && !sign.isEmpty()) {
            expr = negation.operand();
            sign = !sign.equals("-") ? "-" : before.matches("(?s)(.*[=({,])?") ? "" : "+";
        }
        boolean bracketed = expr instanceof Expr.Sum && (factor || !sign.isEmpty());
        String tex = Printer.latex(notation, key -> key).print(bracketed ? new Expr.Group(expr) : expr);
        tex = factor && tex.matches("-?1") ? tex.replace("1", "") : tex;
        return sign + (before.endsWith("^") || before.endsWith("_") ? "{" + tex + "}" : tex);
    }

    private Given given(Expr value, int line) {
        return value instanceof Expr.Tuple list
                ? new Given.Items(
                        list.items().stream().map(item -> given(item, line)).toList(), line)
                : new Given.Text(Values.text(value, notation), line);
    }
}
