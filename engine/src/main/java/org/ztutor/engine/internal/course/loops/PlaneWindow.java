package org.ztutor.engine.internal.course.loops;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Poles;

/** A part of the complex plane, symmetric about the real axis. */
record PlaneWindow(double left, double right, double height) {
    /** One that holds the points, with a share of its size to spare on each side. */
    static PlaneWindow around(List<Point> points, double share) {
        double left = points.stream().mapToDouble(Point::x).min().orElseThrow();
        double right = points.stream().mapToDouble(Point::x).max().orElseThrow();
        double height =
                points.stream().mapToDouble(point -> Math.abs(point.y())).max().orElseThrow();
        PlaneWindow tight = new PlaneWindow(left, right, height);
        double spare = share * tight.span();
        return new PlaneWindow(left - spare, right + spare, Math.max(height, (right - left) / 4) + spare);
    }

    boolean holds(Point point) {
        return point.x() >= left && point.x() <= right && Math.abs(point.y()) <= height;
    }

    double span() {
        return Math.max(right - left, 2 * height);
    }

    Plot plot(Expr of, List<Plot.Mark> marks) {
        Plot plane = Poles.plane(of, marks);
        return new Plot(plane.x().from(left, right), plane.y().from(-height, height), true, marks);
    }
}
