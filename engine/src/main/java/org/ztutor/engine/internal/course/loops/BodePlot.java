package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The Bode plot of W(jν), with the margins marked. */
public final class BodePlot {
    /** So far past the last corner, the curves have all but reached their limits at ν = 0 and ν = ∞. */
    private static final double LEVELLED = 100;

    private static final double DEEPEST_NOTCH = 40;

    private final FrequencyCurve curve;
    private final List<FrequencyCurve> earlier;
    private final double low;
    private final double high;

    private BodePlot(CircleResponse response, List<FrequencyCurve> earlier, List<CirclePoint> marked) {
        curve = new FrequencyCurve(response);
        this.earlier = earlier;
        List<Double> shown = new ArrayList<>(curve.corners());
        marked.stream()
                .filter(CirclePoint::isBetween)
                .forEach(point -> shown.add(point.nu().toDouble()));
        shown.add(response.scale().toDouble());
        low = Collections.min(shown) / (marked.stream().anyMatch(CirclePoint::isStart) ? LEVELLED : 10);
        high = Collections.max(shown) * (marked.stream().anyMatch(CirclePoint::isEnd) ? LEVELLED : 10);
    }

    public static Figure of(CircleResponse response, Optional<Margin> gain, Optional<Margin> phase) {
        return of(response, List.of(), gain, phase);
    }

    /** A compensated loop and its margins, over the dashed curves of the loop before. */
    public static Figure beside(
            CircleResponse before, CircleResponse after, Optional<Margin> gain, Optional<Margin> phase) {
        return of(after, List.of(new FrequencyCurve(before)), gain, phase);
    }

    private static Figure of(
            CircleResponse response, List<FrequencyCurve> earlier, Optional<Margin> gain, Optional<Margin> phase) {
        List<CirclePoint> marked =
                Stream.concat(gain.stream(), phase.stream()).map(Margin::at).toList();
        BodePlot plot = new BodePlot(response, earlier, marked);
        return new Figure.Stack(List.of(plot.magnitude(marked, gain), plot.phase(marked, phase)));
    }

    private double place(CirclePoint point) {
        return point.isStart()
                ? low * 1.2
                : point.isEnd() ? high / 1.2 : point.nu().toDouble();
    }

    private Plot magnitude(List<CirclePoint> marked, Optional<Margin> margin) {
        List<Plot.Curve> curves = curves(FrequencyCurve::decibels);
        List<Double> held = new ArrayList<>(List.of(0.0, curve.decibels(low), curve.decibels(high)));
        marked.forEach(point -> held.add(curve.decibels(place(point))));
        double top = Collections.max(held) + DEEPEST_NOTCH;
        double bottom = Collections.min(held) - DEEPEST_NOTCH;
        heights(curves).forEach(y -> held.add(Math.max(bottom, Math.min(top, y))));
        List<Plot.Mark> marks = new ArrayList<>(curves);
        margin.ifPresent(found -> {
            Scalar decibels = LoopFacts.decibels(found.value());
            double nu = place(found.at());
            marks.add(new Plot.Gap(
                    new Point(nu, -decibels.toDouble()),
                    new Point(nu, 0),
                    new Expr.Measure(LoopFacts.label(decibels), "dB")));
        });
        return plot(Plot.Axis.of(word("magnitude-in-db"), Plot.Scale.LINEAR), held, marks, marked, curve::decibels);
    }

    private Plot phase(List<CirclePoint> marked, Optional<Margin> margin) {
        List<Plot.Curve> curves = curves(FrequencyCurve::phase);
        List<Double> held = new ArrayList<>(heights(curves));
        List<Plot.Mark> marks = new ArrayList<>(curves);
        TreeSet<Double> levels = new TreeSet<>();
        marked.forEach(point -> levels.add(halfTurnNear(curve.phase(place(point)))));
        margin.ifPresent(found -> {
            double nu = place(found.at());
            double level = halfTurnNear(curve.phase(nu) - found.value().toDouble());
            levels.add(level);
            marks.add(new Plot.Gap(
                    new Point(nu, level),
                    new Point(nu, level + found.value().toDouble()),
                    new Expr.Measure(LoopFacts.label(found.value()), "°")));
        });
        if (levels.isEmpty()) {
            levels.add(-180.0);
        }
        levels.forEach(level -> marks.add(Plots.guide(new Point(low, level), new Point(high, level))));
        held.addAll(levels);
        return plot(Plot.Axis.of(word("phase"), Plot.Scale.DEGREES), held, marks, marked, curve::phase);
    }

    private static double halfTurnNear(double degrees) {
        return 360 * Math.ceil(degrees / 360) - 180;
    }

    private Plot plot(
            Plot.Axis y,
            List<Double> held,
            List<Plot.Mark> marks,
            List<CirclePoint> marked,
            DoubleUnaryOperator height) {
        double spare = Math.max(1, (Collections.max(held) - Collections.min(held)) / 10);
        double bottom = Collections.min(held) - spare;
        double top = Collections.max(held) + spare;
        for (CirclePoint point : marked) {
            double nu = place(point);
            marks.add(Plots.guide(new Point(nu, bottom), new Point(nu, top)));
            marks.add(new Plot.Marker(new Point(nu, height.applyAsDouble(nu)), Plot.Shape.DOT, null));
        }
        return new Plot(
                Plot.Axis.of(word("nu-in-rad-per-s"), Plot.Scale.LOGARITHMIC).from(low, high),
                y.from(bottom, top),
                false,
                marks);
    }

    private List<Plot.Curve> curves(ToDoubleBiFunction<FrequencyCurve, Double> height) {
        return Stream.concat(earlier.stream(), Stream.of(curve))
                .map(one -> new Plot.Curve(
                        one.frequencies(low, high).stream()
                                .map(nu -> new Point(nu, height.applyAsDouble(one, nu)))
                                .toList(),
                        earlier.contains(one) ? Plot.Stroke.DASHED : Plot.Stroke.SOLID,
                        false,
                        earlier.isEmpty()
                                ? null
                                : word(earlier.contains(one) ? "without-the-stage" : "with-the-stage")))
                .toList();
    }

    private static List<Double> heights(List<Plot.Curve> curves) {
        return curves.stream()
                .flatMap(one -> one.points().stream())
                .map(Point::y)
                .toList();
    }
}
