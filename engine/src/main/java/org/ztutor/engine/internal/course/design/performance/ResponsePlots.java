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
 * @param controls the transform U(z) of each input of the plant
 * @param reference "step" or "ramp", which is drawn too; any other word for a motion that follows neither
 * @param between from the samples of the first control signal to the output at all times, with x in periods
 */
public record ResponsePlots(
        RationalFunction output,
        List<RationalFunction> controls,
        String reference,
        Scalar period,
        int count,
        Optional<Function<List<Scalar>, List<Point>>> between) {
    public static final String CAPTION = "designed-response";
    private static final int FEWEST = 10;
    private static final int MOST_STEMS = 50;
    private static final int MOST = 400;

    public static ResponsePlots ofStep(ClosedLoop loop) {
        return of(loop, StepResponse.unitStep(), "step");
    }

    /** For the reference r = kT. */
    public static ResponsePlots ofRamp(ClosedLoop loop) {
        return of(
                loop,
                StepResponse.unitStep()
                        .times(RationalFunction.of(Poly.of(loop.period().approximate()), Poly.withRoot(Rational.ONE))),
                "ramp");
    }

    private static ResponsePlots of(ClosedLoop loop, RationalFunction input, String reference) {
        return new ResponsePlots(
                loop.toOutput().times(input),
                List.of(loop.toControl().times(input)),
                reference,
                loop.period(),
                length(loop.poles().polynomial()),
                Optional.empty());
    }

    /** For any other motion, such as that from an initial state, under the characteristic polynomial of the loop. */
    public static ResponsePlots ofSignals(
            RationalFunction output, List<RationalFunction> controls, Factored characteristic, Scalar period) {
        return new ResponsePlots(output, controls, "other", period, length(characteristic), Optional.empty());
    }

    /** Long enough to see the slowest mode die away, or a few swings of one that grows. */
    static int length(Factored characteristic) {
        double slowest = StepResponse.slowest(characteristic);
        double needed = slowest < 1
                ? StepResponse.samplesUntil(0.004, slowest)
                : slowest > 1 ? Math.min(MOST_STEMS, StepResponse.samplesUntil(20, slowest)) : MOST_STEMS - FEWEST;
        return (int) Math.max(FEWEST, Math.min(MOST, needed + characteristic.degree() + 1));
    }

    public ResponsePlots between(Function<List<Scalar>, List<Point>> curve) {
        return new ResponsePlots(output, controls, reference, period, count, Optional.of(curve));
    }

    /** For a loop that was given whole, and so has no signal u. */
    ResponsePlots withoutControl() {
        return new ResponsePlots(output, List.of(), reference, period, count, between);
    }

    public ResponsePlots lasting(int samples) {
        return new ResponsePlots(output, controls, reference, period, samples, between);
    }

    Step.Builder addTo(Step.Builder step) {
        return step.fact("reference", reference)
                .fact("between", between.isPresent())
                .fact("control", !controls.isEmpty())
                .show(new Block.Picture(CAPTION, figure()));
    }

    private Figure figure() {
        List<Plot.Mark> marks =
                new ArrayList<>(List.of(samples(StepResponse.samples(output, count), period, between.isPresent())));
        between.ifPresent(curve -> marks.add(new Plot.Curve(
                curve.apply(StepResponse.samples(controls.get(0), count)).stream()
                        .map(point -> new Point(point.x() * period.toDouble(), point.y()))
                        .toList(),
                Plot.Stroke.SOLID,
                false,
                null)));
        double end = count * period.toDouble();
        if (reference.equals("step") || reference.equals("ramp")) {
            boolean ramp = reference.equals("ramp");
            marks.add(new Plot.Curve(
                    List.of(new Point(0, ramp ? 0 : 1), new Point(end, ramp ? end : 1)),
                    Plot.Stroke.DASHED,
                    false,
                    null));
        }
        List<Plot> plots = new ArrayList<>(List.of(against(symbol("y"), marks, end, period)));
        for (int i = 0; i < controls.size(); i++) {
            plots.add(against(
                    symbol(controls.size() == 1 ? "u" : "u_" + (i + 1)), List.of(held(controls.get(i))), end, period));
        }
        return new Figure.Stack(plots);
    }

    /** Stems, or a line through the samples where they would crowd. */
    static Plot.Mark samples(List<Scalar> values, Scalar period, boolean alwaysStems) {
        List<Point> points = IntStream.range(0, values.size())
                .mapToObj(k -> new Point(k * period.toDouble(), values.get(k).toDouble()))
                .toList();
        return alwaysStems || points.size() <= MOST_STEMS
                ? new Plot.Stems(points)
                : new Plot.Curve(points, Plot.Stroke.SOLID, false, null);
    }

    private Plot.Mark held(RationalFunction control) {
        List<Scalar> values = StepResponse.samples(control, count);
        return new Plot.Curve(
                IntStream.range(0, 2 * count)
                        .mapToObj(i -> new Point(
                                period.toDouble() * Math.floorDiv(i + 1, 2),
                                values.get(i / 2).toDouble()))
                        .toList(),
                Plot.Stroke.SOLID,
                false,
                null);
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
