package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private static final Pattern TRANSPOSE = Pattern.compile("(?s)(\\[.*]|[\\w.]{3,}\\(.*\\))(\\.?'|\\^T|ᵀ|\\.T)");

    /** Nobody lists 0 as the imaginary part, as -0 or before a leading zero, so these commas are decimal. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[-+−–±ij]\\s*0,\\d|\\d,0\\d|\\d,\\d+\\s+±|±\\s+[ij]?\\d+,\\d");

    private static final Pattern ROTATION =
            Pattern.compile("((?<=\\d)\\h++)?((?:exp|e\\^)[({][-+−±]?[^-+−±(){}]{0,20}?(?<![a-zA-Z])[ij])");
    private static final Pattern NAME = Pattern.compile("^\\p{L}\\w{0,8}(\\(0\\)|[(\\[][nk][)\\]])?\\s*=");
    private static final Pattern NUMBERED_NAME = Pattern.compile("^\\p{L}_?\\{?\\d(,\\d){1,9}}?\\s*=");
    private static final Pattern LAST_SEMICOLON = Pattern.compile(";\\s*$");

    private Lists() {}

    /** Entries parted by commas, semicolons or spaces, as in MATLAB. */
    public static List<String> items(String text) {
        return rows(text).stream().flatMap(List::stream).toList();
    }

    /** Rows parted by semicolons or line ends, nested lists, a LaTeX matrix, or a call such as eye(2). */
    public static List<List<String>> rows(String text) {
        Parser.requireShort(text);
        Matcher latex = ENVIRONMENT.matcher(text);
        if (latex.find()) {
            return latexRows(latex.group(1), text.substring(0, latex.start()) + text.substring(latex.end()));
        }
        String bare = bare(text);
        Matcher transposed = TRANSPOSE.matcher(bare);
        if (transposed.matches() && BuiltMatrices.terms(bare).size() == 1) {
            return transpose(rows(transposed.group(1)));
        }
        Optional<List<List<String>>> built = BuiltMatrices.rows(bare);
        if (built.isPresent()) {
            return built.get();
        }
        String inner = unwrapped(bare);
        if (TRANSPOSE.matcher(inner).matches()
                && !inner.equals(bare)
                && split(inner, ",; ").size() == 1) {
            return rows(inner);
        } else if (inner.matches("(?s)\\[.*]\\s*[,;]?\\s*\\[.*]|\\[[^\\[\\]]*]|\\{[^{}]*}(\\s*,\\s*\\{[^{}]*})+")) {
            return split(inner.replaceAll("]\\s*\\[", "],["), ",;").stream()
                    .map(row -> entries(unwrapped(row), false))
                    .toList();
        }
        List<String> lines = split(inner, ";\n");
        if (lines.size() == 1) {
            lines.replaceAll(Lists::withPolarFormsJoined);
        }
        boolean decimalCommas = lines.size() > 1 && !bare.startsWith("[") && !inner.matches("(?s).*,(\\D.*)?");
        return BuiltMatrices.joined(
                lines.stream().map(line -> entries(line, decimalCommas)).toList());
    }

    /** Without a name on the left and a semicolon at the end. */
    public static String bare(String text) {
        String bare = text.strip();
        for (Pattern around : List.of(NAME, NUMBERED_NAME, LAST_SEMICOLON)) {
            bare = around.matcher(bare).replaceFirst("");
        }
        return bare.strip();
    }

    /** Whether the text calls a function that makes a list or a matrix. */
    public static boolean isBuilt(String text) {
        return ProgramCall.first(text, BuiltMatrices.NAMES).isPresent();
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

    /** A number before e^(jθ) is its radius, if every such exponential has one. */
    private static String withPolarFormsJoined(String row) {
        boolean polar = ROTATION.matcher(row).results().allMatch(found -> found.group(1) != null);
        return polar ? ROTATION.matcher(row).replaceAll("*$2") : row;
    }

    private static List<String> entries(String typed, boolean decimalCommas) {
        String row = typed.replaceAll(",?\\s+and\\s+", ", ")
                .replaceAll("((?:±|\\\\pm|\\s[-+−–]\\s)\\s*[ij])\\s+(?=[\\d.√]|sqrt)", "$1");
        // A space parts entries unless it stands round an operator: "1 -2" is two entries and "1 - 2" is one.
        String tight = row.strip()
                .replaceAll("\\s*([*/^±∠]|\\\\pm|\\\\angle|\\+/?-)\\s*", "$1")
                .replaceAll("\\s*([-+−–])\\s+", "$1")
                .replaceAll("(\\.\\d+|\\)|\\S[-+−–±][\\d,]+)\\s+(?=[ij]\\b)", "$1");
        List<String> bySpace = split(tight, " \t\u00a0");
        boolean commasInNumbers = !row.matches("(?s).*(,\\D|\\D,).*")
                && (decimalCommas
                        || bySpace.size() > 1
                        || (!row.contains(".") && DECIMAL_COMMA.matcher(row).find()));
        // In "0,5, 0,2" only the commas before a space part entries.
        if (row.contains(", ")
                && row.matches("(?s).*(?<![\\d,])0,\\d*[1-9].*")
                && !row.matches("(?s).*(\\.|\\d,\\d+,\\d).*")) {
            return split(row.replace(", ", ";"), ";");
        }
        List<String> byComma = split(row, ",");
        return byComma.size() > 1 && !commasInNumbers ? byComma : bySpace;
    }

    /** Without a pair of brackets that encloses all of it. */
    public static String unwrapped(String text) {
        boolean wrapped = text.length() >= 2 && "[{(".indexOf(text.charAt(0)) >= 0;
        int depth = 0;
        for (int i = 0; wrapped && i < text.length(); i++) {
            depth += Brackets.change(text.charAt(i));
            wrapped = (depth == 0) == (i == text.length() - 1);
        }
        return wrapped ? text.substring(1, text.length() - 1).strip() : text;
    }

    /** Whether every bracket that the text opens is closed in it. */
    public static boolean isBalanced(String text) {
        return text.chars().map(c -> Brackets.change((char) c)).sum() == 0;
    }

    static void requireShallow(int depth) {
        if (depth > Parser.DEEPEST_NESTING) {
            throw new InputException(
                    "the text is nested past the limit of " + Parser.DEEPEST_NESTING + " levels; simplify it");
        }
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
                depth += Brackets.change(text.charAt(i));
            }
        }
        pieces.removeIf(String::isEmpty);
        return pieces;
    }
}
