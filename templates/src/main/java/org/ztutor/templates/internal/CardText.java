package org.ztutor.templates.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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

    private static final Pattern TALL = Pattern.compile("\\\\(dfrac|sum|int|begin)");
    private static final Prose NOTHING = Prose.typed("");

    private CardText() {}

    /** With each formula that stands alone indented on a line of its own. */
    public static Prose displayed(WordingField field, ProseReader reader) {
        return pieces(field, reader, CardText::indented, rows -> table(rows, false)).stream()
                .reduce(CardText::below)
                .orElse(NOTHING);
    }

    /** As one paragraph, which only a table breaks. Space round each formula lets the eye find it. */
    public static Prose compact(WordingField field, ProseReader reader) {
        return pieces(field, reader, CardText::spaced, rows -> below(below(NOTHING, table(rows, true)), NOTHING))
                .stream()
                .reduce(Prose::then)
                .orElse(NOTHING);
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

    private static List<Prose> pieces(
            WordingField field,
            ProseReader reader,
            UnaryOperator<Prose.Maths> alone,
            Function<List<List<Prose>>, Prose> table) {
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
            Prose piece = rows.isEmpty() ? field.read(lines.get(i), reader) : table.apply(rows);
            pieces.add(
                    rows.isEmpty() && piece.spans().size() == 1 && piece.spans().get(0) instanceof Prose.Maths formula
                            ? new Prose(List.of(alone.apply(formula)), piece.place())
                            : piece);
            i += Math.max(1, rows.size());
        }
        return pieces;
    }

    /** An unseen bar keeps the lines above and below at a distance. */
    private static Prose.Maths indented(Prose.Maths formula) {
        String bar = TALL.matcher(formula.tex()).find() ? "\\Bigg|" : "\\Big|";
        return new Prose.Maths(
                "\\quad\\phantom{" + bar + "}\\; " + formula.tex(), "  " + formula.text(), formula.written());
    }

    /** The braces keep it on one line. */
    private static Prose.Maths spaced(Prose.Maths formula) {
        return new Prose.Maths("{\\;\\; " + formula.tex() + "\\quad}", formula.text(), formula.written());
    }

    /**
     * One formula, whose first row is the head.
     *
     * @param compact whether a long table is set in two halves side by side
     */
    private static Prose table(List<List<Prose>> rows, boolean compact) {
        String columns = "l".repeat(rows.stream().mapToInt(List::size).max().orElse(1));
        boolean halved = compact && rows.size() > 4 && rows.stream().allMatch(row -> row.size() == columns.length());
        int height = halved ? rows.size() / 2 : rows.size() - 1;
        StringBuilder tex = new StringBuilder("\\begin{array}{" + columns + (halved ? "|" + columns : "") + "}");
        for (int i = 0; i <= height; i++) {
            List<Prose> row = new ArrayList<>(rows.get(i));
            if (halved && height + i < rows.size()) {
                row.addAll(rows.get(i == 0 ? 0 : height + i));
            }
            String cells = row.stream().map(CardText::cell).collect(Collectors.joining("\\; & "));
            tex.append(cells)
                    .append(TALL.matcher(cells).find() ? "\\phantom{\\bigg|}" : "")
                    .append(i == 0 ? "\\\\ \\hline " : "\\\\ ");
        }
        String written = rows.stream()
                .flatMap(List::stream)
                .flatMap(cell -> cell.spans().stream())
                .map(span -> span instanceof Prose.Maths formula ? formula.written() : "")
                .collect(Collectors.joining(" "));
        return new Prose(
                List.of(new Prose.Maths(tex + "\\end{array}", aligned(rows, columns.length()), written)),
                rows.get(0).get(0).place());
    }

    /** The table as plain text. */
    private static String aligned(List<List<Prose>> rows, int columns) {
        int[] widths = new int[columns];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).text().length())));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> "  " + row.get(i).text()
                                + " ".repeat(widths[i] - row.get(i).text().length()))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private static String cell(Prose cell) {
        return cell.spans().stream()
                .map(span -> span instanceof Prose.Maths formula
                        ? formula.tex()
                        : "\\text{" + span.text().replaceAll("[\\\\^~{}]", "").replaceAll("[#$%&_]", "\\\\$0") + "}")
                .collect(Collectors.joining());
    }
}
