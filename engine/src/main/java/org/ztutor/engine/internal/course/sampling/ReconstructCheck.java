package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Value;

/** Adds up the filter's response to each sample, where the solver looks only at the samples that count. */
record ReconstructCheck(Instance instance) {
    boolean value(Value answer) {
        return instance.equal(answer, signal());
    }

    private Scalar position() {
        return instance.number("instant").over(instance.period());
    }

    private List<Scalar> samples() {
        return instance.numbers(instance.given("samples"));
    }

    private Scalar signal() {
        List<Scalar> samples = samples();
        return IntStream.range(0, samples.size())
                .mapToObj(k -> samples.get(k).times(response(position().minus(Scalar.of(k)))))
                .reduce(Rational.ZERO, Scalar::plus);
    }

    /** The output this many periods after a unit sample. */
    private Scalar response(Scalar after) {
        double period = Functions.floor(after).toDouble();
        if (instance.is("method", "zoh")) {
            return period == 0 ? Rational.ONE : Rational.ZERO;
        } else if (instance.is("method", "foh")) {
            return period == 0 || period == 1 ? Rational.ONE.plus(after.times(period == 0 ? 1 : -1)) : Rational.ZERO;
        } else if (instance.is("method", "triangle")) {
            return period == 0 || period == -1 ? Rational.ONE.minus(after.abs()) : Rational.ZERO;
        } else if (after.sameAs(Functions.floor(after))) {
            return after.isZero() ? Rational.ONE : Rational.ZERO;
        }
        Scalar angle = Scalar.pi().times(after);
        return Trigonometry.sin(angle).over(angle).approximate();
    }

    boolean plot(Figure figure) {
        List<Point> stems = Marked.stems(figure);
        List<Scalar> samples = samples();
        List<Point> marked = Marked.markers(figure, Plot.Shape.DIAMOND);
        return stems.size() == samples.size()
                && IntStream.range(0, stems.size())
                        .allMatch(k -> Marked.near(
                                stems.get(k), Scalar.complex(instance.period().times(k), samples.get(k))))
                && marked.size() == 1
                && Marked.near(marked.get(0), Scalar.complex(instance.number("instant"), signal()));
    }
}
