package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;

/** Lines of the s-plane and their images under z = e^(sT), up to the Nyquist frequency. */
final class MappedLines {
    private static final int POINTS = 120;
    private static final double LEFTMOST = -4;
    private static final double LARGEST_DRAWN = 3;

    private final double unit;
    private final Expr across;
    private final List<Plot.Mark> inS = new ArrayList<>();
    private final List<Plot.Mark> inZ = new ArrayList<>(List.of(new Plot.UnitCircle()));

    private MappedLines(Scalar period) {
        unit = period.isConstant() ? period.toDouble() : 1;
        across = period.isConstant() ? S : product(S, PERIOD);
    }

    /** The two planes; none where the line's place hangs on a period that has no number, or is far off the page. */
    static List<Block> of(GivenPole pole, Scalar period) {
        MappedLines lines = new MappedLines(period);
        Scalar fixed =
                switch (pole.line()) {
                    case "sigma" -> pole.value().re().times(period);
                    case "omega" -> pole.value().im().times(period);
                    case "zeta" -> given(pole, 0);
                    case "wn" -> given(pole, 1).times(period);
                    default -> Rational.ZERO;
                };
        if (!fixed.isConstant()
                || Math.abs(fixed.toDouble()) > (pole.line().equals("sigma") ? LARGEST_DRAWN : 4 * Math.PI)) {
            return List.of();
        }
        lines.draw(pole.line(), fixed.toDouble());
        return List.of(
                new Block.Picture("lines-in-s", Poles.plane(lines.across, lines.inS)),
                new Block.Picture("lines-in-z", Poles.plane(Z, lines.inZ)));
    }

    private static Scalar given(GivenPole pole, int place) {
        return Evaluate.exactly(
                Shapes.bare(Shapes.exprs(pole.damping().get(place).value()).get(0)));
    }

    private void draw(String line, double fixed) {
        switch (line) {
            case "sigma" -> decay(fixed, Plot.Stroke.SOLID);
            case "omega" -> frequency(fixed, Plot.Stroke.SOLID);
            case "zeta" -> damping(fixed, Plot.Stroke.SOLID);
            case "wn" -> natural(fixed, Plot.Stroke.SOLID);
            case "plane" -> {
                DoubleStream.of(0, -0.5, -1.5).forEach(at -> decay(at, Plot.Stroke.SOLID));
                DoubleStream.of(1, 2).forEach(thirds -> frequency(thirds * Math.PI / 3, Plot.Stroke.DASHED));
            }
            default -> {
                DoubleStream.of(0.2, 0.5, 0.8).forEach(zeta -> damping(zeta, Plot.Stroke.SOLID));
                DoubleStream.of(1, 2, 3).forEach(quarters -> natural(quarters * Math.PI / 4, Plot.Stroke.DASHED));
            }
        }
        double top = Math.PI / unit;
        inS.add(new Plot.Region(List.of(
                new Point(0, -top),
                new Point(0, top),
                new Point(10 * LEFTMOST / unit, top),
                new Point(10 * LEFTMOST / unit, -top))));
        inS.add(new Plot.Marker(new Point(LEFTMOST / unit, 0), Plot.Shape.NONE, null));
        inS.add(new Plot.Marker(new Point(1 / unit, top), Plot.Shape.NONE, null));
        inS.add(new Plot.Marker(new Point(1 / unit, -top), Plot.Shape.NONE, null));
        inZ.add(new Plot.Region(circle(0, 1)));
    }

    static List<Point> circle(double centre, double radius) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / POINTS)
                .mapToObj(angle -> new Point(centre + radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)))
                .toList();
    }

    private void decay(double real, Plot.Stroke stroke) {
        add(share -> new Point(real, share * Math.PI), stroke);
    }

    private void frequency(double angle, Plot.Stroke stroke) {
        add(share -> new Point(LEFTMOST + share * (0.3 - LEFTMOST), angle), stroke);
    }

    private void damping(double zeta, Plot.Stroke stroke) {
        double sine = Math.sqrt(1 - zeta * zeta);
        double length = Math.min(Math.PI / sine, (zeta < 0 ? 1 : -LEFTMOST) / Math.abs(zeta));
        add(share -> new Point(-zeta * length * share, sine * length * share), stroke);
    }

    private void natural(double radius, Plot.Stroke stroke) {
        add(
                share -> new Point(
                        -radius * StrictMath.sin(share * Math.PI / 2), radius * StrictMath.cos(share * Math.PI / 2)),
                stroke);
    }

    /** A line in sT as its parameter runs from 0 to 1, with its mirror image. */
    private void add(DoubleFunction<Point> line, Plot.Stroke stroke) {
        for (int side : List.of(1, -1)) {
            List<Point> points = IntStream.rangeClosed(0, POINTS)
                    .mapToObj(i -> line.apply((double) i / POINTS))
                    .map(at -> new Point(at.x(), side * at.y()))
                    .toList();
            inS.add(Plots.curve(
                    points.stream()
                            .map(at -> new Point(at.x() / unit, at.y() / unit))
                            .toList(),
                    stroke));
            inZ.add(Plots.curve(
                    points.stream()
                            .map(at -> new Point(
                                    StrictMath.exp(at.x()) * StrictMath.cos(at.y()),
                                    StrictMath.exp(at.x()) * StrictMath.sin(at.y())))
                            .toList(),
                    stroke));
        }
    }
}
