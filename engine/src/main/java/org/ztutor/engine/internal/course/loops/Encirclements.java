package org.ztutor.engine.internal.course.loops;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;

/**
 * Counts how often the Nyquist curve goes clockwise round -1, by its crossings of the real axis to the left of that
 * point. The contour runs anticlockwise round the unit circle, and passes outside each pole that lies on it.
 */
final class Encirclements {
    private final CircleResponse response;
    private final List<CirclePoint> cuts = new ArrayList<>();
    private final List<Integer> sides = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    /** A point left of -1 where the curve meets the axis: 1 going up, -1 going down, 0 if it only touches. */
    record Passage(Crossing crossing, int direction) {}

    /**
     * The clockwise arc at infinity that is the image of the detour round a pole.
     *
     * @param start the direction in which the curve arrives, in degrees
     * @param crossings how often the arc crosses the negative real axis
     */
    record Arc(CirclePoint at, int order, Scalar start, int crossings) {}

    Encirclements(CircleResponse response, List<Crossing> realPoints) {
        this.response = response;
        List<Root> poles = Factoring.roots(response.inZ().denominator()).stream()
                .filter(root ->
                        Poles.side(root.value()) == 0 && root.value().im().signum() >= 0)
                .toList();
        realPoints.forEach(crossing -> cuts.add(crossing.at()));
        poles.forEach(pole -> cuts.add(CirclePoint.of(pole.value(), response.scale())));
        cuts.sort(CirclePoint::compare);
        List<Scalar> finite = cuts.subList(0, cuts.size() - 1).stream()
                .map(CirclePoint::finiteSquare)
                .toList();
        // A curve that lies in the real axis is taken to run just above it, which changes no count.
        Intervals.samplePoints(finite).stream()
                .skip(1)
                .forEach(square -> sides.add(
                        response.isAlwaysReal()
                                ? 1
                                : response.imaginary().at(square).signum()));
        for (Crossing crossing : realPoints) {
            if (crossing.value().compare(Scalar.of(-1)) < 0) {
                passages.add(new Passage(crossing, (after(crossing.at()) - before(crossing.at())) / 2));
            }
        }
        poles.forEach(pole -> arcs.add(arc(pole)));
        arcs.sort((a, b) -> a.at().compare(b.at()));
    }

    int before(CirclePoint point) {
        return point.isStart() ? -after(point) : sides.get(cuts.indexOf(point) - 1);
    }

    int after(CirclePoint point) {
        return point.isEnd() ? -before(point) : sides.get(cuts.indexOf(point));
    }

    private Arc arc(Root pole) {
        CirclePoint point = CirclePoint.of(pole.value(), response.scale());
        int order = pole.multiplicity();
        Scalar z = pole.value();
        Scalar rest = response.inZ().bottom().over(Poly.withRoot(z).pow(order)).at(z);
        // Just before the pole p, z - p points along -jp.
        Scalar direction = response.inZ()
                .top()
                .at(z)
                .over(rest)
                .over(z.times(Surd.J).negate().pow(order));
        int axisCrossings = order;
        if (direction.isReal()) {
            // Both ends of the arc lie beside the axis, and each crosses it only if it lies on the far side.
            int first = direction.signum();
            int last = order % 2 == 0 ? first : -first;
            axisCrossings = order - 1 + (first * before(point) > 0 ? 1 : 0) + (last * after(point) < 0 ? 1 : 0);
        }
        // Clockwise from above the axis, the positive half is met first.
        return new Arc(
                point, order, LoopFacts.angleInDegrees(direction), (axisCrossings + (before(point) > 0 ? 0 : 1)) / 2);
    }

    /** The points where the curve meets the real axis or runs to infinity, from z = 1 to z = -1. */
    List<CirclePoint> cuts() {
        return cuts;
    }

    /** Between each two cuts, 1 if the curve is above the axis and -1 if below. */
    List<Integer> sides() {
        return sides;
    }

    List<Passage> passages() {
        return passages;
    }

    List<Arc> arcs() {
        return arcs;
    }

    /** What a point adds with its mirror image, if it has one. */
    static int withMirror(CirclePoint point, int count) {
        return point.isBetween() ? 2 * count : count;
    }

    int total() {
        return passages.stream()
                        .mapToInt(passage -> withMirror(passage.crossing().at(), passage.direction()))
                        .sum()
                + arcs.stream()
                        .mapToInt(arc -> withMirror(arc.at(), arc.crossings()))
                        .sum();
    }
}
