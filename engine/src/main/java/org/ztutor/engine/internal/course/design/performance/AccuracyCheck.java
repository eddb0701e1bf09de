package org.ztutor.engine.internal.course.design.performance;

import java.util.Optional;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The gain that the typed error or error constant needs, from the derivatives of the typed loop at z = 1. */
public final class AccuracyCheck {
    private AccuracyCheck() {}

    /** What the loop must be multiplied by; empty if no accuracy is asked for. */
    public static Optional<Scalar> factor(Instance instance, Ratio open) {
        Scalar above = open.top().at(Rational.ONE);
        Poly below = open.bottom();
        Scalar period = instance.period();
        return given(instance, "Kp")
                .or(() -> given(instance, "step-error")
                        .map(error -> error.inverse().minus(Rational.ONE)))
                .map(position -> position.times(below.at(Rational.ONE)))
                .or(() -> given(instance, "Kv")
                        .or(() -> given(instance, "ramp-error").map(Scalar::inverse))
                        .map(velocity ->
                                velocity.times(period).times(below.derivative().at(Rational.ONE))))
                .or(() -> given(instance, "Ka").map(acceleration -> acceleration
                        .times(period.pow(2))
                        .times(below.derivative().derivative().at(Rational.ONE))
                        .times(Rational.HALF)))
                .map(needed -> needed.over(above));
    }

    private static Optional<Scalar> given(Instance instance, String key) {
        return Optional.of(key).filter(instance::has).map(instance::number);
    }
}
