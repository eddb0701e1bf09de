package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** The alias is the one frequency up to half the sampling rate whose cosine has the same samples. */
final class AliasingCheck {
    private static final double DRAWN = 1e-9;

    private final Instance instance;
    private final Scalar frequency;
    private final Scalar rate;

    AliasingCheck(Instance instance) {
        this.instance = instance;
        frequency = instance.number("frequency");
        boolean angular = instance.formula("frequency") instanceof Expr.Measure typed
                && typed.unit().equals("rad/s");
        rate = instance.has("sampling-frequency")
                ? instance.number("sampling-frequency")
                : (angular ? Scalar.pi().times(2).approximate() : Rational.ONE).over(instance.period());
    }

    boolean nyquist(Value answer) {
        return instance.equal(answer, rate.times(Rational.HALF));
    }

    boolean alias(Value answer) {
        if (!Instance.isFinite(answer)) {
            return false;
        }
        Scalar alias = instance.numbers(answer).get(0);
        return alias.isReal()
                && alias.signum() >= 0
                && alias.times(2).compare(rate) <= 0
                && (isMultiple(frequency.minus(alias)) || isMultiple(frequency.plus(alias)));
    }

    private boolean isMultiple(Scalar gap) {
        return gap.sameAs(rate.times(Functions.floor(gap.over(rate).plus(Rational.HALF))));
    }

    boolean aliasPlot(Figure figure) {
        List<Point> stems = Marked.stems(figure);
        double cycles = frequency.over(rate).toDouble();
        return !stems.isEmpty()
                && IntStream.range(0, stems.size()).allMatch(n -> stems.get(n).x() == n)
                && follow(stems, cycles)
                && Marked.marks(figure, Plot.Curve.class).stream()
                        .allMatch(curve -> follow(
                                curve.points(),
                                curve.stroke() == Plot.Stroke.SOLID ? cycles : cycles - Math.rint(cycles)));
    }

    private static boolean follow(List<Point> points, double cycles) {
        return points.stream()
                .allMatch(point -> Math.abs(point.y() - Math.cos(2 * Math.PI * cycles * point.x())) < DRAWN);
    }
}
