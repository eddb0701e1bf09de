package org.ztutor.output.internal.ink;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Collects a {@link Drawing}, which grows to hold whatever is put on it and the origin. */
public final class Canvas {
    private final List<Mark> marks = new ArrayList<>();
    private double left;
    private double right;
    private double top;
    private double bottom;

    /** Puts a drawing with the left end of its baseline at (x, y). */
    public Canvas put(Drawing drawing, double x, double y) {
        for (Mark mark : drawing.marks()) {
            marks.add(mark.placed(x, y, 1));
        }
        return cover(x, y - drawing.height(), drawing.width(), drawing.span());
    }

    public Canvas rule(double x, double y, double width, double height) {
        marks.add(new Mark.Rule(x, y, width, height));
        return cover(x, y, width, height);
    }

    public Canvas draw(Shape shape, Pen pen) {
        marks.add(new Mark.Path(Outline.of(shape), pen, 0, 0, 1));
        Rectangle2D box = shape.getBounds2D();
        double edge = pen.width() / 2;
        return cover(box.getX() - edge, box.getY() - edge, box.getWidth() + 2 * edge, box.getHeight() + 2 * edge);
    }

    /** Makes room for a rectangle without drawing it. */
    public Canvas cover(double x, double y, double width, double height) {
        left = Math.min(left, x);
        right = Math.max(right, x + width);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y + height);
        return this;
    }

    /** The drawing so far, with y = 0 as its baseline. */
    public Drawing drawing() {
        List<Mark> placed = left == 0
                ? marks
                : marks.stream().map(mark -> mark.placed(-left, 0, 1)).toList();
        return new Drawing(right - left, 0 - top, bottom, placed);
    }
}
