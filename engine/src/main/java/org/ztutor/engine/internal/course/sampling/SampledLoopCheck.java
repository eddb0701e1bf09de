package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Continuous;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.checking.SequenceCheck;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Closes the typed loop, and drives it with the typed input. */
final class SampledLoopCheck extends SequenceCheck {
    private final Instance instance;
    private final Ratio reduced;
    private final Poly characteristic;
    private final Signals signals;

    /** The transfer functions from the input to each signal. */
    private record Signals(Ratio error, Ratio control, Ratio held, Ratio output, Poly characteristic) {
        /** Finds the error from the summer's equation, and follows it round the loop. */
        static Signals of(Instance instance) {
            GivenLoop loop = GivenLoop.of(instance);
            Ratio controller =
                    instance.has("controller") ? instance.ratio(instance.formula("controller"), "z") : Ratio.ONE;
            boolean disturbed = instance.is("enters", "disturbance");
            Ratio entering = disturbed
                    ? loop.open().times(controller.inverse()).times(Scalar.of(-1))
                    : Ratio.ONE.times(Scalar.of(instance.is("enters", "noise") ? -1 : 1));
            boolean closed = instance.is("feedback", "closed");
            Ratio error = closed
                    ? entering.times(Ratio.ONE.plus(loop.open()).inverse()).reduced()
                    : Ratio.ONE.times(Scalar.of(disturbed ? 0 : 1));
            Ratio control = error.times(controller).reduced();
            Ratio held = disturbed ? control.plus(Ratio.ONE) : control;
            return new Signals(
                    error,
                    control,
                    held,
                    held.times(loop.forward()).times(controller.inverse()).reduced(),
                    closed ? loop.characteristic() : loop.forward().bottom());
        }

        Ratio chosen(Instance instance) {
            return instance.is("output", "e") ? error : instance.is("output", "u") ? control : output;
        }
    }

    SampledLoopCheck(Instance instance) {
        this(instance, Signals.of(instance));
    }

    private SampledLoopCheck(Instance instance, Signals signals) {
        super(instance, input(instance).through(signals.chosen(instance)));
        this.instance = instance;
        this.signals = signals;
        reduced = signals.chosen(instance);
        characteristic = signals.characteristic();
    }

    private static GivenSignal input(Instance instance) {
        return instance.has("input") ? GivenSignal.of(instance, instance.given("input")) : GivenSignal.of(Ratio.ONE);
    }

    boolean transfer(Value answer) {
        return instance.isFunction(answer, "z", reduced);
    }

    boolean poles(Value answer) {
        return instance.areRoots(answer, reduced.bottom());
    }

    boolean verdict(Value answer) {
        return answer.equals(Roots.verdict(characteristic));
    }

    boolean bibo(Value answer) {
        return answer.equals(new Value.Truth(Roots.areInside(reduced.bottom())));
    }

    /** Where letters leave stability open, the value is that for a stable loop, which these letters may not make. */
    boolean finalValue(Value answer) {
        Ratio transform = reduced.times(input(instance).transform());
        return instance.answer("verdict").isEmpty() && !Roots.areInside(characteristic) && Instance.isFinite(answer)
                ? instance.equal(
                        answer,
                        transform
                                .times(new Ratio(Poly.withRoot(Rational.ONE), Poly.ONE))
                                .reduced()
                                .at(Rational.ONE))
                : instance.equal(answer, transform.finalValue());
    }

    boolean between(Value answer) {
        return instance.equal(answer, between(instance.terms()));
    }

    /** The plant integrated under the held signal, and delayed so that the wanted instants fall on the next samples. */
    private List<Scalar> between(int count) {
        Continuous plant = Continuous.of(instance, instance.formula(instance.has("plant") ? "plant" : "L"));
        Scalar rest = Rational.ONE.minus(instance.number("between")).times(instance.period());
        return new Continuous(plant.function(), plant.delay().plus(rest))
                .driven(input(instance).through(signals.held()).samples(count + 1), instance.period(), 1)
                .subList(1, count + 1);
    }

    boolean ripple(Figure figure) {
        List<Point> rings = Marked.markers(figure, Plot.Shape.RING);
        List<Scalar> values = between(rings.size());
        double part = instance.number("between").toDouble();
        return stems(figure)
                && IntStream.range(0, rings.size())
                        .allMatch(k -> Marked.near(rings.get(k).x(), k + part)
                                && Marked.near(rings.get(k).y(), values.get(k).toDouble()));
    }

    boolean poleMap(Figure figure) {
        return Marked.areRoots(figure, Plot.Shape.CROSS, characteristic)
                && Marked.areRoots(figure, Plot.Shape.RING, reduced.top());
    }
}
