package org.ztutor.output.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.figure.Figures;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;

/**
 * Lays blocks out as drawings that are never wider than the page. Widths are in em.
 *
 * @param text prints the text alternatives
 */
public record Typesetter(Printer latex, Printer text) {
    private static final double NARROWEST = 10;
    private static final double LONGEST_UNBROKEN = 12;
    private static final double ROW_GAP = 2.2;

    /** The block as panels, to be set flush left above one another. A page may break between them. */
    public List<Panel> lay(Block block, double width) {
        return panels(block, Math.max(NARROWEST, width)).stream()
                .map(panel -> new Panel(panel.drawing().within(width), panel.text()))
                .toList();
    }

    /** A table in parts that are each narrow enough. */
    public List<TablePart> parts(Block.Table table, double width) {
        return new TableLayout(table, latex, text, Math.max(NARROWEST, width)).cells();
    }

    /** A formula of running text, cut after its outermost signs if it is long, so that a line can wrap there. */
    public static List<Drawing> wrappable(String tex, double width) {
        Drawing whole = Formulas.inline(tex);
        if (whole.width() <= LONGEST_UNBROKEN) {
            return List.of(whole);
        }
        return TexUnits.cutAfterSigns(tex).stream()
                .map(piece -> Formulas.inline(piece).within(width))
                .toList();
    }

    /** Formulas that read as this one when set side by side, for a format that wraps between them. */
    public static List<String> cutAfterSigns(String tex) {
        return TexUnits.cutAfterSigns(tex);
    }

    private List<Panel> panels(Block block, double width) {
        if (block instanceof Line line) {
            return line(line, width);
        } else if (block instanceof Block.Row row) {
            return row(row.lines(), width);
        } else if (block instanceof Block.Table table) {
            return new TableLayout(table, latex, text, width).lay();
        } else if (block instanceof Block.LongDivision division) {
            return new DivisionLayout(latex, text).lay(division, width);
        }
        return List.of(new Panel(new Figures(latex).draw(((Block.Picture) block).figure(), width), ""));
    }

    private List<Panel> line(Line line, double width) {
        List<Panel> panels = new ArrayList<>();
        for (Drawing drawing : new LineLayout(latex).lay(line, width)) {
            panels.add(new Panel(drawing, panels.isEmpty() ? say(line) : ""));
        }
        return panels;
    }

    private String say(Line line) {
        Line note = line.note();
        return text.print(line) + (note == null ? "" : " (" + say(note) + ")");
    }

    private List<Panel> row(List<Line> lines, double width) {
        List<Panel> panels = new ArrayList<>();
        boolean open = false;
        for (Line line : lines) {
            List<Panel> next = line(line, width);
            Panel first = next.get(0);
            boolean single = next.size() == 1;
            Panel last = open ? panels.get(panels.size() - 1) : null;
            if (last != null
                    && single
                    && last.drawing().width() + ROW_GAP + first.drawing().width() <= width) {
                Drawing both = Drawing.beside(last.drawing(), first.drawing().indented(ROW_GAP));
                panels.set(panels.size() - 1, new Panel(both, last.text() + ", " + first.text()));
            } else {
                panels.addAll(next);
            }
            open = single && Formulas.display(latex.print(line)).width() < width - 1;
        }
        return panels;
    }
}
