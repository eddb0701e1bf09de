package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/**
 * The output of a closed loop above its held control signal, against time.
 *
 * @param output the transform Y(z)
 * @param control the transform U(z), if the loop has a signal u
 * @param reference "step" or "ramp", which is drawn too
 * @param between from the samples of u to the output at all times, with x in periods
 */
public record ResponsePlots(
        RationalFunction output,
        Optional<RationalFunction> control,
        String reference,
        Scalar period,
        int count,
        Optional<Function<List<Scalar>, List<Point>>> between) {
    public static final String CAPTION = "designed-response";
    private static final int FEWEST = 10;
    private static final int MOST_STEMS = 50;
    private static final int MOST = 400;

    public static ResponsePlots ofStep(ClosedLoop loop) {
        return of(loop, StepResponse.UNIT_STEP, "step");
    }

    /** For the reference r = kT. */
    public static ResponsePlots ofRamp(ClosedLoop loop) {
        return of(
                loop,
                StepResponse.UNIT_STEP.times(
                        RationalFunction.of(Poly.of(loop.period().approximate()), Poly.withRoot(Rational.ONE))),
                "ramp");
    }

    private static ResponsePlots of(ClosedLoop loop, RationalFunction input, String reference) {
        return new ResponsePlots(
                loop.toOutput().times(input),
                Optional.of(loop.toControl().times(input)),
                reference,
                loop.period(),
                length(loop.poles().polynomial()),
                Optional.empty());
    }

    /** Long enough to see the slowest mode die away, or a few swings of one that grows. */
    private static int length(Factored characteristic) {
        double slowest = StepResponse.slowest(characteristic);
        double needed = slowest < 1
                ? StepResponse.samplesUntil(0.004, slowest)
                : slowest > 1 ? Math.min(MOST_STEMS, StepResponse.samplesUntil(20, slowest)) : MOST_STEMS - FEWEST;
        return (int) Math.max(FEWEST, Math.min(MOST, needed + characteristic.degree() + 1));
    }

    public ResponsePlots between(Function<List<Scalar>, List<Point>> curve) {
        return new ResponsePlots(output, control, reference, period, count, Optional.of(curve));
    }

    /** For a loop that was given whole, and so has no signal u. */
    ResponsePlots withoutControl() {
        return new ResponsePlots(output, Optional.empty(), reference, period, count, between);
    }

    Step.Builder addTo(Step.Builder step) {
        return step.fact("reference", reference)
                .fact("between", between.isPresent())
                .fact("control", control.isPresent())
                .show(new Block.Picture(CAPTION, figure()));
    }

    private Figure figure() {
        List<Plot.Mark> marks =
                new ArrayList<>(List.of(samples(StepResponse.samples(output, count), period, between.isPresent())));
        between.ifPresent(curve -> marks.add(Plots.curve(
                curve.apply(StepResponse.samples(control.orElseThrow(), count)).stream()
                        .map(point -> new Point(point.x() * period.toDouble(), point.y()))
                        .toList(),
                Plot.Stroke.SOLID)));
        double end = count * period.toDouble();
        boolean ramp = reference.equals("ramp");
        marks.add(Plots.curve(List.of(new Point(0, ramp ? 0 : 1), new Point(end, ramp ? end : 1)), Plot.Stroke.DASHED));
        List<Plot> plots = new ArrayList<>(List.of(against(symbol("y"), marks, end, period)));
        control.ifPresent(u -> plots.add(against(symbol("u"), List.of(held(u)), end, period)));
        return new Figure.Stack(plots);
    }

    /** Stems, or a line through the samples where they would crowd. */
    static Plot.Mark samples(List<Scalar> values, Scalar period, boolean alwaysStems) {
        List<Point> points = IntStream.range(0, values.size())
                .mapToObj(k -> new Point(k * period.toDouble(), values.get(k).toDouble()))
                .toList();
        return alwaysStems || points.size() <= MOST_STEMS
                ? new Plot.Stems(points)
                : Plots.curve(points, Plot.Stroke.SOLID);
    }

    private Plot.Mark held(RationalFunction signal) {
        List<Scalar> values = StepResponse.samples(signal, count);
        return Plots.curve(
                IntStream.range(0, 2 * count)
                        .mapToObj(i -> new Point(
                                period.toDouble() * Math.floorDiv(i + 1, 2),
                                values.get(i / 2).toDouble()))
                        .toList(),
                Plot.Stroke.SOLID);
    }

    static Plot against(Expr signal, List<Plot.Mark> marks, double end, Scalar period) {
        return new Plot(
                (period.isOne()
                                ? Plot.Axis.of(symbol("k"), Plot.Scale.WHOLE_NUMBERS)
                                : Plot.Axis.of(word("time-in-seconds"), Plot.Scale.LINEAR))
                        .from(0, end),
                Plot.Axis.of(signal, Plot.Scale.LINEAR),
                false,
                marks);
    }
}
