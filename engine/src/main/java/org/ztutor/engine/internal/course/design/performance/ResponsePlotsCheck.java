package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** Runs a closed loop, and holds the plotted samples of y and the held values of u against it. */
public final class ResponsePlotsCheck {
    private ResponsePlotsCheck() {}

    public static Ratio step() {
        return new Ratio(Poly.X, Poly.withRoot(Rational.ONE));
    }

    public static Ratio ramp(Scalar period) {
        return new Ratio(Poly.X.times(period), Poly.withRoot(Rational.ONE).pow(2));
    }

    /** @param plant the given loop without the controller */
    public static boolean ofLoop(Figure figure, Ratio controller, GivenLoop plant, Ratio reference, Scalar period) {
        GivenLoop loop = new GivenLoop(controller.times(plant.forward()), controller.times(plant.open()));
        Ratio control = new Ratio(controller.top().times(plant.open().bottom()), loop.characteristic());
        return ofSignals(figure, loop.closed().times(reference), List.of(control.times(reference)), period);
    }

    /** From the transforms of y and of each u. */
    public static boolean ofSignals(Figure figure, Ratio output, List<Ratio> controls, Scalar period) {
        List<Plot> plots = Marked.plots(figure);
        return plots.size() == controls.size() + 1
                && follows(plots.get(0), output, 1, period)
                && IntStream.range(0, controls.size())
                        .allMatch(i -> follows(plots.get(i + 1), controls.get(i), 2, period));
    }

    /** The first mark of a plot holds the signal, with one point for each sample, or two if it is held. */
    static boolean follows(Plot plot, Ratio signal, int each, Scalar period) {
        List<Point> points = plot.marks().get(0) instanceof Plot.Stems stems
                ? stems.points()
                : ((Plot.Curve) plot.marks().get(0)).points();
        List<Scalar> samples = inDecimals(signal).series(points.size() / each);
        double largest = samples.stream().mapToDouble(Roots::size).max().orElse(0);
        return IntStream.range(0, points.size())
                .allMatch(i -> Marked.near(points.get(i).x(), period.toDouble() * Math.floorDiv(i + each - 1, each))
                        && Math.abs(points.get(i).y() - samples.get(i / each).toDouble()) <= 1e-9 * largest + 1e-25);
    }

    static Ratio inDecimals(Ratio exact) {
        return new Ratio(exact.top().map(Approx::inDecimals), exact.bottom().map(Approx::inDecimals));
    }
}
