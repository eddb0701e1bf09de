package org.ztutor.output.internal.ink;

import java.util.List;

/**
 * A vector drawing. Lengths are in em; x runs right from its left edge and y down from its baseline.
 *
 * @param height how far it rises above the baseline
 * @param depth how far it hangs below
 */
public record Drawing(double width, double height, double depth, List<Mark> marks) {
    public static final Drawing EMPTY = space(0);

    public Drawing {
        marks = List.copyOf(marks);
    }

    public static Drawing space(double width) {
        return new Drawing(width, 0, 0, List.of());
    }

    /** Drawings side by side on one baseline. */
    public static Drawing beside(List<Drawing> parts) {
        Canvas canvas = new Canvas();
        double x = 0;
        for (Drawing part : parts) {
            canvas.put(part, x, 0);
            x += part.width();
        }
        return canvas.drawing();
    }

    public static Drawing beside(Drawing... parts) {
        return beside(List.of(parts));
    }

    /** Drawings above one another, flush left, on the baseline of the first. */
    public static Drawing stacked(List<Drawing> rows, double gap) {
        Canvas canvas = new Canvas();
        double y = rows.isEmpty() ? 0 : -rows.get(0).height();
        for (Drawing row : rows) {
            canvas.put(row, 0, y + row.height());
            y += row.span() + gap;
        }
        return canvas.drawing();
    }

    /** From top to bottom. */
    public double span() {
        return height + depth;
    }

    public Drawing scaled(double factor) {
        return new Drawing(
                width * factor,
                height * factor,
                depth * factor,
                marks.stream().map(mark -> mark.placed(0, 0, factor)).toList());
    }

    /** This drawing, scaled down if it is wider than {@code limit}. */
    public Drawing within(double limit) {
        return width <= limit ? this : scaled(limit / width);
    }

    public Drawing indented(double indent) {
        return indent == 0 ? this : beside(space(indent), this);
    }

    /** The same marks in a box that is at least this high and deep. */
    public Drawing strutted(double leastHeight, double leastDepth) {
        return new Drawing(width, Math.max(height, leastHeight), Math.max(depth, leastDepth), marks);
    }
}
