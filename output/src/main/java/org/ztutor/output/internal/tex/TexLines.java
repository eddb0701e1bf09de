package org.ztutor.output.internal.tex;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.typeset.WideMatrix;

/** Breaks lines of mathematics to a width in em, which TeX does not do for a display. */
record TexLines(Printer printer, double width) {
    private static final double BOX = 1;
    private static final double GAP = 2;
    private static final double INDENT = 2;
    private static final int MOST_ROWS = 12;

    /** Formulas between which a page may break. */
    List<String> line(Line line) {
        BlockTex plain = new BlockTex(printer);
        if (widthOf(plain.line(line)) <= width) {
            return List.of(plain.line(line));
        }
        Line note = line.note();
        double room = width
                - (line.boxed() ? BOX : 0)
                - (note == null ? 0 : Math.min(width / 4, GAP + widthOf(plain.line(note))));
        List<String> rows = rows(printer.sides(line), room);
        List<String> formulas = new ArrayList<>();
        List<String> group = new ArrayList<>();
        int height = 0;
        for (int i = 0; i < rows.size(); i++) {
            group.add(rows.get(i));
            // A matrix has rows of its own.
            height += rows.get(i).split("\\\\\\\\", -1).length;
            boolean last = i == rows.size() - 1;
            if (last || height >= MOST_ROWS) {
                String aligned = "\\begin{aligned}[b]\n  " + String.join(" \\\\\n  ", group) + "\n\\end{aligned}";
                formulas.add(
                        last ? plain.finished(aligned, line) : line.boxed() ? "\\boxed{" + aligned + "}" : aligned);
                group.clear();
                height = 0;
            }
        }
        return formulas;
    }

    /** Short lines side by side, as many to a formula as fit. */
    List<String> row(List<Line> lines) {
        List<String> formulas = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Line line : lines) {
            String whole = new BlockTex(printer).line(line);
            double needed = widthOf(whole);
            if (used + GAP + needed <= width) {
                formulas.add(formulas.remove(formulas.size() - 1) + " \\qquad " + whole);
                used += GAP + needed;
            } else {
                formulas.addAll(line(line));
                used = needed;
            }
        }
        return formulas;
    }

    /** Each side starts a row, aligned on its relation if the first side is short. */
    private static List<String> rows(List<Printer.Side> sides, double room) {
        List<String> rows = new ArrayList<>();
        double head = widthOf(sides.get(0).text());
        boolean beside = sides.size() > 1 && head <= room / 4;
        if (!beside) {
            fill(rows, "&", sides.get(0).pieces(), room);
        }
        for (Printer.Side side : sides.subList(1, sides.size())) {
            String lead = !beside ? "&\\quad " : rows.isEmpty() ? sides.get(0).text() + " &" : "&";
            fill(rows, lead + side.relation() + " ", side.pieces(), room - INDENT - (beside ? head : 1));
        }
        return rows;
    }

    private static void fill(List<String> rows, String lead, List<String> pieces, double room) {
        StringBuilder row = new StringBuilder(lead);
        double used = 0;
        for (String piece : pieces.stream()
                .flatMap(whole -> WideMatrix.cut(whole, room).stream())
                .toList()) {
            double needed = widthOf("{}" + piece);
            if (used > 0 && used + needed > room) {
                String last = row.toString().strip();
                boolean signed = piece.strip().matches("(?s)([-+]|\\\\(pm|cdot|times)\\b).*")
                        || last.endsWith(",\\;")
                        || piece.startsWith(WideMatrix.RESUMED);
                rows.add(row.toString());
                row = new StringBuilder(signed ? "&\\qquad {}" : "&\\qquad {}\\times ");
                used = INDENT;
            }
            row.append(piece);
            used += needed;
        }
        rows.add(row.toString());
    }

    static double widthOf(String tex) {
        return Formulas.display(tex).width();
    }
}
