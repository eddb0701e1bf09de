package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;

/** The root locus with its poles, zeros, asymptotes, break points and crossings of the unit circle. */
public final class LocusPlot {
    private static final double TOO_WIDE_TO_READ = 9;
    private static final double CROWDED = 0.12;
    private static final double NEAR_THE_CIRCLE = 2.5;
    private static final double NEAR_ONE = 0.3;
    private static final int MOST_LABELS = 6;

    private final Locus locus;
    private final List<LocusPoint> breaks;
    private final List<LocusPoint> crossings;
    private final List<Double> gains;

    LocusPlot(Locus locus, List<LocusPoint> breaks, List<LocusPoint> crossings) {
        this.locus = locus;
        this.breaks = breaks;
        this.crossings = crossings;
        gains = Stream.concat(breaks.stream(), crossings.stream())
                .map(point -> point.gain().toDouble())
                .toList();
    }

    /** The whole locus, and a close-up where the circle, or what happens near z = 1, would be too small to read. */
    List<Block> pictures() {
        List<Point> marked = Stream.of(
                        locus.poles().all().stream(),
                        locus.zeros().all().stream(),
                        breaks.stream().map(LocusPoint::z),
                        crossings.stream().map(LocusPoint::z))
                .flatMap(points -> points)
                .map(Poles::point)
                .toList();
        List<Point> held = new ArrayList<>(marked);
        held.addAll(List.of(new Point(-1, 1), new Point(1, 1)));
        if (locus.excess() > 1) {
            held.add(Poles.point(locus.centroid()));
        }
        PlaneWindow first = PlaneWindow.around(held, 0.15);
        List<LocusTracer.Stop> stops = new LocusTracer(locus.function(), first).trace(gains);
        double lastBreak = breaks.stream()
                .mapToDouble(point -> point.gain().toDouble())
                .max()
                .orElse(0);
        stops.stream()
                .filter(stop -> stop.gain() <= lastBreak)
                .flatMap(stop -> stop.roots().stream())
                .filter(root -> root.getReal() > first.left()
                        && root.getReal() < first.right()
                        && Math.abs(root.getImaginary()) < first.span())
                .forEach(root -> held.add(new Point(root.getReal(), root.getImaginary())));
        PlaneWindow whole = PlaneWindow.around(held, locus.excess() > 1 ? 0.25 : 0.15);
        List<Point> near = new ArrayList<>(marked.stream()
                .filter(point -> StrictMath.hypot(point.x() - 1, point.y()) < 2 * CROWDED)
                .toList());
        List<Point> onCircle =
                crossings.stream().map(point -> Poles.point(point.z())).toList();
        List<Point> inner = near.stream()
                .filter(point -> !onCircle.contains(point))
                .distinct()
                .toList();
        if (inner.size() > 2
                && PlaneWindow.around(inner, 0).span()
                        < PlaneWindow.around(near, 0).span() / TOO_WIDE_TO_READ) {
            near.retainAll(inner);
        }
        boolean crowded = near.stream().distinct().count() > 2
                && PlaneWindow.around(near, 0).span() < CROWDED;
        near.add(new Point(1, 0));
        if (!crowded && whole.span() < TOO_WIDE_TO_READ) {
            return List.of(new Block.Picture("root-locus", plot(whole, stops, point -> true)));
        }
        PlaneWindow close = crowded ? PlaneWindow.around(near, 0.5) : new PlaneWindow(-1.6, 1.6, 1.4);
        Predicate<Point> elsewhere = point -> !close.holds(point);
        return List.of(
                new Block.Picture("root-locus", plot(whole, stops, elsewhere)),
                new Block.Picture(
                        "root-locus-close-up",
                        plot(close, new LocusTracer(locus.function(), close).trace(gains), point -> true)));
    }

    private Plot plot(PlaneWindow window, List<LocusTracer.Stop> stops, Predicate<Point> labelled) {
        List<Plot.Mark> marks = new ArrayList<>(List.of(new Plot.UnitCircle()));
        if (window.span() < 1) {
            // The drawn circle is too coarse for so close a look.
            marks.set(
                    0,
                    new Plot.Curve(
                            IntStream.rangeClosed(-40, 40)
                                    .mapToObj(i -> FrequencyCurve.polar(1, Math.toDegrees(window.span()) * i / 40))
                                    .toList(),
                            Plot.Stroke.DASHED,
                            false,
                            word("unit-circle")));
        }
        if (locus.excess() > 1) {
            Point centroid = Poles.point(locus.centroid());
            for (Scalar angle : locus.asymptotes()) {
                Point ray = FrequencyCurve.polar(
                        3 * (window.span() + Math.abs(centroid.x() - window.left())), angle.toDouble());
                marks.add(Plots.guide(centroid, new Point(centroid.x() + ray.x(), ray.y())));
            }
        }
        marks.addAll(branches(stops, window));
        Poles fixed = Poles.of(locus.fixed());
        Stream.of(locus.poles(), fixed).forEach(poles -> marks.addAll(poles.marks(Plot.Shape.CROSS)));
        Stream.of(locus.zeros(), fixed).forEach(zeros -> marks.addAll(zeros.marks(Plot.Shape.RING)));
        mark(breaks, Plot.Shape.DIAMOND, labelled, marks);
        mark(
                crossings,
                Plot.Shape.SQUARE,
                labelled.and(point -> breaks.stream()
                        .noneMatch(other -> Poles.point(other.z()).equals(point))),
                marks);
        return window.plot(Z, marks);
    }

    private static List<Point> branch(List<LocusTracer.Stop> stops, int index, PlaneWindow window) {
        List<Point> points = new ArrayList<>();
        Complex before = stops.get(0).roots().get(index);
        for (LocusTracer.Stop stop : stops) {
            Complex root = stop.roots().get(index);
            if (root.subtract(before).abs() > window.span()) {
                // It has passed through infinity, not through the window.
                points.add(new Point(Double.NaN, Double.NaN));
            }
            points.add(new Point(root.getReal(), root.getImaginary()));
            before = root;
        }
        return points;
    }

    private void mark(List<LocusPoint> points, Plot.Shape shape, Predicate<Point> labelled, List<Plot.Mark> marks) {
        for (LocusPoint point : points) {
            Point at = Poles.point(point.z());
            Expr label = LoopFacts.label(point.gain());
            marks.add(new Plot.Marker(at, shape, gains.size() <= MOST_LABELS && labelled.test(at) ? label : null));
            if (!point.z().isReal()) {
                marks.add(new Plot.Marker(Poles.point(point.z().conjugate()), shape, null));
            }
        }
    }

    /** Whether {@link #through} draws only the neighbourhood of z = 1. */
    public static boolean isCloseUp(Scalar pole) {
        return fromOne(pole) < NEAR_ONE;
    }

    private static double fromOne(Scalar pole) {
        return LoopFacts.rough(pole.minus(Rational.ONE)).abs();
    }

    /**
     * The locus of 1 + K F(z) = 0 with squares at one gain, on a scale that shows the pole that it is drawn for.
     *
     * @param function F, in lowest terms and with a pole
     */
    public static Plot through(Scalar pole, RationalFunction function, Scalar gain, List<Plot.Mark> more) {
        List<Point> held = new ArrayList<>(List.of(new Point(-1, 1), new Point(1, 1)));
        Stream.of(function.denominator(), function.numerator())
                .flatMap(side -> LoopFacts.roots(side).stream())
                .map(Poles::point)
                .filter(root -> StrictMath.hypot(root.x(), root.y()) < NEAR_THE_CIRCLE)
                .forEach(held::add);
        PlaneWindow window = isCloseUp(pole)
                ? PlaneWindow.around(
                        List.of(
                                new Point(1 - 2.2 * fromOne(pole), 0),
                                new Point(1, pole.im().toDouble())),
                        0.2)
                : PlaneWindow.around(held, 0.08);
        List<Plot.Mark> marks = new ArrayList<>(List.of(new Plot.UnitCircle()));
        marks.addAll(branches(new LocusTracer(function, window).trace(List.of(gain.toDouble())), window));
        marks.addAll(Poles.of(function.denominator()).marks(Plot.Shape.CROSS));
        marks.addAll(Poles.of(function.numerator()).marks(Plot.Shape.RING));
        marks.addAll(Poles.of(Factored.of(function.bottom().plus(function.top().times(gain))))
                .marks(Plot.Shape.SQUARE));
        marks.addAll(more);
        return window.plot(Z, marks);
    }

    private static List<Plot.Curve> branches(List<LocusTracer.Stop> stops, PlaneWindow window) {
        return IntStream.range(0, stops.get(0).roots().size())
                .mapToObj(index -> new Plot.Curve(branch(stops, index, window), Plot.Stroke.SOLID, true, null))
                .toList();
    }
}
