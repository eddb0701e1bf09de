package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Evaluates the typed system at z = e^(jωT). */
final class FrequencyResponseCheck {
    /** A sinusoid is fixed by fewer samples than these. */
    private static final int SAMPLES = 6;

    private final Instance instance;
    private final Ratio system;
    private final Scalar point;

    /** Empty at a pole. */
    private final Optional<Scalar> response;

    FrequencyResponseCheck(Instance instance) {
        this.instance = instance;
        system = GivenSystem.of(instance).transfer().reduced();
        point = instance.number(exp(product(
                Expr.Constant.J,
                instance.formula("frequency"),
                instance.period().toExpr())));
        response = system.bottom().at(point).isZero() ? Optional.empty() : Optional.of(system.at(point));
    }

    boolean magnitude(Value answer) {
        return NearnessCheck.is(
                instance, answer, response.map(value -> value.abs().approximate()), NearnessCheck.infinite());
    }

    boolean phase(Value answer) {
        return NearnessCheck.is(
                instance,
                answer,
                response.filter(value -> !value.isZero())
                        .map(value -> NearnessCheck.number(NearnessCheck.degrees(value.over(value.abs())))),
                Value.NONE);
    }

    boolean steadyOutput(Value answer) {
        if (!Roots.areInside(system.bottom())) {
            return answer.equals(Value.NONE);
        }
        Scalar phasor =
                response.orElseThrow().times(instance.has("amplitude") ? instance.number("amplitude") : Rational.ONE);
        // Lifted clear of zero, so that a sample is judged against the amplitude and not against itself.
        Scalar lift = phasor.abs().approximate().times(2);
        return answer instanceof Value.Sequence sequence
                && IntStream.range(0, SAMPLES).allMatch(k -> {
                    Scalar turned = phasor.times(point.pow(k));
                    return instance.with(sequence.index().name(), Scalar.of(k))
                            .equal(
                                    sum(sequence.expr(), lift.toExpr()),
                                    lift.plus(isCosine() ? turned.re() : turned.im()));
                });
    }

    private boolean isCosine() {
        return instance.has("wave")
                ? instance.is("wave", "cos")
                : instance.number("frequency").isZero();
    }

    /** The dots stand at the input's alias. */
    boolean frequencyCurves(Figure figure) {
        double angle = Math.toRadians(Math.abs(NearnessCheck.degrees(point)));
        List<Point> dots = Marked.markers(figure, Plot.Shape.DOT);
        CircleCheck circle = new CircleCheck(system);
        return dots.size() == 2
                && dots.stream()
                        .allMatch(dot ->
                                Marked.near(dot.x(), angle / instance.period().toDouble()))
                && circle.hasDecibels(angle, 20 * StrictMath.log10(dots.get(0).y()))
                && circle.hasPhase(angle, dots.get(1).y());
    }
}
