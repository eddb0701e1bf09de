package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/** Writes out the matrices that MATLAB and Python build by a call, such as eye(2) or 0.5*np.diag([1, 2]). */
final class BuiltMatrices {
    static final Set<String> NAMES =
            Set.of("array", "asarray", "matrix", "Matrix", "mat", "eye", "identity", "zeros", "ones", "diag");

    private static final int LARGEST = 200;
    private static final int MOST_TERMS = 10;
    private static final String FACTOR = "[\\d.]{1,60}+[eE][-+]\\d++|[\\w.]{1,60}+|\\([^()\\[\\]]*+\\)";
    private static final Pattern SCALED = Pattern.compile("(?s)(-?)\\s*+(?:(" + FACTOR
            + ")\\s*+\\*\\s*+)?(\\[.*]|[A-Za-z.]{3,}\\(.*?\\))(?:\\s*+([*/])\\s*+(" + FACTOR + "))?");

    private BuiltMatrices() {}

    /** Empty unless the text is such a call, a matrix with a factor, or a sum of these. */
    static Optional<List<List<String>>> rows(String text) {
        List<String> terms = terms(text);
        if (terms.size() == 1 || terms.size() > MOST_TERMS) {
            return scaled(text);
        }
        List<List<List<String>>> matrices = terms.stream()
                .flatMap(term ->
                        scaled(term)
                                .or(() -> Optional.of(term)
                                        .filter(BuiltMatrices::isMatrix)
                                        .map(Lists::rows))
                                .stream())
                .toList();
        return matrices.size() < terms.size() ? scaled(text) : matrices.stream().reduce(BuiltMatrices::plus);
    }

    /** The terms of a sum, each with its minus sign. */
    static List<String> terms(String text) {
        List<String> terms = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < text.length() - 1; at++) {
            char c = text.charAt(at);
            depth += Brackets.change(c);
            if (depth == 0
                    && at > 0
                    && (c == '+' || c == '-')
                    && "eE".indexOf(text.charAt(at - 1)) < 0
                    && (text.charAt(at - 1) == ' ') == (text.charAt(at + 1) == ' ')) {
                terms.add(text.substring(start, at).strip());
                start = c == '+' ? at + 1 : at;
            }
        }
        terms.add(text.substring(start).strip());
        return terms;
    }

    private static List<List<String>> plus(List<List<String>> one, List<List<String>> other) {
        if (one.isEmpty()
                || one.size() != other.size()
                || Stream.concat(one.stream(), other.stream())
                                .map(List::size)
                                .distinct()
                                .count()
                        > 1) {
            throw new InputException("matrices that are added need the same size");
        }
        return grid(one.size(), one.get(0).size(), (i, j) -> {
            String left = one.get(i).get(j);
            String right = other.get(i).get(j);
            return left.equals("0")
                    ? right
                    : right.equals("0") ? left : left + (right.startsWith("-") ? "" : "+") + right;
        });
    }

    private static Optional<List<List<String>>> scaled(String text) {
        Optional<ProgramCall> call = ProgramCall.whole(text, NAMES);
        Matcher scaled = SCALED.matcher(text);
        if (call.isPresent() || !scaled.matches() || scaled.group(3).equals(text) || !isMatrix(scaled.group(3))) {
            return call.map(BuiltMatrices::built);
        }
        String before = scaled.group(1) + (scaled.group(2) == null ? "" : scaled.group(2) + "*");
        String after = scaled.group(4) == null ? "" : scaled.group(4) + scaled.group(5);
        return Optional.of(Lists.rows(scaled.group(3)).stream()
                .map(row ->
                        row.stream().map(entry -> between(before, entry, after)).toList())
                .toList());
    }

    private static String between(String before, String entry, String after) {
        if (entry.equals("0")) {
            return entry;
        }
        return entry.equals("1") && before.endsWith("*")
                ? before.substring(0, before.length() - 1) + after
                : before + "(" + entry + ")" + after;
    }

    private static boolean isMatrix(String text) {
        return text.startsWith("[")
                ? Lists.split(text, "+-*/,; ").size() == 1
                : ProgramCall.whole(text, NAMES).isPresent();
    }

    private static List<List<String>> built(ProgramCall call) {
        List<String> arguments = call.arguments();
        if (call.name().equals("diag")) {
            call.require(1, LARGEST, "diag([1, 2])");
            if (arguments.size() > 1 && arguments.get(0).startsWith("[")) {
                throw new InputException(
                        "diag is read with its entries alone, as in diag([1, 2]); write any other matrix out");
            }
            List<List<String>> rows = arguments.size() == 1 ? Lists.rows(arguments.get(0)) : List.of(arguments);
            List<String> diagonal = rows.stream().flatMap(List::stream).toList();
            if (diagonal.size() > LARGEST || (rows.size() > 1 && diagonal.size() > rows.size())) {
                throw new InputException("diag takes a short list of entries, as in diag([1, 2]), and not a matrix");
            }
            return grid(diagonal.size(), diagonal.size(), (i, j) -> i.equals(j) ? diagonal.get(i) : "0");
        } else if (!call.name().matches("eye|identity|zeros|ones")) {
            call.require(1, 1, call.name() + "([[0, 1], [2, 3]])", "dtype");
            return Lists.rows(arguments.get(0));
        }
        call.require(1, 2, call.name() + "(2, 2)", "dtype");
        List<String> sizes = Lists.split(String.join(",", arguments).replaceAll("[()\\[\\]]", ""), ", ");
        if (sizes.isEmpty()
                || sizes.size() > 2
                || !sizes.stream()
                        .allMatch(size -> size.matches("[1-9]\\d{0,2}") && Integer.parseInt(size) <= LARGEST)) {
            throw new InputException(
                    "the size in " + call.name() + " is one or two whole numbers from 1 to the limit of " + LARGEST);
        }
        // MATLAB's ones(3) is square, and NumPy's is a flat list.
        boolean flat = sizes.size() == 1
                && call.name().matches("zeros|ones")
                && call.module().matches("np.|numpy.");
        return grid(
                flat ? 1 : Integer.parseInt(sizes.get(0)),
                Integer.parseInt(sizes.get(sizes.size() - 1)),
                (i, j) -> call.name().equals("ones")
                                || (i.equals(j) && !call.name().equals("zeros"))
                        ? "1"
                        : "0");
    }

    private static List<List<String>> grid(int height, int width, BiFunction<Integer, Integer, String> entry) {
        return IntStream.range(0, height)
                .mapToObj(i -> IntStream.range(0, width)
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList();
    }

    /** With the entries that are matrices themselves set side by side, as in [zeros(2,1) eye(2); -1 -2 -3]. */
    static List<List<String>> joined(List<List<String>> blocks) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> band : blocks) {
            List<List<List<String>>> parts = band.stream()
                    .map(entry -> (Lists.isBuilt(entry) ? rows(entry) : Optional.<List<List<String>>>empty())
                            .orElse(List.of(List.of(entry))))
                    .toList();
            if (parts.stream().map(List::size).distinct().count() > 1) {
                throw new InputException("blocks that stand side by side need the same number of rows");
            }
            IntStream.range(0, parts.isEmpty() ? 1 : parts.get(0).size())
                    .forEach(i -> rows.add(
                            parts.stream().flatMap(part -> part.get(i).stream()).toList()));
        }
        return rows;
    }
}
