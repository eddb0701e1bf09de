package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The poles and zeros of a loop, each joined to the target and marked with the angle of that line. */
final class AnglePlot {
    /** How many times further from the target than its own distance from z = 1 a root may be and stay in the picture. */
    private static final double REACH = 3;

    private final List<Ray> rays;
    private final Point target;
    private final double reach;

    AnglePlot(List<Ray> rays, Scalar target) {
        this.rays = rays;
        this.target = Poles.point(target);
        reach = REACH * Decimals.size(target.minus(Rational.ONE)).toDouble();
    }

    boolean leavesRootsOut() {
        return rays.stream().anyMatch(this::isFar);
    }

    private boolean isFar(Ray ray) {
        return ray.length().toDouble() > reach;
    }

    /** The root itself, or for a far one a point on its line. */
    private Point vertex(Ray ray) {
        Point root = Poles.point(ray.root());
        double share = 0.35 * reach / ray.length().toDouble();
        return isFar(ray)
                ? new Point(target.x() + share * (root.x() - target.x()), target.y() + share * (root.y() - target.y()))
                : root;
    }

    Plot plot() {
        List<Point> held = new ArrayList<>(List.of(target, new Point(1, 0)));
        rays.stream().map(this::vertex).forEach(held::add);
        DoubleSummaryStatistics across = held.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics up = held.stream().mapToDouble(Point::y).summaryStatistics();
        double spare = 0.16 * Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
        List<Plot.Mark> marks = new ArrayList<>(List.of(new Plot.UnitCircle()));
        for (Ray ray : rays) {
            Point root = Poles.point(ray.root());
            Point vertex = vertex(ray);
            marks.add(Plots.guide(root, target));
            if (vertex.y() != 0) {
                marks.add(Plots.guide(vertex, new Point(vertex.x() + 0.7 * spare, vertex.y())));
            }
            int order = Math.abs(ray.order());
            marks.add(new Plot.Marker(
                    root, ray.isZero() ? Plot.Shape.RING : Plot.Shape.CROSS, order > 1 ? group(integer(order)) : null));
            marks.add(new Plot.Angle(
                    vertex, ray.angle().toDouble(), new Expr.Measure(LoopFacts.label(ray.angle()), "°")));
        }
        marks.add(new Plot.Marker(target, Plot.Shape.DIAMOND, Ray.TARGET));
        Plot plane = Poles.plane(Z, marks);
        return new Plot(
                plane.x().from(across.getMin() - spare, across.getMax() + spare),
                plane.y().from(up.getMin() - 0.6 * spare, up.getMax() + 0.6 * spare),
                true,
                marks);
    }
}
