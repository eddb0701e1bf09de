package org.ztutor.output.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ztutor.output.internal.ink.Canvas;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;

/**
 * Breaks one expression over lines: between words, at its signs, then between factors, then inside brackets and fractions. Whatever
 * cannot be broken is scaled down.
 */
final class Breaker {
    static final double ROW_GAP = 0.45;
    private static final double INDENT = 1.05;
    private static final double UNNOTICED_SHRINKING = 0.9;
    private static final double AXIS = 0.25;
    private static final double BAR = 0.04;
    private static final int DEEPEST_BRACKET = 4;
    private static final Set<String> SIGNS = Set.of("+", "-", "\\pm");

    /** A run that stays on one row. A {@code factor} that starts a row gets a multiplication sign. */
    private record Piece(Drawing drawing, boolean factor) {}

    private Breaker() {}

    /** Rows no wider than {@code width}; all but the first are indented. */
    static List<Drawing> rows(String tex, double width) {
        Drawing whole = Formulas.display(tex);
        if (whole.width() <= width) {
            return List.of(whole);
        }
        double indent = Math.min(INDENT, width / 5);
        List<Drawing> rows = new ArrayList<>();
        List<Drawing> row = new ArrayList<>();
        double used = 0;
        for (Piece next : pieces(tex, width - indent, false)) {
            Drawing piece = next.drawing();
            if (!row.isEmpty() && used + piece.width() > width) {
                rows.add(Drawing.beside(row));
                row = new ArrayList<>(List.of(next.factor() ? times(indent) : Drawing.space(indent)));
                used = indent;
            }
            row.add(piece);
            used += piece.width();
        }
        rows.add(Drawing.beside(row));
        return rows;
    }

    private static Drawing times(double width) {
        Drawing sign = Formulas.display("\\times").within(width);
        return Drawing.beside(sign, Drawing.space(width - sign.width()));
    }

    /** The same rows as one drawing. */
    static Drawing block(String tex, double width) {
        List<Drawing> rows = rows(tex, width);
        return rows.size() == 1 ? rows.get(0) : Drawing.stacked(rows, ROW_GAP);
    }

    private static List<Piece> pieces(String tex, double width, boolean factor) {
        Drawing whole = Formulas.display(tex);
        if (whole.width() <= width) {
            return List.of(new Piece(whole, factor));
        }
        List<String> units = TexUnits.of(tex);
        List<String> words = TexUnits.cutAfterWords(units);
        if (words.size() > 1) {
            return each(words, width, factor, false);
        }
        int widest = widest(units);
        boolean dominant = widest >= 0 && Formulas.display(units.get(widest)).width() > whole.width() / 2;
        for (int depth = 0; depth <= (dominant ? 0 : DEEPEST_BRACKET); depth++) {
            List<String> parts = cut(units, depth, true);
            boolean factors = parts.size() == 1;
            parts = factors ? cut(units, depth, false) : parts;
            if (parts.size() > 1) {
                return each(parts, width, factor, factors);
            }
        }
        List<String> columns = WideMatrix.cut(tex, width);
        if (!columns.equals(List.of(tex))) {
            List<Piece> pieces = new ArrayList<>();
            columns.forEach(
                    group -> pieces.add(new Piece(Formulas.display(group).within(width), factor && pieces.isEmpty())));
            return pieces;
        }
        if (widest < 0 || whole.width() * UNNOTICED_SHRINKING <= width) {
            return List.of(new Piece(whole.within(width), factor));
        }
        String before = String.join("", units.subList(0, widest));
        String unit = units.get(widest);
        String after = String.join("", units.subList(widest + 1, units.size()));
        if (TexUnits.isSized(unit)) {
            return pieces(before + TexUnits.opened(unit) + after, width, factor);
        }
        List<String> inner = cut(units, DEEPEST_BRACKET, true);
        if (inner.size() > 1) {
            return each(inner, width, factor, false);
        }
        Drawing left = Formulas.display(before + "{}");
        Drawing right = Formulas.display("{}" + after);
        double room = Math.max(width / 2, width - left.width() - right.width());
        return List.of(new Piece(
                Drawing.beside(left, fraction(TexUnits.halves(unit), room), right)
                        .within(width),
                factor));
    }

    private static List<Piece> each(List<String> parts, double width, boolean firstIsFactor, boolean factors) {
        List<Piece> pieces = new ArrayList<>();
        for (String part : parts) {
            boolean factor = pieces.isEmpty() ? firstIsFactor : factors && !part.startsWith("{}\\cdot");
            pieces.addAll(pieces(part, width, factor));
        }
        return pieces;
    }

    /** The terms of a sum, each after the first with its sign. */
    static List<String> terms(String tex) {
        return cut(TexUnits.of(tex), 0, true);
    }

    /** The position of the widest fraction or sized bracket, or -1. */
    private static int widest(List<String> units) {
        int widest = -1;
        double most = 0;
        for (int i = 0; i < units.size(); i++) {
            String unit = units.get(i);
            double width = TexUnits.isFraction(unit) || TexUnits.isSized(unit)
                    ? Formulas.display(unit).width()
                    : 0;
            if (width > most) {
                most = width;
                widest = i;
            }
        }
        return widest;
    }

    /** Cuts at signs and commas, or else between factors, inside at most {@code deepest} brackets. */
    private static List<String> cut(List<String> units, int deepest, boolean atSigns) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        String last = "";
        int depth = 0;
        boolean begun = false;
        for (int i = 0; i < units.size(); i++) {
            String unit = units.get(i);
            boolean spaced = i + 1 < units.size() && units.get(i + 1).equals(" ");
            boolean sign = spaced && (atSigns ? SIGNS.contains(unit) : unit.equals("\\cdot"));
            boolean next = atSigns
                    ? last.equals("\\;") && !unit.isBlank()
                    : (closes(last) || isCompound(last)) && (opens(unit) || isCompound(unit));
            if (begun && depth <= deepest && (sign || next)) {
                parts.add(part.toString());
                part = new StringBuilder(sign ? "{}" : "");
                begun = false;
            }
            part.append(unit);
            depth += opens(unit) ? 1 : closes(unit) ? -1 : 0;
            last = unit.isBlank() || unit.equals("\\,") ? last : unit;
            begun |= !sign && !unit.isBlank() && !unit.equals("{}") && !SIGNS.contains(unit) && !unit.equals("\\cdot");
        }
        parts.add(part.toString());
        return begun ? parts : List.of(String.join("", units));
    }

    private static boolean opens(String unit) {
        return unit.equals("(") || unit.equals("[") || unit.equals("\\{") || unit.startsWith("\\biggl");
    }

    private static boolean closes(String unit) {
        return unit.equals(")") || unit.equals("]") || unit.equals("\\}") || unit.startsWith("\\biggr");
    }

    private static boolean isCompound(String unit) {
        return TexUnits.isFraction(unit) || TexUnits.isSized(unit) || unit.startsWith("\\begin");
    }

    private static Drawing fraction(List<String> halves, double width) {
        double margin = Math.min(0.15, width / 10);
        Drawing above = block(halves.get(0), width - 2 * margin);
        Drawing below = block(halves.get(1), width - 2 * margin);
        double bar = Math.max(above.width(), below.width()) + margin;
        return new Canvas()
                .put(above, margin + (bar - above.width()) / 2, -AXIS - 0.25 - above.depth())
                .rule(margin, -AXIS - BAR / 2, bar, BAR)
                .put(below, margin + (bar - below.width()) / 2, -AXIS + 0.25 + below.height())
                .drawing();
    }
}
