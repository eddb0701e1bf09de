package org.ztutor.templates.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.templates.Prose;

/**
 * Reads the fields of a card. Each line is a paragraph, a formula that stands alone, or a row of a table, which starts
 * with a bar.
 */
public final class CardText {
    private static final String ROW = "| ";
    private static final Pattern CELLS = Pattern.compile(" \\| ");

    private CardText() {}

    /** With each formula that stands alone indented on a line of its own. */
    public static Prose displayed(WordingField field, ProseReader reader) {
        return pieces(field, reader).stream()
                .map(CardText::indented)
                .reduce(CardText::below)
                .orElse(Prose.typed(""));
    }

    /** As one paragraph, which only a table breaks. */
    public static Prose compact(WordingField field, ProseReader reader) {
        return pieces(field, reader).stream()
                .map(piece -> isTable(piece) ? below(below(Prose.typed(""), piece), Prose.typed("")) : piece)
                .reduce(Prose::then)
                .orElse(Prose.typed(""));
    }

    public static Prose below(Prose upper, Prose lower) {
        List<Prose.Span> spans = new ArrayList<>(upper.spans());
        spans.add(new Prose.Words("\n"));
        spans.addAll(lower.spans());
        return new Prose(spans, lower.place().isEmpty() ? upper.place() : lower.place());
    }

    /** A kind and its givens, as in {@code inverse-z | X=z/(z-1) | terms=4}. */
    public static Problem problem(WordingField field, ProseReader reader) {
        String[] cells = CELLS.split(field.source().replace('\n', ' '), -1);
        Problem problem = Problem.of(cells[0].strip());
        for (String given : List.of(cells).subList(1, cells.length)) {
            String[] sides = given.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(field.read("", reader).place() + ": '" + given
                        + "' is no given; write an example as in inverse-z | X=z/(z-1) | terms=4");
            }
            problem = problem.with(sides[0].strip(), sides[1].strip());
        }
        return problem;
    }

    private static List<Prose> pieces(WordingField field, ProseReader reader) {
        List<Prose> pieces = new ArrayList<>();
        List<String> lines =
                field.source().lines().filter(line -> !line.isBlank()).toList();
        for (int i = 0; i < lines.size(); ) {
            List<List<Prose>> rows = lines.stream()
                    .skip(i)
                    .takeWhile(line -> line.startsWith(ROW))
                    .map(row -> CELLS.splitAsStream(row.substring(ROW.length()))
                            .map(cell -> field.read(cell, reader))
                            .toList())
                    .toList();
            pieces.add(rows.isEmpty() ? field.read(lines.get(i), reader) : table(rows));
            i += Math.max(1, rows.size());
        }
        return pieces;
    }

    private static Prose indented(Prose piece) {
        return piece.spans().size() == 1 && piece.spans().get(0) instanceof Prose.Maths formula && !isTable(piece)
                ? new Prose(
                        List.of(new Prose.Maths("\\qquad " + formula.tex(), "  " + formula.text(), formula.written())),
                        piece.place())
                : piece;
    }

    private static boolean isTable(Prose piece) {
        return piece.spans().stream()
                .anyMatch(span -> span instanceof Prose.Maths && span.text().contains("\n"));
    }

    /** One formula, whose first row is the head. In plain text, spaces line up its columns. */
    private static Prose table(List<List<Prose>> rows) {
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        int[] widths = new int[columns];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).text().length())));
        StringBuilder tex = new StringBuilder("\\begin{array}{" + "l".repeat(columns) + "}");
        List<String> text = new ArrayList<>();
        for (List<Prose> row : rows) {
            tex.append(row.stream()
                    .map(CardText::cell)
                    .collect(Collectors.joining("\\quad & ", "", text.isEmpty() ? "\\\\ \\hline " : "\\\\ ")));
            text.add(IntStream.range(0, row.size())
                    .mapToObj(i -> "  " + row.get(i).text()
                            + " ".repeat(widths[i] - row.get(i).text().length()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
        String written = rows.stream()
                .flatMap(List::stream)
                .flatMap(cell -> cell.spans().stream())
                .map(span -> span instanceof Prose.Maths formula ? formula.written() : "")
                .collect(Collectors.joining(" "));
        return new Prose(
                List.of(new Prose.Maths(tex + "\\end{array}", String.join("\n", text), written)),
                rows.get(0).get(0).place());
    }

    private static String cell(Prose cell) {
        return cell.spans().stream()
                .map(span -> span instanceof Prose.Maths formula
                        ? formula.tex()
                        : "\\text{" + span.text().replaceAll("[\\\\^~{}]", "").replaceAll("[#$%&_]", "\\\\$0") + "}")
                .collect(Collectors.joining());
    }
}
