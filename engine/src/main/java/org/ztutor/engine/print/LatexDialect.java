package org.ztutor.engine.print;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Relation;

/** LaTeX that both JLaTeXMath and pdflatex with amsmath accept. */
final class LatexDialect implements Dialect {
    private static final Pattern LATIN = Pattern.compile("[A-Za-z]+");

    private static final Map<Character, String> ACCENTS =
            Map.of('\u0302', "\\hat", '\u0303', "\\tilde", '\u0304', "\\bar");

    @Override
    public boolean isStacked() {
        return true;
    }

    @Override
    public String symbol(String name) {
        if (name.length() == 1 && name.charAt(0) < 128) {
            return name;
        }
        int cut = name.indexOf('_');
        if (cut > 0) {
            return symbol(name.substring(0, cut)) + subscript(symbol(name.substring(cut + 1)));
        }
        String accent = name.isEmpty() ? null : ACCENTS.get(name.charAt(name.length() - 1));
        if (accent != null) {
            return accent + "{" + symbol(name.substring(0, name.length() - 1)) + "}";
        }
        return Greek.letter(name).isPresent()
                ? "{\\" + name + "}"
                : name.length() >= 3 && name.chars().allMatch(c -> c >= 'a' && c <= 'z')
                        ? "\\mathrm{" + name + "}"
                        : name.equals("Δt") ? "{\\Delta}t" : name.chars().allMatch(c -> c < 128) ? name : text(name);
    }

    @Override
    public String constant(Expr.Constant constant) {
        return switch (constant) {
            case PI -> "{\\pi}";
            case J -> "j";
            case INFINITY -> "{\\infty}";
            case ELLIPSIS -> "{\\cdots}";
        };
    }

    @Override
    public String text(String words) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            escaped.append("#$%&_{}".indexOf(c) >= 0 ? "\\" + c : "\\^~".indexOf(c) >= 0 ? " " : String.valueOf(c));
        }
        return words.isEmpty() ? "" : "\\text{" + escaped + "}";
    }

    @Override
    public String sign(Dialect.Sign sign) {
        return switch (sign) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case NEGATIVE -> "-";
            case PLUS_MINUS -> " \\pm ";
            case DOT -> " \\cdot ";
            case TIMES -> " \\times ";
            case THIN_SPACE -> "\\,";
            case COMMA -> ",\\; ";
            case DEGREE -> "^{\\circ}";
            case ANGLE -> "\\angle ";
        };
    }

    @Override
    public String relation(Relation relation, boolean rounded) {
        return switch (relation) {
            case EQUAL -> rounded ? "\\approx" : "=";
            case NOT_EQUAL -> "\\neq";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "\\leq";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> "\\geq";
            case IMPLIES -> "\\;\\Rightarrow\\;";
            case BECOMES -> "\\to";
            case TRANSFORMS_TO -> "\\;\\longleftrightarrow\\;";
        };
    }

    @Override
    public String bracket(String open, String inner, String close, boolean tall) {
        // Bars get \left and \right always, or a minus sign after one would be spaced as a subtraction.
        boolean sized = tall || open.equals("|") || open.isEmpty();
        return sized
                ? "\\left" + delimiter(open) + inner + "\\right" + delimiter(close)
                : delimiter(open) + inner + delimiter(close);
    }

    private static String delimiter(String bracket) {
        return switch (bracket) {
            case "{", "}" -> "\\" + bracket;
            case "⌊" -> "\\lfloor ";
            case "⌋" -> "\\rfloor ";
            case "" -> ".";
            default -> bracket;
        };
    }

    @Override
    public String fraction(String numerator, String denominator) {
        return "\\frac{" + numerator + "}{" + denominator + "}";
    }

    @Override
    public String superscript(String exponent) {
        return "^{" + exponent + "}";
    }

    @Override
    public String subscript(String index) {
        return "_{" + index + "}";
    }

    @Override
    public String root(String radicand) {
        return "\\sqrt{" + radicand + "}";
    }

    @Override
    public String operator(String name) {
        return List.of("sin", "cos", "tan", "ln", "log", "arctan", "arccos", "det")
                        .contains(name)
                ? "\\" + name + " "
                : "\\operatorname{" + (LATIN.matcher(name).matches() ? name : text(name)) + "}";
    }

    @Override
    public String transform(Expr.Operator operator) {
        boolean z = operator == Expr.Operator.Z || operator == Expr.Operator.INVERSE_Z;
        boolean inverse = operator == Expr.Operator.INVERSE_Z || operator == Expr.Operator.INVERSE_LAPLACE;
        return (z ? "\\mathcal{Z}" : "\\mathcal{L}") + (inverse ? "^{-1}" : "");
    }

    @Override
    public String bigOperator(boolean integral, String from, String to, String between) {
        return (integral ? "\\int" : "\\sum") + subscript(from) + superscript(to) + " ";
    }

    @Override
    public String limit(String variable, String point) {
        return "\\lim_{" + variable + " \\to " + point + "} ";
    }

    @Override
    public String matrix(List<List<String>> rows, boolean determinant) {
        String name = determinant ? "vmatrix" : "bmatrix";
        return rows.stream()
                .map(row -> String.join(" & ", row))
                .collect(Collectors.joining(" \\\\ ", "\\begin{" + name + "} ", " \\end{" + name + "}"));
    }
}
