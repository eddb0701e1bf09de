package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A student's controller in the loop of the problem. Nothing is cancelled.
 *
 * @param plant from u to what is measured, in z
 */
public record Candidate(RationalFunction controller, RationalFunction plant, Scalar period) {
    /** How far three digits can move a root that is meant to be at 0 or 1. */
    private static final double ROUNDED = 0.006;

    public RationalFunction open() {
        return controller.times(plant);
    }

    public Poly characteristic() {
        return open().bottom().plus(open().top());
    }

    public List<Scalar> poles() {
        return roots(characteristic());
    }

    /** From the reference to what is measured. */
    public RationalFunction closed() {
        return RationalFunction.of(open().top(), characteristic());
    }

    /** Whether the controller has so many zeros, and so many poles. */
    public boolean hasDegrees(int zeros, int poles) {
        return controller.top().degree() == zeros && controller.bottom().degree() == poles;
    }

    public boolean hasControllerPoleAt(int place) {
        return isAmong(Scalar.of(place), controller.bottom());
    }

    /** Whether the controller has a zero on a pole of the plant, or a pole on a zero, that is not inside the circle. */
    boolean cancelsOutside() {
        return roots(plant.bottom()).stream().anyMatch(pole -> Poles.side(pole) >= 0 && isAmong(pole, controller.top()))
                || roots(plant.top()).stream()
                        .anyMatch(zero -> Poles.side(zero) >= 0 && isAmong(zero, controller.bottom()));
    }

    /** With a pole that rounding has moved off z = 1 put back. */
    Candidate integrating() {
        Poly below = controller.bottom();
        return hasControllerPoleAt(1)
                ? new Candidate(
                        RationalFunction.of(controller.top(), below.minus(Poly.of(below.at(Rational.ONE)))),
                        plant,
                        period)
                : this;
    }

    private static boolean isAmong(Scalar value, Poly poly) {
        return roots(poly).stream()
                .anyMatch(root ->
                        Score.distance(root, value) <= ROUNDED * Math.max(1, Score.distance(value, Rational.ZERO)));
    }

    static List<Scalar> roots(Poly poly) {
        return poly.degree() < 1 ? List.of() : Root.values(Factoring.roots(poly));
    }
}
