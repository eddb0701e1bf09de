package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.syntax.parsing.Brackets;

/** Collects the state equations of a question: in matrices, in the letters of matrices, or a row at a time. */
final class StateEquations {
    private static final String NOW = "(?:[(\\[](?:[knt]|[kn][Th])[)\\]]|_\\{?[kn]}?)?";
    private static final String NEXT =
            "(?:[(\\[](?:[knt]\\+1|[kn][Th]\\+[Th]|\\([kn]\\+1\\)[Th])[)\\]]|_[{(][kn]\\+1[})])";
    private static final String ROW = "(?:_?\\{?(\\d)}?)?";
    private static final Pattern LEFT = Pattern.compile(
            "x" + ROW + NEXT + "|x" + ROW + "'" + NOW + "|x'_?(\\d)" + NOW + "|dx" + ROW + NOW + "/dt|y" + NOW);
    private static final Pattern TERM = Pattern.compile("([-+]?) ?(.*?) ?\\*? ?([xuwve])" + ROW + NOW);
    private static final Pattern STACKED =
            Pattern.compile("\\[ ?x_?\\{?1}?('?)([^;,]*)[;,] ?x_?\\{?2[^=]*?](?! ?[;,\\]])");
    private static final Pattern MATRIX_LETTER = Pattern.compile("[A-ZΦΓ](_?\\{?[a-z]}?)?|Phi|Gamma");

    /** The coefficient of each signal, such as x2 or u, by the row's left side, such as x1 or y. */
    private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();

    private final Map<String, String> letters = new HashMap<>();
    private final Set<String> words = new LinkedHashSet<>();
    private final boolean scalarsToo;

    /** @param scalarsToo whether x(k+1) = 0.5x(k) + u(k) is a state equation, and not a difference equation */
    StateEquations(boolean scalarsToo) {
        this.scalarsToo = scalarsToo;
    }

    /** Whether the formula is a state or output equation, which is then kept. */
    boolean take(String formula) {
        String[] sides = STACKED.matcher(formula).replaceAll("x$1$2").split("=", -1);
        Matcher left = LEFT.matcher(sides[0].replace(" ", ""));
        if (sides.length != 2 || !left.matches()) {
            return false;
        }
        String row = left.group().startsWith("y")
                ? "y"
                : "x"
                        + IntStream.rangeClosed(1, 4)
                                .mapToObj(left::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse("");
        Map<String, String> terms = new LinkedHashMap<>();
        for (String typed : Brackets.cutBefore(sides[1].strip(), "+-")) {
            Matcher term = TERM.matcher(typed.strip());
            if (!term.matches()
                    || term.group(2).matches(".*[a-z][(\\[].*")
                    || (term.group(1).equals("-") && term.group(2).matches("[\\[A-ZΦΓ].*"))) {
                return false;
            }
            String signal = term.group(3) + Objects.toString(term.group(4), "");
            if (terms.put(
                            signal,
                            term.group(1).replace("+", "") + (term.group(2).isEmpty() ? "1" : term.group(2)))
                    != null) {
                return false;
            }
        }
        boolean vector = row.length() > 1
                || terms.keySet().stream().anyMatch(signal -> signal.matches("x\\d"))
                || terms.getOrDefault("x", "").startsWith("[")
                || MATRIX_LETTER.matcher(terms.getOrDefault("x", "")).matches();
        boolean continuous = left.group().matches(".*'.*|d.*");
        if (!(vector || scalarsToo || continuous || (row.equals("y") && !rows.isEmpty())) || rows.containsKey(row)) {
            return false;
        }
        keep(row, terms, continuous);
        return true;
    }

    private void keep(String row, Map<String, String> terms, boolean continuous) {
        if (!row.equals("y")) {
            words.add(continuous ? "continuous" : "stepwise");
        }
        if (terms.keySet().stream().anyMatch(signal -> signal.matches("[wve].*"))) {
            words.add("noise");
        }
        rows.put(row, terms);
    }

    /** What the equations say besides their matrices, for the table of phrases. */
    Set<String> words() {
        return words;
    }

    /** The matrix that the equations call by a letter, such as A for G; known once the matrices have been taken. */
    Optional<String> roleOf(String letter) {
        return Optional.ofNullable(letters.get(letter));
    }

    List<Datum> matrices() {
        List<String> states = rows.keySet().stream()
                .filter(row -> row.startsWith("x"))
                .sorted()
                .toList();
        List<String> columns = states.isEmpty() ? List.of("x") : states;
        List<String> output = rows.containsKey("y") ? List.of("y") : List.of();
        rows.forEach((row, terms) -> terms.forEach((signal, weight) -> {
            boolean noise = row.equals("y") ? signal.matches("[wve]") && weight.equals("1") : signal.matches("[wv]");
            if (!columns.contains(signal) && !signal.equals("u") && !noise) {
                throw new InputException("the state equations hold " + signal
                        + ", which is neither a state with an equation nor the input u; give the matrices A, B and C");
            }
        }));
        List<Datum> matrices = new ArrayList<>();
        add(matrices, "A", states, columns);
        add(matrices, "B", states, List.of("u"));
        add(matrices, "C", output, columns);
        add(matrices, "D", output, List.of("u"));
        add(matrices, "noise", states, List.of("w"));
        add(matrices, "noise", states, List.of("v"));
        return matrices;
    }

    private void add(List<Datum> matrices, String role, List<String> lefts, List<String> signals) {
        List<Map<String, String>> terms =
                lefts.stream().map(left -> rows.getOrDefault(left, Map.of())).toList();
        if (terms.stream().noneMatch(row -> signals.stream().anyMatch(row::containsKey))) {
            return;
        }
        String entries = terms.stream()
                .map(row -> signals.stream()
                        .map(signal -> row.getOrDefault(signal, "0"))
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
        if (MATRIX_LETTER.matcher(entries).matches()) {
            letters.put(entries.replaceAll("[_{}]", ""), role);
        } else if (!(role.equals("noise") && entries.equals("1"))) {
            matrices.add(Datum.of(role, entries.startsWith("[") ? entries : "[" + entries + "]", Datum.Shape.MATRIX)
                    .as(role));
        }
    }
}
