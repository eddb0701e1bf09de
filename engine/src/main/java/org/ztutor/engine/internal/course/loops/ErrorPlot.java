package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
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
        return of("error-samples", error, List.of(limit.toDouble()), poles, 0);
    }

    /** The same with a period more, and the amplitude marked on both sides. */
    static Optional<Block> ofSinusoid(RationalFunction error, double amplitude, double angle, Poles poles) {
        return of(SinusoidError.CAPTION, error, List.of(amplitude, -amplitude), poles, (int)
                Math.min(MOST_SAMPLES, angle == 0 ? 0 : 2 * Math.PI / angle));
    }

    private static Optional<Block> of(
            String caption, RationalFunction error, List<Double> levels, Poles poles, int more) {
        double slowest = poles.all().stream()
                .mapToDouble(pole -> LoopFacts.rough(pole).abs())
                .max()
                .orElse(0);
        double needed =
                StrictMath.log(SETTLED) / StrictMath.log(slowest) + poles.all().size() + 2;
        if (slowest >= 1 || needed > MOST_SAMPLES) {
            return Optional.empty();
        }
        int count = Math.max(FEWEST_SAMPLES, (int) needed + more);
        // In decimals, since exact fractions would grow by some digits with every sample.
        List<Scalar> samples = error.map(c -> Approx.of(((Numeric) c).toBig())).samples(count);
        List<Point> points = Plots.points(samples);
        List<Plot.Mark> marks = new ArrayList<>(
                List.of(count <= MOST_STEMS ? new Plot.Stems(points) : Plots.curve(points, Plot.Stroke.SOLID)));
        levels.forEach(level -> marks.add(Plots.guide(new Point(0, level), new Point(count, level))));
        Expr index = symbol("k");
        return Optional.of(Plots.overSamples(caption, index, apply("e", index), marks));
    }
}
