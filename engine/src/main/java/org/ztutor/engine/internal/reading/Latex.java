package org.ztutor.engine.internal.reading;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.syntax.parsing.Brackets;
import org.ztutor.engine.internal.syntax.parsing.Parser;

/** Turns the LaTeX of a question, in its words and its formulas alike, into what a keyboard has. */
final class Latex {
    private static final Pattern MATRIX = Pattern.compile(
            "(?s)(?:[\\[(]\\s*(?=\\\\begin\\{(?:array|matrix)))?\\\\begin\\{(?:([bpB]matrix)|(?:small)?matrix|array}\\s*\\{[lcr| ]*)}(.*?)\\\\end\\{\\w+}(?:(?<=\\{array}|\\{matrix})\\s*[\\])])?");
    private static final Pattern FRACTION = Pattern.compile("\\\\[dtc]?frac\\s*(?=\\{)");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)");
    private static final Pattern ATOM = Pattern.compile("[\\d.]+|d?\\p{L}(\\^\\d)?|d\\^2\\p{L}|[A-Z]\\w*\\([zs]\\)");
    /** What a question may hold besides the signs of a formula. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("geqslant", "≥"),
            Map.entry("to", "→"),
            Map.entry("rightarrow", "→"),
            Map.entry("top", "T"),
            Map.entry("sum", "Σ"),
            Map.entry("approx", "="),
            Map.entry("quad", "\n"),
            Map.entry("qquad", "\n"),
            Map.entry("newline", "\n"),
            Map.entry("hfill", " "),
            Map.entry("noindent", ""),
            Map.entry("question", ""),
            Map.entry("nonumber", ""));

    private Latex() {}

    static String plain(String typed) {
        String text = typed.replaceAll("\\\\(left|right|[bB]igg?[lr]?|displaystyle|limits)(?![a-zA-Z])\\.?", "")
                .replaceAll("\\\\(label|tag|[vh]space)\\*?\\{[^{}]*}", "")
                .replaceAll("\\\\(?:SI|qty)\\{([^{}]*)}\\{([^{}]*)}", "$1 $2")
                .replaceAll("\\^\\{?\\\\circ}?", "°")
                .replace("{,}", ",");
        text = MATRIX.matcher(text).replaceAll(found -> Matcher.quoteReplacement(rows(found.group(2))));
        text = text.replaceAll("\\\\(?:text(?:rm|bf|it)?|mbox|emph)\\s*\\{([^{}]*)}", " $1 ")
                .replaceAll("([_^])(\\{?) (\\w+) ", "$1$2$3")
                .replaceAll(
                        "\\\\(?:math(?:rm|bf|it|cal|scr|sf)|boldsymbol|bm|vec|operatorname)\\s*(?:\\{([^{}]*)}|(\\w))",
                        "$1$2")
                .replaceAll("\\\\ddot\\s*(?:\\{\\s*(\\w+)\\s*}|(\\w))", "$1$2''")
                .replaceAll("\\\\dot(?![a-z])\\s*(?:\\{\\s*(\\w+)\\s*}|(\\w))", "$1$2'")
                .replaceAll("\\\\hat\\s*(?:\\{x}|x)", "x")
                .replaceAll(
                        "\\\\(begin|end)\\{(equation|align|aligned|gather|enumerate|itemize|parts|eqnarray)\\*?}(\\[[^]]*])?",
                        "\n")
                .replaceAll("\\\\\\\\|\\$\\$|\\\\[\\[\\]]", "\n")
                .replaceAll("\\\\[()]", "\\$")
                .replaceAll("\\\\[,;:! ]|~", " ")
                .replaceAll("\\\\([{}%])", "$1")
                .replaceAll("&(?=\\s*=)|(?<==)\\s*&", "");
        text = COMMAND.matcher(fractions(items(text)))
                .replaceAll(found -> Matcher.quoteReplacement(command(found.group(1))));
        return text.replaceAll("\\$\\s+\\$", "\n").replace("$", "").replaceAll("(?<=[Α-ω]) (?=[_^])", "");
    }

    private static String rows(String body) {
        return Stream.of(body.split("\\\\\\\\"))
                .filter(row -> !row.isBlank())
                .map(row -> row.strip().replaceAll("\\s*&\\s*", ", ").replaceAll("\\s+", " "))
                .collect(Collectors.joining("; ", "[", "]"));
    }

    private static String items(String text) {
        char[] letter = {'a'};
        return Pattern.compile("\\\\(?:item|part)\\b(\\[[^]]*])?")
                .matcher(text)
                .replaceAll(found -> "\n(" + letter[0]++ + ") ");
    }

    private static String command(String name) {
        return Optional.ofNullable(SIGNS.get(name))
                .or(() -> Parser.signOf(name))
                .orElse(name.matches("sinh?|cosh?|tanh?|exp|ln|sqrt|lim") ? " " + name : "\\" + name);
    }

    private static String fractions(String text) {
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.find()) {
            return text;
        }
        int middle = Brackets.closing(text, fraction.end());
        int second = middle < 0 ? -1 : text.indexOf('{', middle);
        int end = second < 0 || !text.substring(middle + 1, second).isBlank() ? -1 : Brackets.closing(text, second);
        if (end < 0) {
            throw new InputException("a \\frac of the question lacks a brace; write it as \\frac{above}{below}");
        }
        String before = text.substring(0, fraction.start());
        String after = text.substring(end + 1);
        String quotient =
                grouped(text.substring(fraction.end() + 1, middle)) + "/" + grouped(text.substring(second + 1, end));
        boolean alone = before.matches("(?s)(.*[-+=$(\\[{,;\n])? *") && after.matches("(?s) *([-+=$)\\]},;.\n].*)?");
        return before + (alone ? quotient : "(" + quotient + ")") + fractions(after);
    }

    private static String grouped(String side) {
        String plain = fractions(side.strip());
        return ATOM.matcher(plain).matches() ? plain : "(" + plain + ")";
    }
}
