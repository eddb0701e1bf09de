package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.loops.CircleCheck;
import org.ztutor.engine.internal.course.loops.NearnessCheck;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Puts the gain into the typed loop, measures what was asked for, and looks for a smaller gain that would do. */
final class GainForCheck {
    private static final double MEASURED = 1e-9;
    private static final int POINTS = 150;

    private final Instance instance;
    private final String letter;
    private final boolean typed;
    private final Scalar gain;
    private final GivenLoop loop;

    GainForCheck(Instance instance) {
        this.instance = instance;
        Optional<String> free = instance.letters().keySet().stream()
                .filter(name -> !name.equals("T"))
                .findFirst();
        letter = free.orElse("K");
        typed = free.isPresent();
        gain = instance.answer("K")
                .filter(Instance::isFinite)
                .map(answer -> instance.numbers(answer).get(0))
                .filter(value -> value.isReal() && value.signum() > 0)
                .orElse(Rational.ONE);
        loop = GivenLoop.at(instance, letter, gain);
    }

    private static boolean near(double value, double wanted) {
        return Math.abs(value - wanted) <= MEASURED * Math.abs(wanted);
    }

    private boolean is(String key, double measured) {
        return near(measured, instance.number(key).toDouble());
    }

    boolean gain(Value answer) {
        if (!instance.equal(answer, gain)) {
            return false;
        } else if (instance.has("pole")) {
            return near(Roots.size(gainAt(new TargetCheck(instance).z(), characteristics())), gain.toDouble());
        } else if (instance.has("zeta") || instance.has("overshoot")) {
            return hasDamping();
        } else if (instance.has("phase-margin")) {
            return hasPhaseMargin();
        } else if (instance.has("gain-margin")) {
            return hasGainMargin();
        }
        return AccuracyCheck.factor(instance, loop.open().reduced())
                .filter(factor -> near(factor.toDouble(), 1))
                .isPresent();
    }

    /** The characteristic polynomial is linear in the gain; these are its constant and its slope. */
    private Ratio characteristics() {
        Poly slope = GivenLoop.at(instance, letter, gain.plus(Rational.ONE))
                .characteristic()
                .minus(loop.characteristic());
        return new Ratio(loop.characteristic().minus(slope.times(gain)), slope).reduced();
    }

    private static Scalar gainAt(Scalar z, Ratio characteristics) {
        return characteristics.at(z).negate();
    }

    private boolean hasDamping() {
        Scalar direction = new TargetCheck(instance).direction();
        List<Root> poles = Roots.of(loop.characteristic());
        if (direction.isReal()) {
            return poles.stream()
                    .anyMatch(pole -> pole.multiplicity() > 1
                            && pole.value().isReal()
                            && pole.value().signum() >= 0);
        }
        double decay = direction.re().toDouble() / direction.im().toDouble();
        return poles.stream()
                        .map(Root::value)
                        .filter(z -> z.im().signum() > 0)
                        .anyMatch(z ->
                                near(StrictMath.log(Roots.size(z)) / Math.toRadians(NearnessCheck.degrees(z)), decay))
                && smallerGains(decay, 0).isEmpty();
    }

    private boolean hasPhaseMargin() {
        return new CircleCheck(loop.open())
                        .phaseMargin()
                        .filter(margin -> is("phase-margin", margin))
                        .isPresent()
                && smallerGains(0, instance.number("phase-margin").toDouble()).stream()
                        .allMatch(smaller -> new CircleCheck(loop.open()
                                                .times(NearnessCheck.number(smaller)
                                                        .over(gain)))
                                        .ofUnitSize()
                                        .size()
                                > 1);
    }

    private boolean hasGainMargin() {
        Predicate<Scalar> meets = factor -> new CircleCheck(loop.open().times(factor))
                .gainMargin()
                .filter(margin -> is("gain-margin", margin.toDouble()))
                .isPresent();
        return meets.test(Rational.ONE)
                && new CircleCheck(loop.open())
                        .real().stream()
                                .filter(CircleCheck.Spot::isNegative)
                                .map(spot -> spot.gain().over(instance.number("gain-margin")))
                                .filter(factor -> factor.toDouble() < 1 - MEASURED)
                                .noneMatch(meets);
    }

    /** Roughly the gains, below the answer, at which the loop lags 180° less a margin on z = e^((j + decay)θ). */
    private List<Double> smallerGains(double decay, double margin) {
        Ratio characteristics = ResponsePlotsCheck.inDecimals(characteristics());
        List<Complex> gains = IntStream.range(1, POINTS)
                .mapToObj(i -> new Complex(decay, 1)
                        .multiply(Math.PI * i * i / POINTS / POINTS)
                        .exp())
                .map(z -> Scalar.complex(NearnessCheck.number(z.getReal()), NearnessCheck.number(z.getImaginary())))
                .filter(z -> !characteristics.bottom().at(z).isZero())
                .map(z -> ((Numeric) gainAt(z, characteristics))
                        .toComplex()
                        .multiply(new Complex(0, Math.toRadians(margin)).exp()))
                .toList();
        return IntStream.range(1, gains.size())
                .filter(i -> gains.get(i - 1).getImaginary() * gains.get(i).getImaginary() < 0
                        && Math.max(
                                        Math.abs(gains.get(i - 1).getArgument()),
                                        Math.abs(gains.get(i).getArgument()))
                                < 0.5)
                .mapToObj(i -> Math.max(gains.get(i - 1).abs(), gains.get(i).abs()))
                .filter(size -> size < 0.9 * gain.toDouble())
                .toList();
    }

    boolean verdict(Value answer) {
        return answer.equals(Roots.verdict(loop.characteristic()));
    }

    boolean poles(Value answer) {
        return instance.areRoots(answer, loop.characteristic());
    }

    boolean locusPlot(Figure figure) {
        Ratio parts = characteristics();
        return NearnessCheck.marksLocus(
                figure, parts.inverse(), parts.top().plus(parts.bottom().times(gain)));
    }

    boolean plots(Figure figure) {
        Ratio reference = instance.has("Kv") || instance.has("ramp-error")
                ? ResponsePlotsCheck.ramp(instance.period())
                : ResponsePlotsCheck.step();
        Ratio controller = instance.has("controller")
                ? instance.with(letter, gain).ratio(instance.formula("controller"), "z")
                : Ratio.ONE;
        Ratio control = controller
                .times(typed ? Rational.ONE : gain)
                .times(new Ratio(loop.open().bottom(), loop.characteristic()))
                .times(reference);
        return ResponsePlotsCheck.ofSignals(
                figure,
                loop.closed().times(reference),
                instance.has("plant") ? List.of(control) : List.of(),
                instance.period());
    }
}
