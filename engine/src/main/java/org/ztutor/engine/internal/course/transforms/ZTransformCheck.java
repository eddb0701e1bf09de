package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Sets the series of the transform beside the samples of the typed signal. */
final class ZTransformCheck {
    private final Instance instance;
    private final GivenSignal signal;

    ZTransformCheck(Instance instance) {
        this.instance = instance;
        signal = GivenSignal.of(instance, instance.given("x"));
    }

    boolean transform(Value answer) {
        if (!Instance.isFinite(answer)) {
            return false;
        }
        Ratio transform = instance.ratio(Shapes.expr(answer).orElseThrow(), "z");
        int count = signal.order() + transform.bottom().degree() + 1;
        return transform.top().degree() <= transform.bottom().degree()
                && Roots.agree(Poly.rising(transform.series(count)), Poly.rising(signal.samples(count)));
    }

    /** The transform has passed by now, so its poles are the signal's. */
    boolean radius(Value answer) {
        Poly poles = instance.ratio(instance.answer("X").flatMap(Shapes::expr).orElseThrow(), "z")
                .reduced()
                .bottom();
        Scalar largest = Roots.of(poles).stream()
                .map(root -> root.value().absSquared())
                .max(Scalar::compare)
                .orElse(Rational.ZERO);
        return instance.equal(answer, Functions.sqrt(largest).approximate());
    }
}
