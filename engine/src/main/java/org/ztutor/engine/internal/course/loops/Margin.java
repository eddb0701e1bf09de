package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;

/** A gain margin as a ratio, or a phase margin in degrees, and the crossover at which it is measured. */
public record Margin(CirclePoint at, Scalar value) {
    static Margin ofGain(Crossing crossover) {
        return new Margin(crossover.at(), crossover.criticalGain());
    }

    /** The angle from -1 to the point, so that a lag past 180° gives a negative margin. */
    static Margin ofPhase(Crossing crossover) {
        return new Margin(
                crossover.at(), LoopFacts.angleInDegrees(crossover.value().negate()));
    }

    /** The one whose factor, up or down, is smallest; of equals, that at the lowest frequency. */
    static Optional<Margin> nearestGain(List<Margin> margins) {
        return nearest(margins, ratio -> ratio.compare(Rational.ONE) < 0 ? ratio.inverse() : ratio);
    }

    static Optional<Margin> nearestPhase(List<Margin> margins) {
        return nearest(margins, Scalar::abs);
    }

    private static Optional<Margin> nearest(List<Margin> margins, UnaryOperator<Scalar> distance) {
        return margins.stream()
                .reduce((best, next) ->
                        distance.apply(next.value).compare(distance.apply(best.value)) < 0 ? next : best);
    }

    /** The real frequency, in rad/s. */
    public Scalar frequency(Scalar period) {
        return at.angle().over(period).approximate();
    }

    /** The gain margin that counts, found without any working. */
    public static Optional<Margin> gainOf(CircleResponse response) {
        return nearestGain(
                response.phaseCrossovers().stream().map(Margin::ofGain).toList());
    }

    /** The phase margin that counts, found without any working. */
    public static Optional<Margin> phaseOf(CircleResponse response) {
        return nearestPhase(
                response.gainCrossovers().stream().map(Margin::ofPhase).toList());
    }

    public static Answer gainAnswer(Optional<Margin> margin) {
        return Answer.of(
                "gain-margin",
                word("gain-margin"),
                margin.map(found -> found.value().toExpr()).orElse(Expr.Constant.INFINITY));
    }

    public static Answer phaseAnswer(Optional<Margin> margin) {
        return Answer.of(
                "phase-margin",
                word("phase-margin"),
                margin.map(found -> LoopFacts.degrees(found.value())).orElse(Expr.Constant.INFINITY));
    }

    /** The boxed line for a margin that has no crossover. */
    public static Line unbounded(Expr label) {
        return Line.equal(Witness.of(label, Expr.Constant.INFINITY), Expr.Constant.INFINITY)
                .box();
    }
}
