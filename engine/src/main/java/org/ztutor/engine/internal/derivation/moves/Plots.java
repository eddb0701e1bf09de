package org.ztutor.engine.internal.derivation.moves;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;

/** Marks and plots that many chapters draw. */
public final class Plots {
    private Plots() {}

    /** A line without arrows or legend. */
    public static Plot.Curve curve(List<Point> points, Plot.Stroke stroke) {
        return new Plot.Curve(points, stroke, false, null);
    }

    public static Plot.Curve guide(Point from, Point to) {
        return curve(List.of(from, to), Plot.Stroke.GUIDE);
    }

    /** Each sample over its index. */
    public static List<Point> points(List<Scalar> samples) {
        return IntStream.range(0, samples.size())
                .mapToObj(n -> new Point(n, samples.get(n).toDouble()))
                .toList();
    }

    /** A signal over an axis that counts samples. */
    public static Block overSamples(String caption, Expr across, Expr signal, List<Plot.Mark> marks) {
        return new Block.Picture(
                caption,
                new Plot(
                        Plot.Axis.of(across, Plot.Scale.WHOLE_NUMBERS),
                        Plot.Axis.of(signal, Plot.Scale.LINEAR),
                        false,
                        marks));
    }

    /** A stem plot; none while a sample is symbolic or too large. */
    public static Optional<Block> ofSequence(String caption, Expr index, Expr signal, List<Scalar> samples) {
        return samples.stream().allMatch(sample -> sample.isConstant() && Math.abs(sample.toDouble()) < 1e300)
                ? Optional.of(overSamples(caption, index, signal, List.of(new Plot.Stems(points(samples)))))
                : Optional.empty();
    }

    /** An axis with its unit in brackets, unless that is empty. */
    public static Plot.Axis axis(Expr quantity, String unit) {
        return Plot.Axis.of(
                unit.isEmpty() ? quantity : Exprs.product(quantity, Exprs.BLANK, Exprs.group(Exprs.word(unit))),
                Plot.Scale.LINEAR);
    }
}
