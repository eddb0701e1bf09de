package org.ztutor.output.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.ink.Canvas;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;

/** Sets a table with a book's rules. Columns or rows that do not fit go on in a further table, with the heads again. */
final class TableLayout {
    private static final double GAP = 1.3;
    private static final double EDGE = 0.3;
    private static final double LEADING = 0.22;
    private static final double HEAVY = 0.08;
    private static final double LIGHT = 0.04;
    private static final double TALLEST = 26;
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("-?\\d+(/\\d+)?");

    private final Block.Table table;
    private final Printer latex;
    private final Printer text;
    private final double width;
    private final List<Column> columns = new ArrayList<>();

    /** A column whose cells are already indented to their places. */
    private record Column(int index, Drawing head, List<Drawing> cells, double width) {}

    TableLayout(Block.Table table, Printer latex, Printer text, double width) {
        this.table = table;
        this.latex = latex.inline();
        this.text = text;
        this.width = width;
    }

    private void measure() {
        int count = Math.max(
                table.header().size(),
                table.rows().stream().mapToInt(List::size).max().orElse(0));
        double room = width - 2 * EDGE;
        for (int i = 0; i < count; i++) {
            boolean head = table.rowHeads() && i == 0 && count > 1;
            columns.add(column(i, head ? room * 0.45 : room));
            room -= head ? columns.get(0).width() + GAP : 0;
        }
    }

    /** The cells, for a format that rules its own tables. */
    List<TablePart> cells() {
        measure();
        return parts().stream()
                .map(part -> new TablePart(
                        cells(part, table.header(), Column::head),
                        IntStream.range(0, filledRows(part))
                                .mapToObj(i -> cells(part, table.rows().get(i), column -> column.cells()
                                        .get(i)))
                                .toList(),
                        width(part)))
                .toList();
    }

    private List<TablePart.Cell> cells(List<Column> part, List<Expr> row, Function<Column, Drawing> drawing) {
        double scale = Math.min(1, width / width(part));
        return part.stream()
                .map(column -> new TablePart.Cell(
                        drawing.apply(column).strutted(0.78, 0.25).scaled(scale),
                        latex.print(cell(row, column.index())),
                        text.print(cell(row, column.index()))))
                .toList();
    }

    List<Panel> lay() {
        measure();
        List<Panel> panels = new ArrayList<>();
        for (List<Column> part : parts()) {
            int start = 0;
            double span = 0;
            int rows = filledRows(part);
            for (int end = 1; end < rows - 2; end++) {
                span += strut(row(part, end - 1)).span() + 2 * LEADING;
                if (span > TALLEST && (end % Math.max(1, table.band()) == 0 || span > 1.5 * TALLEST)) {
                    panels.add(panel(part, start, end));
                    start = end;
                    span = 0;
                }
            }
            panels.add(panel(part, start, rows));
        }
        return panels;
    }

    /** The rows down to the last that has something in these columns, since Jury's rows get shorter. */
    private int filledRows(List<Column> part) {
        List<Column> body = table.rowHeads() && part.size() > 1 ? part.subList(1, part.size()) : part;
        int rows = table.rows().size();
        while (part.size() < columns.size()
                && rows > 1
                && row(body, rows - 1).stream().allMatch(cell -> cell.marks().isEmpty())) {
            rows--;
        }
        return rows;
    }

    /** As few parts as fit, filled evenly so that no column is left alone in the last. */
    private List<List<Column>> parts() {
        List<List<Column>> parts = parts(columns.size());
        for (int most = 1; parts.size() > 1 && most < columns.size(); most++) {
            List<List<Column>> even = parts(most);
            if (even.size() == parts.size()) {
                return even;
            }
        }
        return parts;
    }

    private List<List<Column>> parts(int most) {
        List<Column> heads = columns.subList(0, table.rowHeads() && columns.size() > 1 ? 1 : 0);
        List<List<Column>> parts = new ArrayList<>();
        List<Column> part = new ArrayList<>(heads);
        for (Column column : columns.subList(heads.size(), columns.size())) {
            int filled = part.size() - heads.size();
            if (filled >= most || (filled > 0 && width(part) + GAP + column.width() > width)) {
                parts.add(part);
                part = new ArrayList<>(heads);
            }
            part.add(column);
        }
        parts.add(part);
        return parts;
    }

    private static double width(List<Column> part) {
        return part.stream().mapToDouble(Column::width).sum() + GAP * Math.max(0, part.size() - 1) + 2 * EDGE;
    }

    private Column column(int index, double room) {
        List<String> sources =
                table.rows().stream().map(row -> latex.print(cell(row, index))).toList();
        List<Drawing> cells =
                sources.stream().map(tex -> Breaker.block(tex, room)).toList();
        boolean decimals = all(sources, DECIMAL);
        boolean fractions = all(sources, FRACTION);
        boolean words = sources.stream().allMatch(tex -> tex.isEmpty() || tex.startsWith("\\text"));
        // Each cell is aligned on an anchor: its decimal point, its right end, its left end or its middle.
        double[] anchors = new double[cells.size()];
        double left = 0;
        double right = 0;
        for (int i = 0; i < anchors.length; i++) {
            double whole = cells.get(i).width();
            anchors[i] = decimals
                    ? Math.min(
                            whole,
                            Formulas.display(sources.get(i).replaceFirst("\\..*", ""))
                                    .width())
                    : fractions ? whole : words ? 0 : whole / 2;
            left = Math.max(left, anchors[i]);
            right = Math.max(right, whole - anchors[i]);
        }
        Drawing head = Breaker.block(latex.print(cell(table.header(), index)), room);
        double total = Math.max(head.width(), left + right);
        double centring = words ? 0 : 0.5;
        List<Drawing> placed = new ArrayList<>();
        for (int i = 0; i < anchors.length; i++) {
            placed.add(cells.get(i).indented((total - left - right) * centring + left - anchors[i]));
        }
        return new Column(index, head.indented((total - head.width()) * centring), placed, total);
    }

    private static boolean all(List<String> sources, Pattern pattern) {
        return sources.stream()
                .allMatch(tex -> tex.isEmpty() || pattern.matcher(tex).matches());
    }

    private static Expr cell(List<Expr> row, int index) {
        return index < row.size() ? row.get(index) : Exprs.BLANK;
    }

    private static List<Drawing> row(List<Column> part, int index) {
        return part.stream().map(column -> column.cells().get(index)).toList();
    }

    private static Drawing strut(List<Drawing> cells) {
        Drawing strut = Drawing.EMPTY.strutted(0.78, 0.25);
        for (Drawing cell : cells) {
            strut = strut.strutted(cell.height(), cell.depth());
        }
        return strut;
    }

    private Panel panel(List<Column> part, int start, int end) {
        Canvas canvas = new Canvas();
        List<String> said = new ArrayList<>();
        double total = width(part);
        canvas.rule(0, 0, total, HEAVY);
        double y = HEAVY + 0.1;
        if (!table.header().isEmpty()) {
            y = put(canvas, part, part.stream().map(Column::head).toList(), y);
            canvas.rule(0, y, total, LIGHT);
            y += LIGHT + 0.1;
            said.add(say(part, table.header()));
        }
        for (int i = start; i < end; i++) {
            if (i > start && table.band() > 0 && i % table.band() == 0) {
                canvas.rule(0, y, total, LIGHT * 0.7);
                y += 0.1;
            }
            y = put(canvas, part, row(part, i), y);
            said.add(say(part, table.rows().get(i)));
        }
        if (table.rowHeads() && part.size() > 1) {
            canvas.rule(EDGE + part.get(0).width() + GAP / 2, 0, LIGHT * 0.7, y);
        }
        return new Panel(
                canvas.rule(0, y, total, HEAVY)
                        .cover(0, -0.3, 0, y + 0.6)
                        .drawing()
                        .within(width),
                String.join("; ", said));
    }

    private static double put(Canvas canvas, List<Column> part, List<Drawing> cells, double top) {
        Drawing strut = strut(cells);
        double x = EDGE;
        for (int i = 0; i < cells.size(); i++) {
            canvas.put(cells.get(i), x, top + LEADING + strut.height());
            x += part.get(i).width() + GAP;
        }
        return top + strut.span() + 2 * LEADING;
    }

    private String say(List<Column> part, List<Expr> row) {
        return part.stream()
                .map(column -> text.print(cell(row, column.index())))
                .collect(Collectors.joining(", "));
    }
}
