package org.ztutor.output.internal.typeset;

import java.awt.geom.QuadCurve2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.ink.Canvas;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.ink.Pen;
import org.ztutor.output.internal.typeset.DivisionSheet.Role;
import org.ztutor.output.internal.typeset.DivisionSheet.Row;
import org.ztutor.output.internal.typeset.DivisionSheet.Term;

/** Draws a long division as on paper. */
record DivisionLayout(Printer latex, Printer text) {
    private static final double RULE = 0.045;
    private static final double LEADING = 0.16;
    private static final double SHEET_GAP = 0.9;

    /** Where a column's sign starts and its terms end. */
    private record Extent(double left, double right) {}

    List<Panel> lay(Block.LongDivision division, double width) {
        DivisionPlan plan = new DivisionPlan(division, latex, width);
        List<DivisionSheet> sheets = plan.sheets();
        List<Drawing> drawings = sheets.stream().map(DivisionLayout::draw).toList();
        // One scale for all sheets, unless a single huge term would make the others illegible.
        double widest = drawings.stream().mapToDouble(Drawing::width).max().orElse(width);
        double scale = Math.max(0.8, Math.min(1, width / widest));
        List<Panel> panels = new ArrayList<>();
        for (int i = 0; i < sheets.size(); i++) {
            Drawing drawing = drawings.get(i).scaled(scale).within(width);
            String said = say(sheets.get(i));
            if (i > 0) {
                panels.add(new Panel(drawing.strutted(drawing.height() + SHEET_GAP, 0), said));
                continue;
            }
            if (plan.statesDivisorApart()) {
                drawing = Drawing.stacked(List.of(Breaker.block(plan.divisorLine(), width), drawing), SHEET_GAP);
            }
            panels.add(new Panel(
                    drawing, "(" + sum(division.dividend()) + ") ÷ (" + text.print(division.divisor()) + "): " + said));
        }
        return panels;
    }

    private String say(DivisionSheet sheet) {
        List<String> stages = new ArrayList<>();
        for (Block.Stage stage : sheet.stages()) {
            stages.add(text.print(Exprs.word("quotient-term")) + " "
                    + text.print(stage.quotient().term()) + ", −(" + sum(stage.product()) + "), "
                    + text.print(Exprs.word("remainder")) + " " + sum(stage.remainder()));
        }
        return String.join("; ", stages);
    }

    private String sum(List<Block.Cell> cells) {
        return cells.isEmpty()
                ? "0"
                : text.print(Exprs.sum(cells.stream().map(Block.Cell::term).toList()));
    }

    private static Drawing draw(DivisionSheet sheet) {
        Map<Integer, Extent> extents = new HashMap<>();
        double right = 0;
        for (Map.Entry<Integer, Double> column :
                DivisionPlan.widths(sheet.rows()).entrySet()) {
            double left = right;
            right += DivisionPlan.SIGN + column.getValue();
            extents.put(column.getKey(), new Extent(left, right));
        }
        Canvas canvas = new Canvas();
        double y = 0;
        for (Row row : sheet.rows()) {
            if (row.terms().isEmpty()) {
                continue;
            }
            Drawing divisor = row.role() == Role.DIVIDEND ? Formulas.display(sheet.divisor()) : Drawing.EMPTY;
            Drawing strut = divisor.strutted(0.85, 0.25);
            for (Term term : row.terms().values()) {
                Drawing size = Formulas.display(term.size());
                strut = strut.strutted(size.height(), size.depth());
            }
            double baseline = y + LEADING + strut.height();
            double bottom = baseline + strut.depth() + LEADING;
            Extent ink = put(canvas, row, extents, baseline);
            if (row.role() == Role.PRODUCT) {
                canvas.rule(ink.left(), bottom, ink.right() - ink.left(), RULE);
                bottom += 0.1;
            } else if (row.role() == Role.DIVIDEND && sheet.rows().get(0).role() == Role.QUOTIENT) {
                double x = Math.min(0, ink.left()) - 0.5;
                canvas.rule(x, y - RULE / 2, Math.max(right, ink.right()) + 0.2 - x, RULE);
                canvas.draw(new QuadCurve2D.Double(x, y, x + 0.55, (y + bottom) / 2, x, bottom), Pen.solid(RULE * 1.3));
                canvas.put(divisor, x - 0.2 - divisor.width(), baseline);
            }
            y = bottom;
        }
        return canvas.drawing();
    }

    private static Extent put(Canvas canvas, Row row, Map<Integer, Extent> extents, double baseline) {
        double left = Double.MAX_VALUE;
        double right = 0;
        for (Map.Entry<Integer, Term> entry : row.terms().entrySet()) {
            Extent column = Objects.requireNonNull(extents.get(entry.getKey()));
            Drawing size = Formulas.display(entry.getValue().size());
            Drawing sign = Formulas.display(entry.getValue().sign());
            boolean leading =
                    !row.resumed() && entry.getKey().equals(row.terms().firstKey());
            double x = column.right() - size.width();
            double signAt = leading ? x - sign.width() : column.left() + (DivisionPlan.SIGN - sign.width()) / 2;
            canvas.put(sign, signAt, baseline).put(size, x, baseline);
            left = Math.min(left, leading ? signAt : column.left());
            right = column.right();
        }
        Drawing opening = Formulas.display(row.opening());
        Drawing closing = Formulas.display(row.closing());
        canvas.put(opening, left - opening.width(), baseline).put(closing, right, baseline);
        return new Extent(left - opening.width(), right + closing.width());
    }
}
