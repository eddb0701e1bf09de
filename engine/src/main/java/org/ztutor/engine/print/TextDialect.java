package org.ztutor.engine.print;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Relation;

/** One line of Unicode, for terminals and text alternatives. */
final class TextDialect implements Dialect {
    private static final Pattern PLAIN_RADICAND = Pattern.compile("[0-9.]+|.");

    private static final String PLAIN = "0123456789−";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋";

    @Override
    public boolean isStacked() {
        return false;
    }

    @Override
    public String symbol(String name) {
        int cut = name.indexOf('_');
        int last = name.length() - 1;
        if (cut < 0 && last > 0 && Character.getType(name.charAt(last)) == Character.NON_SPACING_MARK) {
            return symbol(name.substring(0, last)) + name.charAt(last);
        }
        return cut > 0
                ? symbol(name.substring(0, cut)) + subscript(symbol(name.substring(cut + 1)))
                : Greek.letter(name).orElse(name);
    }

    @Override
    public String constant(Expr.Constant constant) {
        return switch (constant) {
            case PI -> "π";
            case J -> "j";
            case INFINITY -> "∞";
            case ELLIPSIS -> "…";
        };
    }

    @Override
    public String text(String words) {
        return words;
    }

    @Override
    public String sign(Dialect.Sign sign) {
        return switch (sign) {
            case PLUS -> " + ";
            case MINUS -> " − ";
            case NEGATIVE -> "−";
            case PLUS_MINUS -> " ± ";
            case DOT -> "·";
            case TIMES -> "×";
            case THIN_SPACE -> " ";
            case COMMA -> ", ";
            case DEGREE -> "°";
            case ANGLE -> "∠";
        };
    }

    @Override
    public String relation(Relation relation, boolean rounded) {
        return switch (relation) {
            case EQUAL -> rounded ? "≈" : "=";
            case NOT_EQUAL -> "≠";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "≤";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> "≥";
            case IMPLIES -> " ⇒ ";
            case BECOMES -> "→";
            case TRANSFORMS_TO -> " ⟷ ";
        };
    }

    @Override
    public String bracket(String open, String inner, String close, boolean tall) {
        return open + inner + close;
    }

    @Override
    public String fraction(String numerator, String denominator) {
        return numerator + "/" + denominator;
    }

    @Override
    public String superscript(String exponent) {
        return script(exponent, RAISED, "^");
    }

    @Override
    public String subscript(String index) {
        return script(index, LOWERED, "_");
    }

    private static String script(String content, String small, String mark) {
        if (content.chars().allMatch(c -> PLAIN.indexOf(c) >= 0)) {
            return content.chars()
                    .mapToObj(c -> String.valueOf(small.charAt(PLAIN.indexOf(c))))
                    .collect(Collectors.joining());
        }
        boolean bare =
                content.length() == 1 || (mark.equals("_") && content.chars().allMatch(Character::isLetterOrDigit));
        return mark + (bare ? content : "(" + content + ")");
    }

    @Override
    public String root(String radicand) {
        return "√" + (PLAIN_RADICAND.matcher(radicand).matches() ? radicand : "(" + radicand + ")");
    }

    @Override
    public String operator(String name) {
        return name;
    }

    @Override
    public String transform(Expr.Operator operator) {
        return switch (operator) {
            case Z -> "Z";
            case INVERSE_Z -> "Z⁻¹";
            case LAPLACE -> "L";
            case INVERSE_LAPLACE -> "L⁻¹";
        };
    }

    @Override
    public String bigOperator(boolean integral, String from, String to, String between) {
        return (integral ? "∫(" : "Σ(") + from + " " + between + " " + to + ") ";
    }

    @Override
    public String limit(String variable, String point) {
        return "lim(" + variable + "→" + point + ") ";
    }

    @Override
    public String matrix(List<List<String>> rows, boolean determinant) {
        return rows.stream()
                .map(row -> String.join(", ", row))
                .collect(Collectors.joining("; ", determinant ? "det[" : "[", "]"));
    }
}
