package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;

/** The error's samples as they settle. */
final class ErrorPlot {
    private static final int FEWEST_SAMPLES = 10;
    private static final int MOST_STEMS = 50;
    private static final int MOST_SAMPLES = 300;
    private static final double SETTLED = 0.01;

    private ErrorPlot() {}

    /** None if the loop is too slow for its settling to fit in a picture. */
    static Optional<Block> of(RationalFunction error, Scalar limit, Poles poles) {
        double slowest = poles.all().stream()
                .mapToDouble(pole -> LoopFacts.rough(pole).abs())
                .max()
                .orElse(0);
        double needed =
                StrictMath.log(SETTLED) / StrictMath.log(slowest) + poles.all().size() + 2;
        if (slowest >= 1 || needed > MOST_SAMPLES) {
            return Optional.empty();
        }
        int count = Math.max(FEWEST_SAMPLES, (int) needed);
        // In decimals, since exact fractions would grow by some digits with every sample.
        List<Scalar> samples = error.map(c -> Approx.of(((Numeric) c).toBig())).samples(count);
        List<Point> points = IntStream.range(0, count)
                .mapToObj(k -> new Point(k, samples.get(k).toDouble()))
                .toList();
        List<Plot.Mark> marks = List.of(
                count <= MOST_STEMS ? new Plot.Stems(points) : new Plot.Curve(points, Plot.Stroke.SOLID, false, null),
                BodePlot.guide(new Point(0, limit.toDouble()), new Point(count, limit.toDouble())));
        Expr index = symbol("k");
        return Optional.of(new Block.Picture(
                "error-samples",
                new Plot(
                        Plot.Axis.of(index, Plot.Scale.WHOLE_NUMBERS),
                        Plot.Axis.of(apply("e", index), Plot.Scale.LINEAR),
                        false,
                        marks)));
    }
}
