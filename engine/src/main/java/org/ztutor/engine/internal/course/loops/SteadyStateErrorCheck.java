package org.ztutor.engine.internal.course.loops;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.step.Value;

/** Closes the typed loop. The errors come from 1/(1 + L) and not from the constants, and the plotted ones from a simulation. */
final class SteadyStateErrorCheck {
    private final Instance instance;
    private final GivenLoop loop;
    private final Ratio inW;
    private final int type;
    private final boolean settles;

    SteadyStateErrorCheck(Instance instance) {
        this.instance = instance;
        loop = GivenLoop.of(instance);
        inW = new CircleCheck(loop.open()).inW();
        type = inW.bottom().lowestPower();
        // While the poles depend on a letter there is no verdict, and the errors are those of the loop wherever it is
        // stable.
        settles = (instance.answer("verdict").isEmpty() && !instance.letters().isEmpty())
                || Roots.areInside(loop.characteristic());
    }

    /** Whether an answer is the limit at z = 1 of ((z - 1)/T)^power times a function of w, which is (z - 1)/2 there. */
    private boolean isLimit(Value answer, Poly top, Poly bottom, int power) {
        int order = power + top.lowestPower() - bottom.lowestPower();
        if (order != 0) {
            return order > 0 ? instance.equal(answer, Rational.ZERO) : answer.equals(NearnessCheck.infinite());
        }
        return instance.equal(
                answer,
                top.lowest()
                        .over(bottom.lowest())
                        .times(Scalar.of(2).over(instance.period()).pow(power)));
    }

    private boolean isConstant(Value answer, int order) {
        return isLimit(answer, inW.top(), inW.bottom(), order);
    }

    private boolean isError(Value answer, int order) {
        return settles
                ? isLimit(answer, inW.bottom(), inW.bottom().plus(inW.top()), -order)
                : answer.equals(Value.NONE);
    }

    boolean type(Value answer) {
        return instance.equal(answer, Scalar.of(type));
    }

    boolean positionConstant(Value answer) {
        return isConstant(answer, 0);
    }

    boolean velocityConstant(Value answer) {
        return isConstant(answer, 1);
    }

    boolean accelerationConstant(Value answer) {
        return isConstant(answer, 2);
    }

    boolean step(Value answer) {
        return isError(answer, 0);
    }

    boolean ramp(Value answer) {
        return isError(answer, 1);
    }

    boolean parabola(Value answer) {
        return isError(answer, 2);
    }

    private Scalar turned(int samples) {
        return Functions.exp(instance.number("frequency")
                        .times(instance.period())
                        .times(samples)
                        .times(Surd.J))
                .approximate();
    }

    private Scalar amplitude() {
        return instance.has("amplitude") ? instance.number("amplitude") : Rational.ONE;
    }

    boolean sinusoid(Value answer) {
        Ratio sensitivity = new Ratio(loop.open().bottom(), loop.characteristic());
        return NearnessCheck.is(
                instance,
                answer,
                Optional.of(sensitivity).filter(any -> settles).map(ratio -> ratio.reduced()
                        .at(turned(1))
                        .abs()
                        .approximate()
                        .times(amplitude())),
                Value.NONE);
    }

    boolean sinusoidSamples(Figure figure) {
        Scalar turn = turned(1);
        return followsReference(figure, k -> turn.pow(k).re().times(amplitude()));
    }

    boolean verdict(Value answer) {
        return answer.equals(Roots.verdict(loop.characteristic()));
    }

    /** The reference is the one whose error is finite. */
    boolean errorSamples(Figure figure) {
        int order = Math.min(type, 2);
        return followsReference(
                figure, k -> instance.period().times(k).pow(order).over(Scalar.of(Math.max(1, order))));
    }

    private boolean followsReference(Figure figure, IntFunction<Scalar> sampleAt) {
        List<Point> stems = Marked.stems(figure);
        List<Scalar> reference = IntStream.range(0, stems.size())
                .mapToObj(sampleAt)
                .<Scalar>map(sample -> Approx.of(((Numeric) sample).toBig()))
                .toList();
        List<Scalar> errors = new Ratio(loop.open().bottom(), loop.characteristic()).response(reference, stems.size());
        double largest = errors.stream().mapToDouble(Roots::size).max().orElse(0);
        return IntStream.range(0, stems.size())
                .allMatch(k -> stems.get(k).x() == k
                        && Math.abs(stems.get(k).y() - errors.get(k).toDouble()) <= 1e-9 * largest);
    }
}
