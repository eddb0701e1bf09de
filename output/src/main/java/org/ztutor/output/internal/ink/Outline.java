package org.ztutor.output.internal.ink;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** An immutable path of straight lines and cubic curves. */
public record Outline(List<Segment> segments) {
    public Outline {
        segments = List.copyOf(segments);
    }

    /** What a segment does. */
    public enum Verb {
        MOVE,
        LINE,
        CURVE,
        CLOSE
    }

    /** A verb with the x and y of each of its points in turn. */
    public record Segment(Verb verb, List<Double> coordinates) {}

    public static Outline of(Shape shape) {
        List<Segment> segments = new ArrayList<>();
        List<Double> last = List.of(0.0, 0.0);
        double[] p = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            Segment segment =
                    switch (steps.currentSegment(p)) {
                        case PathIterator.SEG_MOVETO -> new Segment(Verb.MOVE, List.of(p[0], p[1]));
                        case PathIterator.SEG_LINETO -> new Segment(Verb.LINE, List.of(p[0], p[1]));
                        case PathIterator.SEG_QUADTO -> raised(last.get(last.size() - 2), last.get(last.size() - 1), p);
                        case PathIterator.SEG_CUBICTO ->
                            new Segment(Verb.CURVE, List.of(p[0], p[1], p[2], p[3], p[4], p[5]));
                        default -> new Segment(Verb.CLOSE, List.of());
                    };
            segments.add(segment);
            last = segment.verb() == Verb.CLOSE ? last : segment.coordinates();
        }
        return new Outline(segments);
    }

    private static Segment raised(double x, double y, double[] p) {
        return new Segment(
                Verb.CURVE,
                List.of(
                        (x + 2 * p[0]) / 3,
                        (y + 2 * p[1]) / 3,
                        (p[2] + 2 * p[0]) / 3,
                        (p[3] + 2 * p[1]) / 3,
                        p[2],
                        p[3]));
    }
}
