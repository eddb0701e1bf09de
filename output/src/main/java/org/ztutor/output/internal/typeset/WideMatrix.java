package org.ztutor.output.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.output.internal.ink.Formulas;

/**
 * Cuts a matrix that would have to shrink too far into groups of columns, with dots where it goes on. An entry that is
 * too wide even on its own takes several lines.
 */
public final class WideMatrix {
    /** How the pieces after the first begin. */
    public static final String RESUMED = "\\left.\\cdots";

    private static final double LEGIBLE_SHRINKING = 0.85;
    private static final double COLUMN_GAP = 1;
    private static final double ENDS = 4;
    private static final Pattern MATRIX =
            Pattern.compile("\\\\begin\\{([bv])matrix}(.*)\\\\end\\{[bv]matrix}", Pattern.DOTALL);

    private WideMatrix() {}

    /** The formula in pieces that each fit the width, or whole if no matrix in it is at fault. */
    public static List<String> cut(String tex, double width) {
        if (!tex.contains("matrix}") || widthOf(tex) * LEGIBLE_SHRINKING <= width) {
            return List.of(tex);
        }
        List<String> pieces = new ArrayList<>(List.of(""));
        for (String unit : TexUnits.of(tex)) {
            Matcher matrix = MATRIX.matcher(unit);
            List<String> groups = matrix.matches() && widthOf(unit) * LEGIBLE_SHRINKING > width
                    ? groups(rows(matrix.group(2)), matrix.group(1).equals("b") ? "[]" : "||", width - ENDS)
                    : List.of(unit);
            pieces.add(pieces.remove(pieces.size() - 1) + groups.get(0));
            pieces.addAll(groups.subList(1, groups.size()));
        }
        return pieces;
    }

    private static List<List<String>> rows(String body) {
        return split(body, "\\\\").stream().map(row -> split(row, "&")).toList();
    }

    private static List<String> split(String tex, String separator) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        for (String unit : TexUnits.of(tex + separator)) {
            if (unit.equals(separator)) {
                parts.add(part.toString().strip());
                part.setLength(0);
            } else {
                part.append(unit);
            }
        }
        return parts;
    }

    private static List<String> groups(List<List<String>> rows, String brackets, double room) {
        int count = rows.get(0).size();
        List<String> groups = new ArrayList<>();
        int start = 0;
        while (start < count) {
            int end = start + 1;
            double used = columnWidth(rows, start);
            while (end < count && used + COLUMN_GAP + columnWidth(rows, end) <= room) {
                used += COLUMN_GAP + columnWidth(rows, end++);
            }
            groups.add((start == 0 ? "\\left" + brackets.charAt(0) : RESUMED + "\\;")
                    + columns(rows, start, end, room)
                    + (end == count ? "\\right" + brackets.charAt(1) : "\\;\\cdots\\right."));
            start = end;
        }
        return groups;
    }

    private static double columnWidth(List<List<String>> rows, int column) {
        return rows.stream().mapToDouble(row -> widthOf(row.get(column))).max().orElse(0);
    }

    /** Entries that take several lines are flush left, so that the indented lines read as continuations. */
    private static String columns(List<List<String>> rows, int start, int end, double room) {
        boolean folded = columnWidth(rows, start) > room;
        String body = rows.stream()
                .map(row -> folded ? fold(row.get(start), room) : String.join(" & ", row.subList(start, end)))
                .collect(Collectors.joining(" \\\\ "));
        return folded ? "\\begin{array}{l} " + body + " \\end{array}" : "\\begin{matrix} " + body + " \\end{matrix}";
    }

    private static String fold(String entry, double room) {
        StringBuilder lines = new StringBuilder();
        double used = 0;
        for (String term : Breaker.terms(entry)) {
            if (used > 0 && used + widthOf(term) > room) {
                lines.append(" \\\\ \\qquad ");
                used = 2;
            }
            lines.append(term);
            used += widthOf(term);
        }
        return lines.toString();
    }

    private static double widthOf(String tex) {
        return Formulas.display(tex).width();
    }
}
