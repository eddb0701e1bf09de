package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** An alias is the one frequency up to half the sampling rate whose cosine has the same samples. */
final class AliasingCheck {
    private static final double DRAWN = 1e-9;

    private final Instance instance;
    private final List<Scalar> frequencies;
    private final Scalar rate;

    AliasingCheck(Instance instance) {
        this.instance = instance;
        frequencies = instance.numbers(instance.given("frequency"));
        boolean angular = Shapes.exprs(instance.given("frequency")).get(0) instanceof Expr.Measure typed
                && typed.unit().equals("rad/s");
        rate = instance.has("sampling-frequency")
                ? instance.number("sampling-frequency")
                : (angular ? Scalar.pi().times(2).approximate() : Rational.ONE).over(instance.period());
    }

    boolean nyquist(Value answer) {
        return instance.equal(answer, rate.times(Rational.HALF));
    }

    boolean alias(Value answer) {
        List<Value> aliases = Shapes.leaves(answer);
        return aliases.size() == frequencies.size()
                && IntStream.range(0, aliases.size())
                        .allMatch(i -> Instance.isFinite(aliases.get(i))
                                && isAlias(instance.numbers(aliases.get(i)).get(0), frequencies.get(i)));
    }

    private boolean isAlias(Scalar alias, Scalar frequency) {
        return alias.isReal()
                && alias.signum() >= 0
                && alias.times(2).compare(rate) <= 0
                && (isMultiple(frequency.minus(alias)) || isMultiple(frequency.plus(alias)));
    }

    private boolean isMultiple(Scalar gap) {
        return gap.sameAs(rate.times(Functions.floor(gap.over(rate).plus(Rational.HALF))));
    }

    /** Half of it is a tone, and no tone lies above that. */
    boolean leastRate(Value answer) {
        return Instance.isFinite(answer)
                && frequencies.stream()
                                .mapToInt(frequency -> frequency
                                        .times(2)
                                        .compare(instance.numbers(answer).get(0)))
                                .max()
                                .orElseThrow()
                        == 0;
    }

    /** Above, the lines are the tones. Below, each has the height and the samples of one of those. */
    boolean spectrum(Figure figure) {
        List<Point> own = Marked.stems(Marked.plots(figure).get(0));
        return own.stream().allMatch(line -> IntStream.range(0, frequencies.size())
                        .anyMatch(i -> Marked.near(
                                        Math.abs(line.x()), frequencies.get(i).toDouble())
                                && Marked.near(line.y(), 1 - (double) i / frequencies.size())))
                && Marked.stems(Marked.plots(figure).get(1)).stream().allMatch(line -> own.stream()
                        .filter(tone -> tone.y() == line.y())
                        .mapToDouble(tone -> (line.x() - tone.x()) / rate.toDouble())
                        .anyMatch(copy -> Math.abs(copy - Math.rint(copy)) < DRAWN));
    }

    boolean aliasPlot(Figure figure) {
        List<Point> stems = Marked.stems(figure);
        double cycles = frequencies.get(0).over(rate).toDouble();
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
