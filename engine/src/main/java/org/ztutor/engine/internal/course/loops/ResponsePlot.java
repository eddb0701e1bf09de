package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** Magnitude and phase against real frequency, up to the Nyquist frequency, with one frequency marked. */
final class ResponsePlot {
    /** Below this angle the mark would be lost at the left edge of a linear axis. */
    private static final double SLOW = 0.05;

    private static final double FAR = 1e3;

    private ResponsePlot() {}

    /** @param angle ωT of the mark, from 0 to π */
    static Figure of(Expr name, RationalFunction function, Scalar period, Scalar angle) {
        FrequencyCurve curve = new FrequencyCurve(CircleResponse.of(function));
        double t = period.toDouble();
        double theta = angle.toDouble();
        double marked = Math.min(1e12, Math.max(1e-300, StrictMath.tan(theta / 2)));
        boolean slow = theta > 0 && theta < SLOW;
        double low = slow ? marked / 100 : 1 / FAR;
        double shift = -360 * Math.ceil((curve.phase(marked) - 180 - 1e-6) / 360);
        List<Point> sizes = new ArrayList<>();
        List<Point> phases = new ArrayList<>();
        for (double nu : curve.frequencies(low, FAR)) {
            double omega = 2 * StrictMath.atan(nu) / t;
            sizes.add(new Point(omega, curve.size(nu)));
            phases.add(new Point(omega, curve.phase(nu) + shift));
        }
        Plot.Axis across = Plot.Axis.of(word("omega-in-rad-per-s"), slow ? Plot.Scale.LOGARITHMIC : Plot.Scale.LINEAR)
                .from(slow ? 2 * low / t : 0, Math.PI / t);
        boolean unbounded = LoopFacts.roots(function.denominator()).stream().anyMatch(pole -> Poles.side(pole) == 0);
        double peak = sizes.stream().mapToDouble(Point::y).reduce(curve.size(marked), Math::max);
        double top = unbounded ? 4 * curve.size(marked) : 1.15 * peak;

        return new Figure.Stack(List.of(
                plot(
                        across,
                        Plot.Axis.of(abs(name), Plot.Scale.LINEAR).from(0, top),
                        sizes,
                        new Point(theta / t, curve.size(marked))),
                plot(
                        across,
                        Plot.Axis.of(call(Expr.Function.ARG, name), Plot.Scale.DEGREES),
                        phases,
                        new Point(theta / t, curve.phase(marked) + shift))));
    }

    private static Plot plot(Plot.Axis x, Plot.Axis y, List<Point> points, Point mark) {
        return new Plot(
                x,
                y,
                false,
                List.of(Plots.curve(points, Plot.Stroke.SOLID), new Plot.Marker(mark, Plot.Shape.DOT, null)));
    }
}
