package org.ztutor.engine.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;

/**
 * Marks on a pair of axes. Whatever leaves an axis's range is clipped.
 *
 * @param equalScale whether a unit is as long on both axes, as in the complex plane
 */
public record Plot(Axis x, Axis y, boolean equalScale, List<Mark> marks) implements Figure {
    public Plot {
        marks = List.copyOf(marks);
    }

    /** An axis. Without a {@code range} it fits the marks. */
    public record Axis(Expr label, Scale scale, @Nullable Range range) {
        public static Axis of(Expr label, Scale scale) {
            return new Axis(label, scale, null);
        }

        public Axis from(double low, double high) {
            return new Axis(label, scale, new Range(low, high));
        }
    }

    /** The ends of an axis. */
    public record Range(double low, double high) {}

    /** How an axis is divided. */
    public enum Scale {
        LINEAR,
        WHOLE_NUMBERS,
        DEGREES,
        LOGARITHMIC
    }

    /** Line styles, which differ in greyscale too. */
    public enum Stroke {
        SOLID,
        DASHED,
        /** A faint construction line, such as an asymptote. It does not widen the axes. */
        GUIDE
    }

    /** Marker shapes. */
    public enum Shape {
        CROSS,
        RING,
        DOT,
        SQUARE,
        DIAMOND,
        PLUS,
        NONE
    }

    /** Something drawn on a plot. */
    public sealed interface Mark {}

    /** A line through the points. With {@code directed}, arrowheads along it show which way it runs. */
    public record Curve(List<Point> points, Stroke stroke, boolean directed, @Nullable Expr legend) implements Mark {
        public Curve {
            points = List.copyOf(points);
        }
    }

    /** Samples, each a dot on a stem. */
    public record Stems(List<Point> points) implements Mark {
        public Stems {
            points = List.copyOf(points);
        }
    }

    /** A marked point. Its label is set where it covers least. */
    public record Marker(Point at, Shape shape, @Nullable Expr label) implements Mark {}

    /** A labelled double arrow, such as a margin. */
    public record Gap(Point from, Point to, Expr label) implements Mark {}

    /** A shaded area inside an outline, such as the poles that meet a specification. It does not widen the axes. */
    public record Region(List<Point> outline) implements Mark {
        public Region {
            outline = List.copyOf(outline);
        }
    }

    /** A labelled arc round a point, anticlockwise from the direction of the real axis, on axes of equal scale. */
    public record Angle(Point at, double degrees, Expr label) implements Mark {}

    /** The unit circle. */
    public record UnitCircle() implements Mark {}
}
