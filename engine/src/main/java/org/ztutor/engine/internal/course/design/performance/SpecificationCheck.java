package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.course.loops.NearnessCheck;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Holds the answers against the wanted pole, and maps the outline of the region back to s. */
final class SpecificationCheck {
    private static final double DRAWN = 1e-6;
    private final Instance instance;
    private final TargetCheck target;
    private final Scalar s;
    private final Scalar natural;

    SpecificationCheck(Instance instance) {
        this.instance = instance;
        target = new TargetCheck(instance);
        s = target.s();
        natural = s.abs().approximate();
    }

    boolean damping(Value answer) {
        return instance.equal(answer, s.re().negate().over(natural));
    }

    boolean naturalFrequency(Value answer) {
        return instance.equal(answer, natural);
    }

    boolean poleInS(Value answer) {
        return instance.equal(answer, s);
    }

    boolean poleInZ(Value answer) {
        return instance.equal(answer, target.z());
    }

    boolean periods(Value answer) {
        return answer instanceof Value.Range range
                && range.intervals().size() == 1
                && instance.equal(
                        range.intervals().get(0).low(), natural.times(5).inverse())
                && instance.equal(range.intervals().get(0).high(), Scalar.of(3).over(natural.times(5)));
    }

    boolean region(Figure figure) {
        List<Point> crosses = Marked.markers(figure, Plot.Shape.CROSS);
        List<Scalar> poles =
                Stream.of(target.z(), target.z().conjugate()).distinct().toList();
        return NearnessCheck.matched(crosses, poles, Marked::near)
                && Marked.marks(figure, Plot.Region.class).stream()
                        .flatMap(region -> region.outline().stream())
                        .allMatch(this::isOnTheEdge);
    }

    /** Whether a point meets both limits, and one of them with nothing to spare. */
    private boolean isOnTheEdge(Point z) {
        double radius = StrictMath.hypot(z.x(), z.y());
        if (radius < 1e-200) {
            return true;
        }
        double period = instance.period().toDouble();
        double decay = -StrictMath.log(radius) / period;
        double swing = Math.abs(StrictMath.atan2(z.y(), z.x())) / period;
        double size = StrictMath.hypot(decay, swing);
        double speed = instance.has("settling-time")
                ? decay / -s.re().toDouble()
                : instance.has("peak-time") ? swing / s.im().toDouble() : size / natural.toDouble();
        return Math.abs(Math.min(speed, decay / size * natural.toDouble() / -s.re().toDouble()) - 1) < DRAWN;
    }
}
