package org.ztutor.output.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;

/** Tables and long divisions in columns. One that is too wide goes on in further panels below. */
record TextTables(Printer printer, int width) {
    private static final String GAP = "   ";

    /** Each row as one grid, with its cells flush right in their columns. */
    static List<Grid> aligned(List<List<Grid>> cells, boolean rowHeads, String gap) {
        int[] widths = widths(cells);
        List<Grid> rows = new ArrayList<>();
        for (List<Grid> row : cells) {
            Grid line = Grid.EMPTY;
            for (int i = 0; i < row.size(); i++) {
                line = rowHeads && i == 0
                        ? row.get(i).leftIn(widths[i]).then(" │")
                        : line.then(i == 0 ? "" : gap).then(row.get(i).rightIn(widths[i]));
            }
            rows.add(line);
        }
        return rows;
    }

    private static int[] widths(List<List<Grid>> cells) {
        int[] widths = new int[cells.stream().mapToInt(List::size).max().orElse(0)];
        for (List<Grid> row : cells) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).width());
            }
        }
        return widths;
    }

    Grid table(Block.Table table) {
        TextLines lines = new TextLines(printer, width);
        List<List<Expr>> all = new ArrayList<>(table.rows());
        if (!table.header().isEmpty()) {
            all.add(0, table.header());
        }
        List<List<Grid>> cells =
                all.stream().map(row -> row.stream().map(lines::cell).toList()).toList();
        int[] widths = widths(cells);
        int heads = table.rowHeads() && widths.length > 1 ? 1 : 0;
        List<Grid> panels = new ArrayList<>();
        for (int from = heads; from < widths.length; ) {
            int to = from + 1;
            int used = heads * (widths[0] + 2) + GAP.length() + widths[from];
            while (to < widths.length && used + GAP.length() + widths[to] <= width) {
                used += GAP.length() + widths[to++];
            }
            List<List<Grid>> panel = new ArrayList<>();
            for (List<Grid> row : cells) {
                List<Grid> shown = new ArrayList<>(row.subList(0, Math.min(heads, row.size())));
                shown.addAll(row.subList(Math.min(from, row.size()), Math.min(to, row.size())));
                panel.add(shown);
            }
            if (from > heads) {
                panels.add(Grid.EMPTY);
            }
            panels.add(ruled(aligned(panel, heads == 1, GAP), table, heads == 1 ? widths[0] + 1 : -1));
            from = to;
        }
        return Grid.stack(panels);
    }

    private static Grid ruled(List<Grid> rows, Block.Table table, int crossing) {
        StringBuilder rule = new StringBuilder("─".repeat(Grid.stack(rows).width()));
        if (crossing >= 0) {
            rule.setCharAt(crossing, '┼');
        }
        int head = table.header().isEmpty() ? 0 : 1;
        List<Grid> ruled = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (i > 0 && (i == head || (table.band() > 0 && (i - head) % table.band() == 0))) {
                ruled.add(Grid.of(rule.toString()));
            }
            ruled.add(rows.get(i));
        }
        return Grid.stack(ruled);
    }

    Grid division(Block.LongDivision division) {
        List<Block.Stage> stages = division.stages();
        String divisor = printer.print(division.divisor()) + " ) ";
        List<Grid> panels = new ArrayList<>();
        int from = 0;
        do {
            int to = Math.min(from + 1, stages.size());
            while (to < stages.size() && panel(division, divisor, from, to + 1).width() <= width) {
                to++;
            }
            if (from > 0) {
                panels.add(Grid.EMPTY);
            }
            panels.add(panel(division, divisor, from, to));
            from = to;
        } while (from < stages.size());
        return Grid.stack(panels);
    }

    /** Some stages as a division of their own, whose dividend is what the stage before them left. */
    private Grid panel(Block.LongDivision division, String divisor, int from, int to) {
        List<Block.Stage> stages = division.stages().subList(from, to);
        List<Block.Cell> dividend = from == 0
                ? division.dividend()
                : division.stages().get(from - 1).remainder();
        List<Block.Cell> quotient = stages.stream().map(Block.Stage::quotient).toList();
        List<Block.Cell> all = new ArrayList<>(dividend);
        all.addAll(quotient);
        for (Block.Stage stage : stages) {
            all.addAll(stage.product());
            all.addAll(stage.remainder());
        }
        TreeMap<Integer, Integer> columns = new TreeMap<>();
        all.forEach(cell -> columns.merge(
                cell.column(), Grid.widthOf(printer.signAndSize(cell.term()).get(1)), Math::max));

        String margin = " ".repeat(Grid.widthOf(divisor));
        boolean goesOn = division.continues() || to < division.stages().size();
        String top = terms(quotient, columns, from > 0) + (goesOn ? " + …" : "");
        String first = terms(dividend, columns, false);
        List<String> rows = new ArrayList<>(List.of(
                margin + top,
                margin.substring(2) + "─".repeat(2 + Math.max(Grid.widthOf(top), Grid.widthOf(first))),
                divisor + first));
        for (Block.Stage stage : stages) {
            String product = terms(stage.product(), columns, false);
            String left = terms(stage.remainder(), columns, false);
            int start = product.length() - product.stripLeading().length();
            rows.add(margin + product);
            rows.add(margin
                    + " ".repeat(start)
                    + "─".repeat(Math.max(Grid.widthOf(product), Grid.widthOf(left)) - start));
            rows.add(margin
                    + (stage.remainder().isEmpty() ? " ".repeat(Math.max(0, Grid.widthOf(product) - 1)) + "0" : left));
        }
        return new Grid(rows, 0);
    }

    private String terms(List<Block.Cell> cells, TreeMap<Integer, Integer> columns, boolean signed) {
        StringBuilder row = new StringBuilder();
        columns.forEach((column, size) -> {
            List<String> term = cells.stream()
                    .filter(cell -> cell.column() == column)
                    .findFirst()
                    .map(cell -> printer.signAndSize(cell.term()))
                    .orElse(List.of(" ", ""));
            boolean bare = !signed && term.get(0).equals("+") && row.toString().isBlank();
            row.append(bare ? " " : term.get(0)).append(' ');
            row.append(" ".repeat(size - Grid.widthOf(term.get(1))))
                    .append(term.get(1))
                    .append(' ');
        });
        return row.toString().stripTrailing();
    }
}
