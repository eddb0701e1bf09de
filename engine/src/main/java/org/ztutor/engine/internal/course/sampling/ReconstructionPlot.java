package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.step.Block;

/** The samples, and what a filter or a hold makes of them. */
record ReconstructionPlot(String method, List<Double> samples, double period) {
    private static final int POINTS = 400;
    private static final int FURTHEST_PERIODS_DRAWN = 50;

    /** None if the instant is so far from the samples that they would not show. */
    Optional<Block> around(Point wanted) {
        double position = wanted.x() / period;
        if (position < -FURTHEST_PERIODS_DRAWN || position > samples.size() + FURTHEST_PERIODS_DRAWN) {
            return Optional.empty();
        }
        int from = (int) Math.min(method.equals("sinc") ? -1 : 0, Math.floor(position));
        int to = (int) Math.max(samples.size(), Math.floor(position) + 1);
        List<Plot.Mark> marks = List.of(
                Plots.curve(method.equals("sinc") ? smooth(from, to) : pieces(from, to), Plot.Stroke.SOLID),
                new Plot.Stems(IntStream.range(0, samples.size())
                        .mapToObj(k -> new Point(k * period, samples.get(k)))
                        .toList()),
                new Plot.Marker(wanted, Plot.Shape.DIAMOND, null));
        return Optional.of(new Block.Picture(
                "reconstruction-plot",
                new Plot(Plots.axis(TIME, "s"), Plot.Axis.of(apply("x_r", TIME), Plot.Scale.LINEAR), false, marks)));
    }

    private List<Point> smooth(int from, int to) {
        int count = Math.max(POINTS, 8 * (to - from));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> from + (double) i * (to - from) / count)
                .mapToObj(u -> new Point(
                        u * period,
                        IntStream.range(0, samples.size())
                                .mapToDouble(k -> samples.get(k) * sinc(Math.PI * (u - k)))
                                .sum()))
                .toList();
    }

    static double sinc(double angle) {
        return angle == 0 ? 1 : StrictMath.sin(angle) / angle;
    }

    private List<Point> pieces(int from, int to) {
        List<Point> corners = new ArrayList<>();
        for (int k = from; k < to; k++) {
            double end =
                    switch (method) {
                        case "zoh" -> sample(k);
                        case "foh" -> 2 * sample(k) - sample(k - 1);
                        default -> sample(k + 1);
                    };
            corners.add(new Point(k * period, sample(k)));
            corners.add(new Point((k + 1) * period, end));
        }
        return corners;
    }

    private double sample(int k) {
        return k >= 0 && k < samples.size() ? samples.get(k) : 0;
    }
}
