package org.ztutor.engine.internal.course.sampling;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Puts the pole in s back into what was typed, and holds the other answers against that pole. */
final class PoleMappingCheck {
    private final Instance instance;
    private final Scalar s;
    private final Scalar z;

    PoleMappingCheck(Instance instance) {
        this.instance = instance;
        s = instance.answer("s")
                .filter(Instance::isFinite)
                .map(answer -> instance.numbers(answer).get(0))
                .orElse(Rational.ZERO);
        z = Functions.exp(s.times(instance.period())).approximate();
    }

    /** Of a pair, the upper one. */
    private Scalar typed(String key) {
        return Collections.max(
                instance.numbers(instance.given(key)), (one, other) -> one.im().compare(other.im()));
    }

    boolean poleInS(Value answer) {
        if (!instance.equal(answer, s)) {
            return false;
        } else if (instance.has("s")) {
            return instance.equal(answer, typed("s"));
        } else if (instance.has("z")) {
            Scalar halfTurns = s.im().times(instance.period()).over(Scalar.pi()).approximate();
            return instance.equal(z.toExpr(), typed("z"))
                    && (!Shapes.symbols(instance.given("z")).isEmpty()
                            || (halfTurns.compare(Scalar.of(-1)) > 0 && halfTurns.compare(Rational.ONE) <= 0));
        }
        // A root of s² + 2ζωs + ω², on the upper or the right side of the middle of the two.
        Scalar natural = instance.number("wn");
        Scalar offset = s.plus(instance.number("zeta").times(natural));
        return instance.equal(
                        s.times(offset.times(2).minus(s)).toExpr(),
                        natural.pow(2).negate())
                && (offset.isReal() ? offset : offset.im()).signum() >= 0;
    }

    boolean poleInZ(Value answer) {
        return instance.equal(answer, z);
    }

    boolean radius(Value answer) {
        return instance.equal(answer, z.abs().approximate());
    }

    boolean angle(Value answer) {
        return instance.equal(answer, s.im().times(instance.period()));
    }

    boolean damping(Value answer) {
        return instance.has("zeta")
                ? instance.equal(answer, instance.number("zeta"))
                : instance.equal(
                        answer,
                        s.isZero()
                                ? Optional.empty()
                                : Optional.of(s.re().negate().over(s.abs().approximate())));
    }

    boolean naturalFrequency(Value answer) {
        return instance.equal(
                answer, instance.has("zeta") ? instance.number("wn") : s.abs().approximate());
    }

    boolean poleMap(Figure figure) {
        List<Point> drawn = Marked.markers(figure, Plot.Shape.CROSS);
        return drawn.size() == (z.isReal() ? 1 : 2)
                && Stream.of(z, z.conjugate())
                        .allMatch(pole -> drawn.stream().anyMatch(point -> Marked.near(point, pole)));
    }
}
