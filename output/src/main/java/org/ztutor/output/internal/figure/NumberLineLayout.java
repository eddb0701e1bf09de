package org.ztutor.output.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.print.Printer;
import org.ztutor.output.internal.ink.Pen;

/** Draws sets of open intervals above a number line, with the result shaded. */
record NumberLineLayout(Printer latex) {
    private static final double RADIUS = 0.22;
    private static final double WIDE = 22;
    private static final Pen SHADE = new Pen(0, 0.13, 0);

    Sketch sketch(Figure.NumberLine line, double most) {
        Sketch sketch = new Sketch();
        List<Label> names = line.bands().stream()
                .map(band -> Label.of(latex, band.label(), Label.NORMAL))
                .toList();
        List<Label> ends = line.ends().stream()
                .map(end -> Label.of(latex, end, Label.SMALL))
                .toList();
        double room = Math.min(
                WIDE,
                most - 2.5 - names.stream().mapToDouble(Label::width).max().orElse(0));
        double step = ends.stream()
                .mapToDouble(end -> end.width() + 0.6)
                .reduce(Math.max(2, room / (ends.size() + 1)), Math::max);
        double length = step * (ends.size() + 1);
        double pitch = names.stream().mapToDouble(name -> name.span() + 0.4).reduce(1.45, Math::max);
        double axis = pitch * (names.size() + 0.4);
        for (Figure.Band band : line.bands()) {
            for (Figure.Span span : band.result() ? band.spans() : List.<Figure.Span>of()) {
                double from = start(span, step);
                sketch.draw(new Rectangle2D.Double(from, 0, end(span, step, length) - from, axis), SHADE);
            }
        }
        for (int i = 0; i < ends.size(); i++) {
            double x = step * (i + 1);
            sketch.line(x, 0, x, axis, Sketch.GUIDE);
            sketch.line(x, axis - 0.2, x, axis + 0.2, Sketch.THIN);
            sketch.label(ends.get(i), x, axis + 0.4, 0.5, 0);
        }
        for (int i = 0; i < names.size(); i++) {
            Figure.Band band = line.bands().get(i);
            double y = pitch * (i + 0.5);
            sketch.label(names.get(i), -0.8, y, 1, 0.5);
            if (band.spans().isEmpty()) {
                sketch.label(Label.of("\\emptyset", Label.NORMAL), step / 2, y, 0.5, 0.5);
            }
            for (Figure.Span span : band.spans()) {
                Point from = new Point(start(span, step), y);
                Point to = new Point(end(span, step, length), y);
                sketch.line(from.x() + RADIUS, y, to.x() - RADIUS, y, Pen.solid(band.result() ? 0.2 : 0.09));
                cap(sketch, to, from, span.from() == null);
                cap(sketch, from, to, span.to() == null);
            }
        }
        sketch.line(0, axis, length, axis, Sketch.THIN);
        sketch.arrowhead(new Point(0, axis), new Point(length + 0.3, axis), Sketch.ARROW);
        sketch.label(Label.of(latex, line.variable(), Label.NORMAL), length + 0.6, axis, 0, 0.5);
        return sketch;
    }

    private static void cap(Sketch sketch, Point other, Point end, boolean unbounded) {
        if (unbounded) {
            sketch.arrowhead(other, end, 0.7);
        } else {
            sketch.circle(end.x(), end.y(), RADIUS, Sketch.LINE);
        }
    }

    private static double start(Figure.Span span, double step) {
        Integer from = span.from();
        return from == null ? 0 : step * (from + 1);
    }

    private static double end(Figure.Span span, double step, double length) {
        Integer to = span.to();
        return to == null ? length : step * (to + 1);
    }
}
