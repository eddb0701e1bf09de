package org.ztutor.output.internal.typeset;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.ink.Canvas;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.ink.Pen;

/** Sets a chain of relations on one row, or on several that are aligned on the relations. */
record LineLayout(Printer latex) {
    private static final double PADDING = 0.45;
    private static final double FRAME = 0.05;
    private static final double NOTE_GAP = 2;
    private static final double HANG = 1;
    private static final double SHORT_SIDE = 5;
    private static final double TALLEST = 9;
    private static final double TALLEST_BOXED = 30;

    /** Drawings between which a page may break. */
    List<Drawing> lay(Line line, double width) {
        double inner = line.boxed() ? width - 2 * PADDING - FRAME : width;
        Drawing whole = Formulas.display(latex.print(line));
        Line note = line.note();
        if (note != null && whole.width() > inner) {
            // A line that is broken anyway leaves room for a short note beside it.
            double room = NOTE_GAP + Formulas.inline(latex.inline().print(note)).width();
            inner -= room <= width / 6 ? room : 0;
        }
        List<Drawing> rows = whole.width() <= inner ? List.of(whole) : claims(latex.sides(line), inner);
        if (line.boxed()) {
            rows = grouped(rows, TALLEST_BOXED).stream().map(LineLayout::boxed).toList();
        }
        return grouped(note == null ? rows : noted(rows, note, width), TALLEST);
    }

    private List<Drawing> noted(List<Drawing> rows, Line note, double width) {
        List<Drawing> all = new ArrayList<>(rows);
        List<Drawing> remark = new LineLayout(latex.inline()).lay(note, width - NOTE_GAP);
        Drawing last = rows.get(rows.size() - 1);
        if (remark.size() == 1 && last.width() + NOTE_GAP + remark.get(0).width() <= width) {
            all.set(all.size() - 1, Drawing.beside(last, remark.get(0).indented(NOTE_GAP)));
        } else {
            remark.forEach(row -> all.add(row.indented(NOTE_GAP)));
        }
        return all;
    }

    /** Each implication starts a row, and has an alignment of its own. */
    private static List<Drawing> claims(List<Printer.Side> sides, double width) {
        List<Drawing> rows = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sides.size(); end++) {
            if (end == sides.size() || sides.get(end).relation().contains("\\Rightarrow")) {
                Drawing arrow = relation(sides.get(start));
                rows.addAll(led(arrow, chain(sides.subList(start, end), width - arrow.width())));
                start = end;
            }
        }
        return rows;
    }

    private static List<Drawing> chain(List<Printer.Side> sides, double width) {
        List<Drawing> rows = new ArrayList<>(Breaker.rows(sides.get(0).text(), width));
        List<Printer.Side> rest = sides.subList(1, sides.size());
        double head = rows.get(0).width();
        double widest =
                rest.stream().mapToDouble(side -> whole(side).width()).max().orElse(0);
        boolean aligned = rows.size() == 1 && (head + widest <= width || head <= width / 5);
        boolean unbroken = true;
        for (int i = 0; i < rest.size(); i++) {
            Printer.Side side = rest.get(i);
            Drawing last = rows.get(rows.size() - 1);
            Drawing whole = whole(side);
            boolean closing = rest.size() == 1 || (i == rest.size() - 1 && unbroken && whole.width() <= SHORT_SIDE);
            if (closing && last.width() + whole.width() <= width) {
                rows.set(rows.size() - 1, Drawing.beside(last, whole));
                continue;
            }
            Drawing lead = Drawing.beside(
                    aligned && i == 0 ? rows.remove(0) : Drawing.space(aligned ? head : HANG), relation(side));
            List<Drawing> broken = Breaker.rows(side.text(), width - lead.width());
            rows.addAll(led(lead, broken));
            unbroken = broken.size() == 1;
        }
        return rows;
    }

    /** The rows to the right of something that stands before the first. */
    private static List<Drawing> led(Drawing lead, List<Drawing> rows) {
        List<Drawing> led = new ArrayList<>();
        for (Drawing row : rows) {
            led.add(led.isEmpty() ? Drawing.beside(lead, row) : row.indented(lead.width()));
        }
        return led;
    }

    private static Drawing whole(Printer.Side side) {
        return Drawing.beside(relation(side), Formulas.display(side.text()));
    }

    private static Drawing relation(Printer.Side side) {
        return side.relation().isEmpty() ? Drawing.EMPTY : Formulas.display("{}" + side.relation() + "{}");
    }

    private static List<Drawing> grouped(List<Drawing> rows, double tallest) {
        if (rows.size() == 1) {
            return rows;
        }
        List<Drawing> groups = new ArrayList<>();
        int start = 0;
        double span = 0;
        for (int i = 0; i < rows.size(); i++) {
            span += rows.get(i).span() + Breaker.ROW_GAP;
            // A last row is not left alone.
            if (i == rows.size() - 1 || (span > tallest && i < rows.size() - 2)) {
                groups.add(Drawing.stacked(rows.subList(start, i + 1), Breaker.ROW_GAP));
                start = i + 1;
                span = 0;
            }
        }
        return groups;
    }

    private static Drawing boxed(Drawing content) {
        Drawing inside = content.strutted(0.7, 0.15);
        double above = PADDING * 0.8;
        Rectangle2D frame = new Rectangle2D.Double(
                -PADDING, -inside.height() - above, inside.width() + 2 * PADDING, inside.span() + 2 * above);
        return new Canvas().put(inside, 0, 0).draw(frame, Pen.solid(FRAME)).drawing();
    }
}
