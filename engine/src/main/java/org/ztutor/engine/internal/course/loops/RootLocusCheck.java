package org.ztutor.engine.internal.course.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.stability.StableGainsCheck;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Closes the typed loop at two gains, which gives A + KB, and finds all of its repeated roots and its roots on the circle. */
final class RootLocusCheck {
    /** A gain that no problem is likely to single out. */
    private static final Scalar TRIAL = Scalar.of(1013, 1009);

    /** Several modes that die out within a sample leave poles this near to 0, which rounding cannot tell apart. */
    private static final double BLURRED = 1e-10;

    private final Instance instance;
    private final String gain;
    private final Ratio whole;
    private final Ratio moving;
    private final double blur;
    private final List<Meeting> breaks = new ArrayList<>();
    private final List<Meeting> crossings = new ArrayList<>();

    /** Where a branch meets another, or the circle. */
    private record Meeting(Scalar z, Scalar gain) {}

    RootLocusCheck(Instance instance) {
        this.instance = instance;
        gain = instance.answer("range").orElse(Value.NONE) instanceof Value.Range range
                ? range.variable().name()
                : "K";
        Ratio once = openAt(TRIAL);
        Ratio twice = openAt(TRIAL.times(2));
        Poly topRise = twice.top().minus(once.top());
        Poly bottomRise = twice.bottom().minus(once.bottom());
        whole = new Ratio(
                topRise.plus(bottomRise).times(TRIAL.inverse()),
                once.top().minus(topRise).plus(once.bottom().minus(bottomRise)));
        moving = whole.reduced();
        blur = whole.bottom().isExact() && whole.top().isExact() ? NearnessCheck.NOISE : BLURRED;
        for (Root root : Roots.of(stationary())) {
            Scalar z = NearnessCheck.isReal(root.value()) ? root.value().re() : root.value();
            Scalar value = Roots.size(z) < blur && moving.top().at(z).isZero()
                    ? Rational.ZERO
                    : moving.inverse().at(z).negate();
            if (NearnessCheck.isReal(value) && value.re().signum() > 0) {
                breaks.add(new Meeting(z, value.re()));
            }
        }
        new CircleCheck(moving)
                .real().stream().filter(CircleCheck.Spot::isNegative).forEach(spot -> Stream.of(
                                spot.z(), spot.z().conjugate())
                        .forEach(z -> crossings.add(new Meeting(z, spot.gain()))));
    }

    private Ratio openAt(Scalar value) {
        Ratio open = GivenLoop.at(instance, gain, value).open();
        return new Ratio(
                open.top().times(open.bottom().lead().inverse()), open.bottom().monic());
    }

    /** The numerator of dK/dz, without the roots that it has at repeated poles and zeros. */
    private Poly stationary() {
        Ratio poles = new Ratio(moving.bottom().derivative(), moving.bottom()).reduced();
        Ratio zeros = new Ratio(moving.top().derivative(), moving.top()).reduced();
        return poles.plus(zeros.times(Scalar.of(-1))).top();
    }

    boolean breakPoints(Value answer) {
        return lists(
                answer, breaks.stream().map(Meeting::z).filter(Scalar::isReal).toList(), blur);
    }

    boolean criticalGains(Value answer) {
        return lists(answer, crossings.stream().map(Meeting::gain).toList(), 0);
    }

    /** Whether an answer holds each value once, and no other. Those below the floor cannot be vouched for. */
    private boolean lists(Value answer, List<Scalar> expected, double floor) {
        if (!(answer instanceof Value.Unordered listed)
                || !listed.items().stream().allMatch(Instance::isFinite)) {
            return false;
        }
        List<Scalar> values = instance.numbers(answer);
        BiPredicate<Scalar, Scalar> same = (one, other) -> NearnessCheck.near(one, other, floor);
        Predicate<Scalar> clear = value -> floor <= NearnessCheck.NOISE || Roots.size(value) > floor;
        return Set.copyOf(listed.items()).size() == values.size()
                && NearnessCheck.among(values.stream().filter(clear).toList(), expected, same)
                && NearnessCheck.among(expected.stream().filter(clear).toList(), values, same);
    }

    boolean range(Value answer) {
        return answer instanceof Value.Range && new StableGainsCheck(instance, gain).isPositiveRange(answer);
    }

    boolean locusPlot(Figure figure) {
        return NearnessCheck.marksRoots(figure, whole)
                && marks(figure, Plot.Shape.DIAMOND, breaks)
                && marks(figure, Plot.Shape.SQUARE, crossings);
    }

    private boolean marks(Figure figure, Plot.Shape shape, List<Meeting> meetings) {
        return NearnessCheck.matched(
                NearnessCheck.markers(figure, shape).stream()
                        .filter(marker ->
                                StrictMath.hypot(marker.at().x(), marker.at().y()) > blur)
                        .toList(),
                meetings.stream()
                        .filter(meeting -> Roots.size(meeting.z()) > blur)
                        .toList(),
                (marker, meeting) -> NearnessCheck.isAt(marker.at(), meeting.z())
                        && NearnessCheck.reads(instance, marker.label(), meeting.gain()));
    }
}
