package org.ztutor.output.internal.typeset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.typeset.DivisionSheet.Role;
import org.ztutor.output.internal.typeset.DivisionSheet.Row;
import org.ztutor.output.internal.typeset.DivisionSheet.Term;

/**
 * Shares a long division out among sheets. Each sheet starts from the remainder of the one before, and a stage too wide
 * for any sheet is cut between its columns.
 */
final class DivisionPlan {
    static final double SIGN = 1.22;
    private static final double MARGINS = 3.2;
    private static final double LEAST_SCALE = 0.85;
    private static final int MOST_STAGES = 8;

    private final Block.LongDivision division;
    private final Printer latex;
    private final String divisor;
    private final double room;
    private final Map<Expr, Term> printed = new HashMap<>();

    DivisionPlan(Block.LongDivision division, Printer latex, double width) {
        this.division = division;
        this.latex = latex;
        String tex = latex.print(division.divisor());
        double wide = Formulas.display(tex).width();
        double all = width / LEAST_SCALE - MARGINS;
        int stages = division.stages().size();
        boolean beside = wide <= width * 0.4 && wide + width(rows(0, Math.min(2, stages), false)) <= all;
        divisor = beside ? tex : "";
        room = beside ? all - wide : all;
    }

    /** Whether the divisor is too wide to stand before the bracket. */
    boolean statesDivisorApart() {
        return divisor.isEmpty();
    }

    /** The line that then states it. */
    String divisorLine() {
        return latex.print(Exprs.word("divisor")) + "\\text{:}\\ " + latex.print(division.divisor());
    }

    List<DivisionSheet> sheets() {
        List<DivisionSheet> sheets = new ArrayList<>();
        int count = division.stages().size();
        int start = 0;
        do {
            int end = Math.min(start + 1, count);
            while (end < count && end - start < MOST_STAGES && width(rows(start, end + 1, false)) <= room) {
                end++;
            }
            if (end == count - 1 && end - start > 2) {
                end--;
            }
            List<Row> rows = rows(start, end, true);
            rows = width(rows) <= room ? rows : rows(start, end, false);
            sheets.addAll(sliced(rows, division.stages().subList(start, end)));
            start = end;
        } while (start < count);
        return sheets;
    }

    /** The rows of some stages; unless {@code whole}, without the terms that have not yet been brought down. */
    private List<Row> rows(int start, int end, boolean whole) {
        List<Block.Stage> stages = division.stages().subList(start, end);
        boolean last = end == division.stages().size();
        int reach = whole || last ? Integer.MAX_VALUE : 0;
        for (Block.Stage stage : stages) {
            for (Block.Cell cell : stage.product()) {
                reach = Math.max(reach, cell.column());
            }
            reach = Math.max(
                    reach,
                    stage.remainder().isEmpty() ? 0 : stage.remainder().get(0).column());
        }
        List<Row> rows = new ArrayList<>();
        List<Block.Cell> quotient = stages.isEmpty()
                ? List.of(new Block.Cell(0, Exprs.ZERO))
                : stages.stream().map(Block.Stage::quotient).toList();
        rows.add(new Row(Role.QUOTIENT, terms(quotient, reach, start > 0), start > 0, !last || division.continues()));
        rows.add(row(
                Role.DIVIDEND,
                start == 0
                        ? division.dividend()
                        : division.stages().get(start - 1).remainder(),
                0,
                reach));
        for (Block.Stage stage : stages) {
            int column = stage.product().isEmpty()
                    ? 0
                    : stage.product().get(stage.product().size() - 1).column();
            rows.add(row(Role.PRODUCT, stage.product(), column, reach));
            rows.add(row(Role.REMAINDER, stage.remainder(), column, reach));
        }
        return rows;
    }

    private Row row(Role role, List<Block.Cell> cells, int columnOfZero, int reach) {
        List<Block.Cell> shown = cells.isEmpty() ? List.of(new Block.Cell(columnOfZero, Exprs.ZERO)) : cells;
        NavigableMap<Integer, Term> terms = terms(shown, reach, false);
        return new Row(role, terms, false, terms.size() < shown.size());
    }

    private NavigableMap<Integer, Term> terms(List<Block.Cell> cells, int reach, boolean resumed) {
        NavigableMap<Integer, Term> terms = new TreeMap<>();
        for (Block.Cell cell : cells) {
            if (cell.column() <= reach) {
                Term term = printed.computeIfAbsent(cell.term(), this::term);
                boolean bare = terms.isEmpty() && !resumed && term.sign().equals("+");
                terms.put(cell.column(), bare ? new Term("", term.size()) : term);
            }
        }
        return terms;
    }

    private Term term(Expr expr) {
        List<String> halves = latex.signAndSize(expr);
        return new Term(halves.get(0), halves.get(1));
    }

    private List<DivisionSheet> sliced(List<Row> rows, List<Block.Stage> stages) {
        List<DivisionSheet> sheets = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        double total = width(rows);
        double share = total <= room ? room : Math.min(room, total / Math.ceil(total / room) * 1.15);
        double used = 0;
        for (Map.Entry<Integer, Double> column : widths(rows).entrySet()) {
            if (!columns.isEmpty() && total > room && used + SIGN + column.getValue() > share) {
                sheets.add(slice(rows, columns, sheets.isEmpty(), stages));
                columns = new ArrayList<>();
                used = 0;
            }
            columns.add(column.getKey());
            used += SIGN + column.getValue();
        }
        sheets.add(slice(rows, columns, sheets.isEmpty(), stages));
        return sheets;
    }

    private DivisionSheet slice(List<Row> rows, List<Integer> columns, boolean first, List<Block.Stage> stages) {
        int from = columns.get(0);
        int to = columns.get(columns.size() - 1);
        List<Row> cut = rows.stream()
                .map(row -> new Row(
                        row.role(),
                        row.terms().subMap(from, true, to, true),
                        row.resumed() || row.terms().lowerKey(from) != null,
                        row.unfinished() || row.terms().higherKey(to) != null))
                .filter(row -> row.role() != Role.QUOTIENT || !row.terms().isEmpty())
                .toList();
        return new DivisionSheet(first ? divisor : "", columns, cut, first ? stages : List.of());
    }

    /** The width of each column, without its sign. */
    static NavigableMap<Integer, Double> widths(List<Row> rows) {
        NavigableMap<Integer, Double> widths = new TreeMap<>();
        for (Row row : rows) {
            row.terms()
                    .forEach((column, term) ->
                            widths.merge(column, Formulas.display(term.size()).width(), Math::max));
        }
        return widths;
    }

    private static double width(List<Row> rows) {
        return widths(rows).values().stream().mapToDouble(width -> width + SIGN).sum();
    }
}
