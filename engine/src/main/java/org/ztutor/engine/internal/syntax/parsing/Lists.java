package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;

/** Cuts a list or a matrix that was typed as one text into the texts of its entries. */
public final class Lists {
    private static final Pattern ENVIRONMENT =
            Pattern.compile("(?s)\\\\begin\\{(?:[bp]?matrix|array}\\{[lcr| ]*)}(.*?)\\\\end\\{\\w+}");
    private static final Pattern DECORATION =
            Pattern.compile("^[^=]{0,20}=|\\\\left|\\\\right|\\\\?[\\[\\]()]|[\\s$.,;]");
    private static final Pattern TRANSPOSED = Pattern.compile("'|ᵀ|\\^\\{?(T|\\\\top|\\\\mathsf\\{T})}?");
    private static final Pattern PLUS_MINUS = Pattern.compile("±|\\\\pm|\\+/?-(?=\\s*[\\d.ji(])");

    private Lists() {}

    /** Entries parted by commas, semicolons or spaces, as in MATLAB. */
    public static List<String> items(String text) {
        return rows(text).stream().flatMap(List::stream).toList();
    }

    /** Rows parted by semicolons or line ends, nested lists, or a LaTeX matrix. */
    public static List<List<String>> rows(String text) {
        Parser.requireShort(text);
        Matcher latex = ENVIRONMENT.matcher(text);
        if (latex.find()) {
            return latexRows(latex.group(1), text.substring(0, latex.start()) + text.substring(latex.end()));
        }
        String inner = unwrapped(text.strip()
                .replaceFirst("^[A-Za-z]\\w{0,8}(\\(0\\))?\\s*=", "")
                .replaceFirst(";\\s*$", "")
                .replaceFirst("(?s)^\\s*(?:np\\.|numpy\\.)?(?:array|matrix|Matrix)\\((.*)\\)$", "$1")
                .strip());
        boolean transposed = inner.matches("(?s)\\[.*](\\.?'|\\^T|ᵀ)");
        if (transposed) {
            List<List<String>> rows = rows(inner.substring(0, inner.lastIndexOf(']') + 1));
            return transpose(rows);
        } else if (inner.matches("(?s)\\[.*]\\s*[,;]?\\s*\\[.*]|\\[[^\\[\\]]*]|\\{[^{}]*}(\\s*,\\s*\\{[^{}]*})+")) {
            return split(inner.replaceAll("]\\s*\\[", "],["), ",;").stream()
                    .map(row -> entries(unwrapped(row), false))
                    .toList();
        }
        List<String> lines = split(inner, ";\n");
        boolean decimalCommas = lines.size() > 1 && !text.strip().startsWith("[") && !inner.matches("(?s).*,(\\D.*)?");
        return lines.stream().map(line -> entries(line, decimalCommas)).toList();
    }

    private static List<List<String>> latexRows(String body, String beside) {
        List<List<String>> rows = split(body.replace("\\\\", ";"), ";").stream()
                .map(row -> split(row, "&"))
                .toList();
        String rest = DECORATION.matcher(beside).replaceAll("");
        if (!rest.isEmpty() && !TRANSPOSED.matcher(rest).matches()) {
            throw new InputException(
                    "'" + rest + "' stands beside the matrix; give one matrix, with any factor multiplied in");
        }
        return rest.isEmpty() ? rows : transpose(rows);
    }

    private static List<List<String>> transpose(List<List<String>> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        if (rows.stream().anyMatch(row -> row.size() != width)) {
            return rows;
        }
        return IntStream.range(0, width)
                .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
                .toList();
    }

    /** Both readings of a text with ± in it; otherwise the text alone. */
    public static List<String> bothSigns(String text) {
        Matcher sign = PLUS_MINUS.matcher(text);
        return sign.find() ? List.of(sign.replaceFirst("+"), sign.replaceFirst("-")) : List.of(text);
    }

    private static List<String> entries(String row, boolean decimalCommas) {
        // A space parts entries unless it stands round an operator: "1 -2" is two entries and "1 - 2" is one.
        String tight = row.strip()
                .replaceAll("\\s*([*/^±]|\\\\pm|\\+/?-)\\s*", "$1")
                .replaceAll("\\s*([-+−–])\\s+", "$1")
                .replaceAll("\\s+(?=[ij]\\b)", "");
        List<String> bySpace = split(tight, " \t\u00a0");
        boolean commasInNumbers = !row.matches("(?s).*(,\\D|\\D,).*") && (decimalCommas || bySpace.size() > 1);
        List<String> byComma = split(row, ",");
        return byComma.size() > 1 && !commasInNumbers ? byComma : bySpace;
    }

    private static String unwrapped(String text) {
        boolean wrapped = text.length() >= 2 && "[{(".indexOf(text.charAt(0)) >= 0;
        int depth = 0;
        for (int i = 0; wrapped && i < text.length(); i++) {
            depth += nesting(text.charAt(i));
            wrapped = (depth == 0) == (i == text.length() - 1);
        }
        return wrapped ? text.substring(1, text.length() - 1).strip() : text;
    }

    private static int nesting(char c) {
        return "[{(".indexOf(c) >= 0 ? 1 : "]})".indexOf(c) >= 0 ? -1 : 0;
    }

    /** The pieces between separators that stand outside all brackets. */
    public static List<String> split(String text, String separators) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (depth == 0 && separators.indexOf(text.charAt(i)) >= 0)) {
                pieces.add(text.substring(start, i).strip());
                start = i + 1;
            } else {
                depth += nesting(text.charAt(i));
            }
        }
        pieces.removeIf(String::isEmpty);
        return pieces;
    }
}
