package org.ztutor.output.internal.text;

import java.util.ArrayList;
import java.util.List;

/** A rectangle of terminal text. Grids side by side line up on their {@code baseline} rows. */
record Grid(List<String> rows, int baseline) {
    static final Grid EMPTY = of("");

    static Grid of(String line) {
        return new Grid(List.of(line), 0);
    }

    static Grid stack(List<Grid> grids) {
        List<String> rows = new ArrayList<>();
        grids.forEach(grid -> rows.addAll(grid.rows));
        return grids.isEmpty() ? EMPTY : new Grid(rows, grids.get(0).baseline);
    }

    /** The columns that a text takes up: none for a combining accent, and two for an East Asian character. */
    static int widthOf(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60);
            width += c >= 0x300 && Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return width;
    }

    int width() {
        int width = 0;
        for (String row : rows) {
            width = Math.max(width, widthOf(row));
        }
        return width;
    }

    Grid then(String text) {
        return then(of(text));
    }

    Grid then(Grid right) {
        int above = Math.max(baseline, right.baseline);
        int below = Math.max(rows.size() - baseline, right.rows.size() - right.baseline);
        int width = width();
        List<String> joined = new ArrayList<>();
        for (int i = -above; i < below; i++) {
            joined.add(pad(row(i), width) + right.row(i));
        }
        return new Grid(joined, above);
    }

    Grid leftIn(int width) {
        return then(" ".repeat(Math.max(0, width - width())));
    }

    Grid rightIn(int width) {
        return of(" ".repeat(Math.max(0, width - width()))).then(this);
    }

    /** Between two tall brackets, each given as its top, middle and bottom character. */
    Grid fenced(String left, String right) {
        int width = width();
        List<String> fenced = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int part = i == 0 ? 0 : i == rows.size() - 1 ? 2 : 1;
            fenced.add(left.charAt(part) + " " + pad(rows.get(i), width) + " " + right.charAt(part));
        }
        return new Grid(fenced, (rows.size() - 1) / 2);
    }

    Grid boxed() {
        String rule = "─".repeat(width());
        Grid body = stack(List.of(of(rule), this, of(rule))).fenced("┌│└", "┐│┘");
        List<String> boxed = new ArrayList<>(body.rows);
        boxed.set(0, boxed.get(0).replace(' ', '─'));
        boxed.set(boxed.size() - 1, boxed.get(boxed.size() - 1).replace(' ', '─'));
        return new Grid(boxed, baseline + 1);
    }

    private String row(int fromBaseline) {
        int at = baseline + fromBaseline;
        return at >= 0 && at < rows.size() ? rows.get(at) : "";
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - widthOf(text)));
    }
}
