package org.ztutor.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Kind;

/** What a kind takes and gives, as {@code ztutor kinds KIND} and the manual both print it. */
record KindTable(Kind kind) {
    /** More keywords than this are counted, and not listed. */
    private static final int MOST_LISTED = 12;

    private record Row(String name, String otherNames, String meaning, String fallback) {}

    String markdown() {
        List<String> lines =
                new ArrayList<>(List.of(summary(), "", "| given | also | is | default |", "| --- | --- | --- | --- |"));
        givens().forEach(row -> lines.add(cells(row)));
        lines.add("| **answer** | | | |");
        answers().forEach(row -> lines.add(cells(row)));
        return String.join("\n", lines).strip();
    }

    private static String cells(Row row) {
        return Stream.of(code(row.name()), row.otherNames(), row.meaning(), row.fallback())
                .map(cell -> cell.isEmpty() ? " " : " " + cell + " ")
                .collect(Collectors.joining("|", "|", "|"));
    }

    String text() {
        int width = Stream.concat(givens(), answers())
                .mapToInt(row -> row.name().length())
                .max()
                .orElse(1);
        List<String> lines = new ArrayList<>(List.of(kind.name() + ": " + kind.title(), summary(), "", "Givens"));
        givens().forEach(row -> lines.addAll(indented(row, width)));
        lines.addAll(List.of("", "Answers"));
        answers().forEach(row -> lines.addAll(indented(row, width)));
        return String.join("\n", lines).replace("`", "");
    }

    private static List<String> indented(Row row, int width) {
        String layout = "  %-" + width + "s  %s";
        String first = layout.formatted(
                row.name(), row.meaning() + (row.fallback().isEmpty() ? "" : "; default: " + row.fallback()));
        return row.otherNames().isEmpty()
                ? List.of(first)
                : List.of(first, layout.formatted("", "also " + row.otherNames()));
    }

    private String summary() {
        List<String> groups = kind.required().stream()
                .map(group -> (group.size() > 1 ? "one of " : "") + either(group))
                .toList();
        String needs = groups.isEmpty()
                ? "no givens"
                : listed(groups, kind.required().stream().anyMatch(group -> group.size() > 1) ? ", and " : " and ");
        return "Needs " + needs + "."
                + (kind.otherNames().isEmpty() ? "" : " Also called " + either(kind.otherNames()) + ".");
    }

    private Stream<Row> givens() {
        return kind.inputs().stream()
                .filter(input -> !input.ignored())
                .map(input ->
                        new Row(input.key(), String.join(", ", input.otherNames()), meaning(input), input.fallback()));
    }

    private String meaning(Kind.Input input) {
        List<String> words = kind.choices().getOrDefault(input.key(), List.of());
        String type = words.isEmpty()
                ? input.type()
                : words.size() > MOST_LISTED ? "one of " + words.size() + " names" : either(words);
        return !words.isEmpty() && input.label().equals(input.key()) ? type : input.label() + " (" + type + ")";
    }

    private Stream<Row> answers() {
        return kind.outputs().stream()
                .map(output -> new Row(
                        output.name(),
                        "",
                        output.meaning() + (output.condition().isEmpty() ? "" : "; only " + output.condition()),
                        ""));
    }

    private static String either(List<String> words) {
        return listed(words.stream().map(KindTable::code).toList(), " or ");
    }

    private static String listed(List<String> items, String beforeLast) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
    }

    private static String code(String word) {
        return "`" + word + "`";
    }
}
