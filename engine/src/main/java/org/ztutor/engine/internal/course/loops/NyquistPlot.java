package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;

/** The closed Nyquist curve. What runs to infinity is cut off at a finite radius and joined by the detours' arcs. */
final class NyquistPlot {
    private static final double SETTLED = 1e4;
    private static final double ROOM = 1.6;
    /** A curve that passes nearer to -1 than this share of the plot's width needs a close-up. */
    private static final double TOO_CLOSE_TO_READ = 0.045;

    private static final double THROUGH = 1e-9;
    private static final double NEAREST_LOOK = 0.002;
    private static final int MOST_LABELS = 4;

    private final FrequencyCurve curve;
    private final List<Scalar> values;
    private final List<Plot.Mark> marks = new ArrayList<>();
    private final List<Point> drawn = new ArrayList<>();

    /** A part of the curve between poles: all its frequencies, and those that are near enough to draw. */
    private record Stretch(List<Double> all, List<Double> kept) {}

    NyquistPlot(CircleResponse response, List<Crossing> realPoints, List<Encirclements.Arc> arcs) {
        curve = new FrequencyCurve(response);
        List<Stretch> stretches = stretches(realPoints, arcs);
        for (Stretch stretch : stretches) {
            List<Point> points = stretch.kept().stream().map(curve::at).toList();
            add(points, Plot.Stroke.SOLID, "upper-half-circle");
            add(mirrored(points), Plot.Stroke.DASHED, "lower-half-circle");
        }
        int next = 0;
        for (Encirclements.Arc arc : arcs) {
            next += arc.at().isBetween() ? 1 : 0;
            Stretch after = stretches.get(next);
            List<Point> points = arc(arc, arc.at().isBetween() ? stretches.get(next - 1) : after, after);
            add(points, Plot.Stroke.GUIDE, "arc-at-infinity");
            if (arc.at().isBetween()) {
                add(mirrored(points), Plot.Stroke.GUIDE, "arc-at-infinity");
            }
        }

        values = Intervals.sorted(realPoints.stream().map(Crossing::value).toList());
    }

    private List<Stretch> stretches(List<Crossing> realPoints, List<Encirclements.Arc> arcs) {
        double radius = ROOM
                * realPoints.stream()
                        .mapToDouble(crossing -> Math.abs(crossing.value().toDouble()))
                        .reduce(1.5, Math::max);
        List<Double> corners = new ArrayList<>(curve.corners());
        corners.add(1.0);
        double low = Collections.min(corners) / SETTLED;
        double high = Collections.max(corners) * SETTLED;
        boolean fromInfinity = arcs.stream().anyMatch(arc -> arc.at().isStart());
        boolean toInfinity = arcs.stream().anyMatch(arc -> arc.at().isEnd());
        while (fromInfinity && curve.size(low) < radius && low > 1e-100) {
            low /= 10;
        }
        while (toInfinity && curve.size(high) < radius && high < 1e100) {
            high *= 10;
        }
        List<Double> ends = new ArrayList<>(List.of(0.0));
        arcs.stream()
                .filter(arc -> arc.at().isBetween())
                .forEach(arc -> ends.add(arc.at().nu().toDouble()));
        ends.add(Double.POSITIVE_INFINITY);
        TreeSet<Double> grid = new TreeSet<>(curve.frequencies(low, high));
        realPoints.stream()
                .filter(crossing -> crossing.at().isBetween())
                .forEach(crossing -> grid.add(crossing.at().nu().toDouble()));
        List<List<Double>> parts = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            List<Double> part = List.copyOf(grid.subSet(ends.get(i - 1) * (1 + 1e-12), ends.get(i) * (1 - 1e-12)));
            radius = Math.max(
                    radius, ROOM * part.stream().mapToDouble(curve::size).min().orElse(0));
            parts.add(part);
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            stretches.add(cut(
                    parts.get(i),
                    i > 0 || fromInfinity ? radius : Double.MAX_VALUE,
                    i < parts.size() - 1 || toInfinity ? radius : Double.MAX_VALUE));
        }
        return stretches;
    }

    private Stretch cut(List<Double> all, double firstRadius, double lastRadius) {
        int from = 0;
        int to = all.size();
        while (from < to - 1 && curve.size(all.get(from)) > firstRadius) {
            from++;
        }
        while (from < to - 1 && curve.size(all.get(to - 1)) > lastRadius) {
            to--;
        }
        return new Stretch(all, all.subList(from, to));
    }

    /** It turns as far as the detour does, and as far again as the parts that were cut off beside it. */
    private List<Point> arc(Encirclements.Arc arc, Stretch before, Stretch after) {
        double leaves = before.kept().get(before.kept().size() - 1);
        double joins = after.kept().get(0);
        double cutBefore = curve.phase(before.all().get(before.all().size() - 1)) - curve.phase(leaves);
        double cutAfter = curve.phase(joins) - curve.phase(after.all().get(0));
        boolean start = arc.at().isStart();
        boolean end = arc.at().isEnd();
        double angle = start ? -curve.phase(joins) : curve.phase(leaves);
        double sweep = -180.0 * arc.order() + (start ? cutAfter : cutBefore) + (end ? cutBefore : cutAfter);
        double first = curve.size(start ? joins : leaves);
        double last = curve.size(end ? leaves : joins);
        int count = 60 * arc.order();
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> FrequencyCurve.polar(first + (last - first) * i / count, angle + sweep * i / count))
                .toList();
    }

    private static List<Point> mirrored(List<Point> points) {
        List<Point> image = new ArrayList<>(
                points.stream().map(point -> new Point(point.x(), -point.y())).toList());
        Collections.reverse(image);
        return image;
    }

    private void add(List<Point> points, Plot.Stroke stroke, String legend) {
        marks.add(new Plot.Curve(points, stroke, true, word(legend)));
        drawn.addAll(points);
    }

    private PlaneWindow whole() {
        return PlaneWindow.around(
                Stream.concat(drawn.stream(), Stream.of(new Point(-1.3, 0), new Point(0.3, 0)))
                        .toList(),
                0.08);
    }

    /** For a loop whose gain is yet to be chosen, where -1 is a point like any other. */
    List<Block> atUnitGain() {
        return List.of(new Block.Picture("nyquist-at-unit-gain", plot(whole(), false)));
    }

    /** The whole curve, and a close-up where that is too large to show on which side -1 lies. */
    List<Block> pictures() {
        PlaneWindow whole = whole();
        double passes = drawn.stream()
                .mapToDouble(point -> StrictMath.hypot(point.x() + 1, point.y()))
                .min()
                .orElse(1);
        double reach = passes < THROUGH ? 1.3 : Math.max(NEAREST_LOOK, 3 * passes);
        Block picture = new Block.Picture("nyquist-plot", plot(whole, true));
        return passes > TOO_CLOSE_TO_READ * whole.span() || whole.span() < 4 * reach
                ? List.of(picture)
                : List.of(
                        picture,
                        new Block.Picture(
                                "nyquist-close-up", plot(new PlaneWindow(-1 - reach, -1 + reach, 0.65 * reach), true)));
    }

    /** With the points on the real axis, labelled where they stand clear of the origin and of -1. */
    private Plot plot(PlaneWindow window, boolean minusOne) {
        List<Plot.Mark> all = new ArrayList<>(marks);
        if (minusOne) {
            all.add(new Plot.Marker(new Point(-1, 0), Plot.Shape.PLUS, integer(-1)));
        }
        // The legend should not name what is out of sight.
        all.removeIf(mark -> mark instanceof Plot.Curve part
                && part.stroke() == Plot.Stroke.GUIDE
                && part.points().stream().noneMatch(window::holds));
        for (Scalar value : values) {
            double x = value.toDouble();
            boolean labelled = values.size() <= MOST_LABELS
                    && Math.min(Math.abs(x), Math.abs(minusOne ? x + 1 : x)) > window.span() / 50;
            all.add(new Plot.Marker(new Point(x, 0), Plot.Shape.DOT, labelled ? LoopFacts.label(value) : null));
        }
        return window.plot(symbol("L"), all);
    }
}
