package org.ztutor.engine.internal.course.design.performance;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.loops.CircleCheck;
import org.ztutor.engine.internal.course.loops.NearnessCheck;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Runs the typed system for longer than the solver does, and reads every metric off again. */
final class StepMetricsCheck {
    private static final int MOST_SAMPLES = 20_000;
    /** In per cent: an overshoot that comes only in the far tail of a very slow response is not looked for. */
    private static final double LOST_IN_THE_TAIL = 0.01;

    private final Instance instance;
    private final Ratio system;
    private final Scalar last;
    /** The samples as shares of the final value. */
    private final List<Scalar> shares;

    StepMetricsCheck(Instance instance) {
        this.instance = instance;
        system = (instance.has("plant") || instance.has("L")
                        ? GivenLoop.of(instance).closed()
                        : GivenSystem.of(instance).transfer())
                .reduced();
        last = system.at(Rational.ONE);
        double slowest = Roots.of(system.bottom()).stream()
                .mapToDouble(root -> Roots.size(root.value()))
                .max()
                .orElse(0);
        int count = (int) Math.min(MOST_SAMPLES, -22 / StrictMath.log(slowest))
                + system.bottom().degree()
                + 4;
        shares = ResponsePlotsCheck.inDecimals(system.times(last.inverse()).times(ResponsePlotsCheck.step()))
                .series(count);
    }

    private int highest() {
        return shares.indexOf(Collections.max(shares, Scalar::compare));
    }

    private Scalar excess() {
        return shares.get(highest()).minus(Rational.ONE).times(100);
    }

    private boolean mayLackPeak() {
        return excess().signum() <= 0 || (excess().toDouble() < LOST_IN_THE_TAIL && highest() > shares.size() / 2);
    }

    private boolean isTime(Value answer, int samples) {
        return instance.equal(answer, instance.period().times(samples));
    }

    private int firstAt(Scalar share) {
        return (int)
                shares.stream().takeWhile(sample -> sample.compare(share) < 0).count();
    }

    private int settled() {
        Scalar band = instance.has("band") ? instance.number("band") : Scalar.of(2);
        return IntStream.range(0, shares.size())
                        .filter(k -> shares.get(k)
                                        .minus(Rational.ONE)
                                        .abs()
                                        .times(100)
                                        .compare(band)
                                > 0)
                        .max()
                        .orElse(-1)
                + 1;
    }

    boolean finalValue(Value answer) {
        return instance.equal(answer, last);
    }

    boolean overshoot(Value answer) {
        return (mayLackPeak() && instance.equal(answer, Rational.ZERO))
                || (excess().signum() > 0 && NearnessCheck.is(instance, answer, Optional.of(excess()), Value.NONE));
    }

    boolean peakTime(Value answer) {
        return answer.equals(Value.NONE) ? mayLackPeak() : excess().signum() > 0 && isTime(answer, highest());
    }

    boolean riseTime(Value answer) {
        return isTime(answer, firstAt(Scalar.of(9, 10)) - firstAt(Scalar.of(1, 10)));
    }

    boolean settlingTime(Value answer) {
        return isTime(answer, settled());
    }

    boolean bandwidth(Value answer) {
        Ratio scaled = system.times(Functions.sqrt(Scalar.of(2)).approximate().over(last));
        Optional<Scalar> first = new CircleCheck(scaled)
                .ofUnitSize().stream().findFirst().map(spot -> NearnessCheck.number(spot.angle())
                        .over(instance.period()));
        return NearnessCheck.is(instance, answer, first, Value.NONE);
    }

    boolean plot(Figure figure) {
        return ResponsePlotsCheck.follows((Plot) figure, system.times(ResponsePlotsCheck.step()), 1, instance.period())
                && Marked.markers(figure, Plot.Shape.DIAMOND).stream().allMatch(peak -> isSample(peak, highest()))
                && NearnessCheck.matched(Marked.markers(figure, Plot.Shape.SQUARE), List.of(settled()), this::isSample);
    }

    private boolean isSample(Point point, int k) {
        return Marked.near(point.x(), k * instance.period().toDouble())
                && Marked.near(point.y(), shares.get(k).times(last).toDouble());
    }
}
