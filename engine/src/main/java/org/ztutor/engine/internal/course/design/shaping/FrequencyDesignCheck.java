package org.ztutor.engine.internal.course.design.shaping;

import java.util.Optional;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.course.design.performance.AccuracyCheck;
import org.ztutor.engine.internal.course.loops.CircleCheck;
import org.ztutor.engine.internal.course.loops.MarginsCheck;
import org.ztutor.engine.internal.course.loops.NearnessCheck;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.step.Value;

/** Measures the typed loop with and without the answered controller, which must do what its method promises. */
final class FrequencyDesignCheck {
    private static final double DEGREES = 1e-8;
    private static final int USUAL_ALLOWANCE = 5;

    private final Instance instance;
    private final CompensatedCheck loop;
    private final Ratio inW;
    private final Scalar gain;
    private final MarginsCheck achieved;

    FrequencyDesignCheck(Instance instance) {
        this.instance = instance;
        loop = new CompensatedCheck(instance);
        inW = loop.function("controller-w", "w");
        gain = AccuracyCheck.factor(instance, loop.before()).orElse(Rational.ONE);
        achieved = new MarginsCheck(instance, loop.after());
    }

    boolean gain(Value answer) {
        return NearnessCheck.is(instance, answer, Optional.of(gain), Value.NONE);
    }

    boolean inW(Value answer) {
        if (!Instance.isFinite(answer)
                || inW.top().degree() != inW.bottom().degree()
                || inW.top().degree() > 1
                || !NearnessCheck.near(inW.at(Rational.ZERO), gain, 0)) {
            return false;
        }
        double wanted = instance.number("phase-margin").toDouble();
        if (instance.has("crossover")) {
            Scalar value =
                    inW.at(instance.number("crossover").times(Surd.J)).times(plantAt(instance.number("crossover")));
            return isOne(value) && Math.abs(NearnessCheck.degrees(value.negate()) - wanted) < DEGREES;
        }
        Optional<Double> present = new CircleCheck(loop.before().times(gain)).phaseMargin();
        if (inW.top().degree() == 0) {
            return present.map(margin -> margin > wanted + givenAllowance().orElse((double) USUAL_ALLOWANCE) - DEGREES)
                    .orElse(true);
        }
        Scalar a = inW.top().coefficient(1).over(inW.top().coefficient(0));
        Scalar b = inW.bottom().coefficient(1).over(inW.bottom().coefficient(0));
        if (a.signum() <= 0 || b.signum() <= 0) {
            return false;
        } else if (instance.is("form", "lag")) {
            Scalar value = plantAt(a.inverse().times(10)).times(gain);
            return isOne(value.times(a).over(b)) && isAllowance(NearnessCheck.degrees(value.negate()) - wanted, wanted);
        }
        Scalar centre = Functions.sqrt(a.times(b).inverse()).approximate();
        Scalar lead = inW.at(centre.times(Surd.J));
        return isOne(lead.times(plantAt(centre)))
                && present.filter(
                                margin -> isAllowance(NearnessCheck.degrees(lead.over(gain)) + margin - wanted, wanted))
                        .isPresent();
    }

    private Optional<Double> givenAllowance() {
        return instance.has("allowance")
                ? Optional.of(instance.number("allowance").toDouble())
                : Optional.empty();
    }

    /** The given one, or else a multiple of 5° with which the margin is met. */
    private boolean isAllowance(double used, double wanted) {
        return givenAllowance()
                .map(given -> Math.abs(used - given) < DEGREES)
                .orElseGet(() -> used > DEGREES
                        && Math.abs(Math.IEEEremainder(used, USUAL_ALLOWANCE)) < DEGREES
                        && new CircleCheck(loop.after())
                                .phaseMargin()
                                .filter(margin -> margin < wanted - DEGREES)
                                .isEmpty());
    }

    private Scalar plantAt(Scalar nu) {
        Scalar half = nu.times(Surd.J).times(instance.period()).times(Rational.HALF);
        return loop.before().at(Rational.ONE.plus(half).over(Rational.ONE.minus(half)));
    }

    private static boolean isOne(Scalar value) {
        return NearnessCheck.near(value.absSquared(), Rational.ONE, 0);
    }

    boolean controller(Value answer) {
        Ratio map = new Ratio(
                Poly.withRoot(Rational.ONE).times(Scalar.of(2)),
                Poly.withRoot(Scalar.of(-1)).times(instance.period()));
        return Instance.isFinite(answer) && loop.stage().sameAs(inW.at(map));
    }

    boolean phaseMargin(Value answer) {
        return achieved.phaseMargin(answer);
    }

    boolean gainMargin(Value answer) {
        return achieved.gainMargin(answer);
    }

    boolean plotBefore(Figure figure) {
        return new MarginsCheck(instance, loop.before().times(gain)).bodePlot(figure);
    }

    boolean plotAfter(Figure figure) {
        return achieved.bodePlot(figure);
    }

    boolean responsePlots(Figure figure) {
        return loop.responsePlots(figure);
    }
}
