package org.ztutor.engine.internal.course.design.performance;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The wanted pole, from the decay rate and the damped frequency that the givens fix. */
public final class TargetCheck {
    private final Instance instance;

    public TargetCheck(Instance instance) {
        this.instance = instance;
    }

    /** The upper pole in z. */
    public Scalar z() {
        if (!instance.has("pole")) {
            return Functions.exp(s().times(instance.period())).approximate();
        }
        Scalar typed = instance.numbers(instance.given("pole")).get(0);
        return typed.im().signum() < 0 ? typed.conjugate() : typed;
    }

    /** The upper pole in s. */
    public Scalar s() {
        if (instance.has("pole")) {
            return Functions.ln(z()).over(instance.period()).approximate();
        }
        Scalar direction = direction();
        Scalar pi = Scalar.pi().approximate();
        if (instance.has("peak-time")) {
            return direction.times(pi.over(instance.number("peak-time")).over(direction.im()));
        } else if (instance.has("settling-time")) {
            double band = instance.has("band") ? instance.number("band").toDouble() : 2;
            Scalar constants = Scalar.of(band == 5 ? 30 : band == 2 ? 40 : 46, 10);
            return direction.times(constants
                    .over(instance.number("settling-time"))
                    .over(direction.re().negate()));
        }
        Scalar natural =
                instance.has("wn") ? instance.number("wn") : Scalar.of(18, 10).over(instance.number("rise-time"));
        return direction.times(natural.over(direction.abs().approximate()));
    }

    /** A point on the ray of the wanted damping. In half a period, the response decays to the overshoot. */
    Scalar direction() {
        if (instance.has("zeta")) {
            Scalar zeta = instance.number("zeta");
            return Scalar.complex(
                    zeta.negate(),
                    Functions.sqrt(Rational.ONE.minus(zeta.pow(2))).approximate());
        }
        Scalar share = instance.number("overshoot").over(Scalar.of(100));
        return share.isZero()
                ? Scalar.of(-1)
                : Scalar.complex(Functions.ln(share).approximate(), Scalar.pi().approximate());
    }
}
