package org.ztutor.output.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.print.Printer;
import org.ztutor.output.internal.ink.Pen;

/** Draws what lies inside the frame of a plot. */
final class PlotMarks {
    private static final double MARKER = 0.27;
    private static final int CIRCLE_POINTS = 120;
    private static final int ARC_POINTS = 24;
    private static final Pen AXIS = new Pen(0.04, 0.6, 0);
    private static final Pen CIRCLE = new Pen(0.055, 0.6, 0);
    private static final Pen SHADE = new Pen(0, 0.13, 0);
    private static final Pen BOLD = Pen.solid(0.095);

    private final Sketch sketch;
    private final Frame frame;
    private final Printer latex;
    private final LabelPlacer placer;
    private final List<Point> arcs = new ArrayList<>();
    private final List<Map.Entry<Label, Point>> labels = new ArrayList<>();
    private final List<List<Point>> directed = new ArrayList<>();

    PlotMarks(Sketch sketch, Frame frame, Printer latex) {
        this.sketch = sketch;
        this.frame = frame;
        this.latex = latex;
        placer = new LabelPlacer(frame.box());
    }

    static Pen pen(Plot.Stroke stroke) {
        return switch (stroke) {
            case SOLID -> BOLD;
            case DASHED -> new Pen(0.075, 1, 0.4);
            case GUIDE -> Sketch.GUIDE;
        };
    }

    void draw(Plot plot) {
        for (Plot.Mark mark : plot.marks()) {
            if (mark instanceof Plot.Region region) {
                sketch.polygon(frame.inside(region.outline()), SHADE);
            }
        }
        axes(plot.equalScale());
        for (Plot.Mark mark : plot.marks()) {
            if (mark instanceof Plot.UnitCircle) {
                curve(unitCircle(), CIRCLE);
            }
        }
        for (Plot.Mark mark : plot.marks()) {
            if (mark instanceof Plot.Curve curve) {
                List<List<Point>> runs = curve(curve.points(), pen(curve.stroke()));
                directed.addAll(curve.directed() ? runs : List.of());
            } else if (mark instanceof Plot.Stems stems) {
                stems(stems.points());
            } else if (mark instanceof Plot.Marker marker) {
                marker(marker);
            } else if (mark instanceof Plot.Gap gap) {
                gap(gap);
            } else if (mark instanceof Plot.Angle angle) {
                angle(angle);
            }
        }
        directed.forEach(this::arrows);
        labels.forEach(label -> placer.place(sketch, label.getKey(), label.getValue()));
    }

    private void axes(boolean both) {
        Rectangle2D box = frame.box();
        Point origin = frame.place(new Point(0, 0));
        if (origin.y() > box.getMinY() && origin.y() < box.getMaxY()) {
            run(List.of(new Point(box.getMinX(), origin.y()), new Point(box.getMaxX(), origin.y())), AXIS);
        }
        boolean across = frame.x().share(0) > 0.1
                && origin.x() < box.getMaxX()
                && frame.x().scale() == Plot.Scale.LINEAR;
        if (across || (both && origin.x() > box.getMinX() && origin.x() < box.getMaxX())) {
            run(List.of(new Point(origin.x(), box.getMinY()), new Point(origin.x(), box.getMaxY())), AXIS);
        }
    }

    /** A close-up shows a short arc, which needs more points to stay round. */
    private List<Point> unitCircle() {
        double radius = Frame.distance(frame.place(new Point(0, 0)), frame.place(new Point(1, 0)));
        int count = CIRCLE_POINTS * (int) Math.max(1, Math.min(50, Math.sqrt(radius / 10)));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> 2 * Math.PI * i / count)
                .mapToObj(angle -> new Point(StrictMath.cos(angle), StrictMath.sin(angle)))
                .toList();
    }

    private List<List<Point>> curve(List<Point> data, Pen pen) {
        List<List<Point>> runs = frame.runs(data);
        runs.forEach(run -> run(run, pen));
        return runs;
    }

    private void run(List<Point> run, Pen pen) {
        sketch.polyline(run, pen);
        placer.avoid(run);
    }

    private void stems(List<Point> samples) {
        double radius = Math.max(0.07, Math.min(0.19, 0.35 * frame.box().getWidth() / samples.size()));
        for (Point sample : samples) {
            curve(List.of(new Point(sample.x(), 0), sample), Pen.solid(Math.min(0.07, radius / 2)));
            Point at = frame.place(sample);
            if (frame.holds(at)) {
                sketch.circle(at.x(), at.y(), radius, Pen.FILL);
                placer.avoid(at, radius);
            }
        }
    }

    private void marker(Plot.Marker marker) {
        Point at = frame.place(marker.at());
        if (!frame.holds(at)) {
            return;
        }
        double x = at.x();
        double y = at.y();
        double r = MARKER;
        double far = r * 1.25;
        switch (marker.shape()) {
            case CROSS -> {
                sketch.line(x - r, y - r, x + r, y + r, BOLD);
                sketch.line(x - r, y + r, x + r, y - r, BOLD);
            }
            case PLUS -> {
                sketch.line(x - far, y, x + far, y, Pen.solid(0.12));
                sketch.line(x, y - far, x, y + far, Pen.solid(0.12));
            }
            case RING -> sketch.circle(x, y, r * 1.1, BOLD);
            case DOT -> sketch.circle(x, y, r * 0.75, Pen.FILL);
            case SQUARE -> sketch.draw(new Rectangle2D.Double(x - 0.8 * r, y - 0.8 * r, 1.6 * r, 1.6 * r), Pen.FILL);
            case DIAMOND ->
                sketch.polygon(
                        List.of(
                                new Point(x - far, y),
                                new Point(x, y - far),
                                new Point(x + far, y),
                                new Point(x, y + far)),
                        Pen.FILL);
            case NONE -> {}
        }
        placer.avoidMarker(at, marker.shape() == Plot.Shape.NONE ? 0 : r * 0.85);
        if (marker.label() != null) {
            labels.add(Map.entry(Label.of(latex, marker.label(), Label.SMALL), at));
        }
    }

    private void gap(Plot.Gap gap) {
        for (List<Point> run : curve(List.of(gap.from(), gap.to()), Sketch.THIN)) {
            Point from = run.get(0);
            Point to = run.get(1);
            double head = Math.min(0.45, Frame.distance(from, to) / 2);
            sketch.arrowhead(from, to, head);
            sketch.arrowhead(to, from, head);
            placer.avoid(from, head / 2);
            placer.avoid(to, head / 2);
            labels.add(Map.entry(Label.of(latex, gap.label(), Label.SMALL), Frame.between(from, to, 0.5)));
        }
    }

    /** Arcs round neighbouring points get different radii, so that each can be followed. */
    private void angle(Plot.Angle angle) {
        Point at = frame.place(angle.at());
        // A small angle needs a long arc to be seen.
        double radius = (Math.abs(angle.degrees()) < 30 ? 2 : 0.8)
                + 0.45
                        * arcs.stream()
                                .filter(other -> Frame.distance(at, other) < 2)
                                .count();
        arcs.add(at);
        List<Point> arc = IntStream.rangeClosed(0, ARC_POINTS)
                .mapToDouble(i -> Math.toRadians(angle.degrees()) * i / ARC_POINTS)
                .mapToObj(turn ->
                        new Point(at.x() + radius * StrictMath.cos(turn), at.y() - radius * StrictMath.sin(turn)))
                .toList();
        run(arc, Sketch.THIN);
        labels.add(Map.entry(Label.of(latex, angle.label(), Label.SMALL), arc.get(ARC_POINTS / 2)));
    }

    /** Arrowheads spread along a run, each moved a little if it would cover a marker, and one where it leaves the frame. */
    private void arrows(List<Point> run) {
        double length = IntStream.range(1, run.size())
                .mapToDouble(i -> Frame.distance(run.get(i - 1), run.get(i)))
                .sum();
        Point end = run.get(run.size() - 1);
        Rectangle2D box = frame.box();
        double toEdge = Math.min(
                Math.min(end.x() - box.getMinX(), box.getMaxX() - end.x()),
                Math.min(end.y() - box.getMinY(), box.getMaxY() - end.y()));
        if (toEdge < 0.01 && length > 0.7) {
            sketch.arrowhead(along(run, length - 0.7), end, 0.7);
            placer.avoid(along(run, length - 0.35), 0.3);
        }
        int count = length < 1.5 ? 0 : (int) Math.min(4, 1 + length / 14);
        for (int i = 0; i < count; i++) {
            for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
                double middle = length * (i + share) / count;
                Point at = along(run, middle);
                if (placer.isFree(at, 0.5)) {
                    sketch.arrowhead(along(run, middle - 0.35), along(run, middle + 0.35), 0.7);
                    placer.avoid(at, 0.3);
                    break;
                }
            }
        }
    }

    private static Point along(List<Point> run, double distance) {
        double left = Math.max(0, distance);
        for (int i = 1; i < run.size(); i++) {
            double step = Frame.distance(run.get(i - 1), run.get(i));
            if (left < step) {
                return Frame.between(run.get(i - 1), run.get(i), left / step);
            }
            left -= step;
        }
        return run.get(run.size() - 1);
    }
}
