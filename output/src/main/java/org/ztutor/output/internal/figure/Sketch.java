package org.ztutor.output.internal.figure;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.figure.Point;
import org.ztutor.output.internal.ink.Canvas;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Outline;
import org.ztutor.output.internal.ink.Pen;

/** A figure laid out in em, y downwards, whose labels are still LaTeX. It can become a drawing or TikZ. */
final class Sketch {
    static final Pen THIN = Pen.solid(0.05);
    static final Pen LINE = Pen.solid(0.07);
    static final Pen GUIDE = new Pen(0.045, 0.55, 0.22);
    static final double ARROW = 0.55;

    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Placed> labels = new ArrayList<>();

    private record Stroke(Shape shape, Pen pen) {}

    private record Placed(Label label, double x, double baseline) {}

    void draw(Shape shape, Pen pen) {
        strokes.add(new Stroke(shape, pen));
    }

    void line(double x1, double y1, double x2, double y2, Pen pen) {
        draw(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    void polyline(List<Point> points, Pen pen) {
        draw(path(points), pen);
    }

    void polygon(List<Point> points, Pen pen) {
        Path2D path = path(points);
        path.closePath();
        draw(path, pen);
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }

    void circle(double x, double y, double radius, Pen pen) {
        draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), pen);
    }

    /** An arrowhead that points away from {@code from}. */
    void arrowhead(Point from, Point tip, double length) {
        double angle = StrictMath.atan2(tip.y() - from.y(), tip.x() - from.x());
        double dx = length * StrictMath.cos(angle);
        double dy = length * StrictMath.sin(angle);
        polygon(
                List.of(
                        tip,
                        new Point(tip.x() - dx - 0.36 * dy, tip.y() - dy + 0.36 * dx),
                        new Point(tip.x() - 0.8 * dx, tip.y() - 0.8 * dy),
                        new Point(tip.x() - dx + 0.36 * dy, tip.y() - dy - 0.36 * dx)),
                Pen.FILL);
    }

    /** Puts a label so that the point lies the given shares of its width across it and of its height down it. */
    void label(Label label, double x, double y, double across, double down) {
        Rectangle2D box = label.box(x, y, across, down);
        if (!label.tex().isEmpty()) {
            labels.add(
                    new Placed(label, box.getX(), box.getY() + label.drawing().height()));
        }
    }

    /** The boxes that the labels take up. */
    List<Rectangle2D> labelBoxes() {
        return labels.stream()
                .map(at -> at.label()
                        .box(at.x(), at.baseline() - at.label().drawing().height(), 0, 0))
                .toList();
    }

    Drawing drawing() {
        Canvas canvas = new Canvas();
        strokes.forEach(stroke -> canvas.draw(stroke.shape(), stroke.pen()));
        labels.forEach(at -> canvas.put(at.label().drawing(), at.x(), at.baseline()));
        return canvas.drawing();
    }

    String tikz(double scale) {
        String unit = Decimals.of(scale) + "em";
        StringBuilder out = new StringBuilder("\\begin{tikzpicture}[x=" + unit + ",y=-" + unit + ",line join=round]\n");
        for (Stroke stroke : strokes) {
            Pen pen = stroke.pen();
            out.append(pen.fills() ? "\\fill" : "\\draw").append("[black!").append(Math.round(100 * pen.tone()));
            if (!pen.fills()) {
                out.append(",line width=")
                        .append(Decimals.of(pen.width() * scale))
                        .append("em");
            }
            if (pen.dash() > 0) {
                out.append(",dash pattern=on " + Decimals.of(pen.dash() * scale) + "em off "
                        + Decimals.of(pen.gap() * scale) + "em");
            }
            out.append(']');
            Outline.of(stroke.shape()).segments().forEach(segment -> out.append(tikz(segment)));
            out.append(";\n");
        }
        for (Placed at : labels) {
            out.append("\\node[anchor=base,inner sep=0,scale=")
                    .append(Decimals.of(at.label().size() * scale));
            out.append("] at ").append(point(List.of(at.x() + at.label().width() / 2, at.baseline()), 0));
            out.append(" {$\\displaystyle ").append(at.label().tex()).append("$};\n");
        }
        return out.append("\\end{tikzpicture}").toString();
    }

    private static String tikz(Outline.Segment segment) {
        List<Double> at = segment.coordinates();
        return switch (segment.verb()) {
            case MOVE -> " " + point(at, 0);
            case LINE -> " -- " + point(at, 0);
            case CURVE -> " .. controls " + point(at, 0) + " and " + point(at, 2) + " .. " + point(at, 4);
            case CLOSE -> " -- cycle";
        };
    }

    private static String point(List<Double> coordinates, int index) {
        return "(" + Decimals.of(coordinates.get(index)) + "," + Decimals.of(coordinates.get(index + 1)) + ")";
    }
}
