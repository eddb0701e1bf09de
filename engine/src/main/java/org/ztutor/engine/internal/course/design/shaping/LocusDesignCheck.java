package org.ztutor.engine.internal.course.design.shaping;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.design.performance.TargetCheck;
import org.ztutor.engine.internal.course.loops.NearnessCheck;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Closes the typed loop round the answered controller, which must have its form and put a pole at the target. */
final class LocusDesignCheck {
    private static final double DRAWN = 1e-6;

    private final Instance instance;
    private final CompensatedCheck loop;
    private final boolean aimed;
    private final Scalar target;

    LocusDesignCheck(Instance instance) {
        this.instance = instance;
        loop = new CompensatedCheck(instance);
        aimed = Stream.of("pole", "zeta", "overshoot").anyMatch(instance::has);
        target = aimed
                ? new TargetCheck(instance).z()
                : roots(loop.before().bottom().plus(loop.before().top()))
                        .filter(root -> root.im().toDouble() > -NearnessCheck.NOISE)
                        .max(Comparator.comparing(this::isClearOfZeros).thenComparingDouble(Roots::size))
                        .orElseThrow();
    }

    private boolean isClearOfZeros(Scalar pole) {
        return roots(loop.before().top())
                .noneMatch(zero -> Roots.size(zero.minus(pole)) < 0.3 * Roots.size(pole.minus(Rational.ONE)));
    }

    private static Stream<Scalar> roots(Poly poly) {
        return Roots.of(poly).stream().map(Root::value);
    }

    boolean angle(Value answer) {
        double expected =
                NearnessCheck.degrees(loop.before().at(target).inverse().negate());
        return Instance.isFinite(answer)
                && Math.abs(Math.IEEEremainder(instance.numbers(answer).get(0).toDouble() - expected, 360)) < 1e-9;
    }

    boolean controller(Value answer) {
        Ratio stage = loop.stage();
        if (!Instance.isFinite(answer)) {
            return false;
        } else if (instance.is("form", "lag")) {
            return stage.sameAs(lag());
        }
        return NearnessCheck.near(stage.times(loop.before()).at(target), Scalar.of(-1), 0) && hasForm(stage);
    }

    /** The target is two real conditions, so a form with three numbers needs one more. */
    private boolean hasForm(Ratio stage) {
        if (instance.is("form", "lead")) {
            return stage.top().degree() == stage.bottom().degree()
                    && (stage.top().degree() == 0
                            || (stage.top().degree() == 1
                                    && spareZero()
                                            .map(zero -> isRoot(zero, stage.top()))
                                            .orElseGet(() -> isBisected(stage))));
        }
        Poly poles = (instance.is("form", "pi") ? Poly.ONE : Poly.X)
                .times(instance.is("form", "pd") ? Poly.ONE : Poly.withRoot(Rational.ONE));
        Ratio zeros = stage.times(new Ratio(poles, Poly.ONE)).reduced();
        Poly above = zeros.top();
        return zeros.bottom().degree() == 0
                && above.degree() == poles.degree()
                && (above.degree() == 1
                        || spareZero()
                                .map(zero -> isRoot(zero, above))
                                .orElseGet(() -> isRoot(
                                        above.coefficient(1).over(above.lead().times(-2)), above)));
    }

    private Optional<Scalar> spareZero() {
        return instance.has("zero")
                ? Optional.of(instance.number("zero"))
                : roots(loop.before().bottom())
                        .filter(root -> NearnessCheck.isReal(root) && Roots.side(root) < 0)
                        .map(Scalar::re)
                        .max(Scalar::compare);
    }

    private static boolean isRoot(Scalar value, Poly poly) {
        return Roots.size(poly.at(value).over(poly.lead())) < 1e-20;
    }

    /** The angles of the zero and of the pole add up to that of z = 1. */
    private boolean isBisected(Ratio stage) {
        return NearnessCheck.isReal(
                stage.top().at(target).times(stage.bottom().at(target)).over(target.minus(Rational.ONE)));
    }

    private Ratio lag() {
        Scalar gap = instance.has("zero")
                ? Rational.ONE.minus(instance.number("zero"))
                : Rational.ONE.minus(target.re()).times(Scalar.of(1, 10));
        Scalar gain = aimed ? loop.before().at(target).abs().approximate().inverse() : Rational.ONE;
        Poly atOne = Poly.withRoot(Rational.ONE);
        return new Ratio(
                atOne.plus(Poly.of(gap)).times(gain), atOne.plus(Poly.of(gap.over(instance.number("factor")))));
    }

    boolean poles(Value answer) {
        return instance.areRoots(answer, loop.characteristic());
    }

    boolean anglePlot(Figure figure) {
        List<Point> aims = Marked.markers(figure, Plot.Shape.DIAMOND);
        List<Plot.Angle> arcs = Marked.marks(figure, Plot.Angle.class);
        List<Scalar> roots = Stream.concat(
                        roots(loop.before().top()), roots(loop.before().bottom()))
                .toList();
        return aims.size() == 1
                && NearnessCheck.isAt(aims.get(0), target)
                && NearnessCheck.marksRoots(figure, loop.before())
                && NearnessCheck.matched(
                        arcs,
                        roots,
                        (arc, root) -> Math.abs(Math.IEEEremainder(
                                        arc.degrees() - NearnessCheck.degrees(target.minus(root)), 360))
                                < DRAWN)
                && arcs.stream()
                        .allMatch(arc -> pointsAt(arc, aims.get(0))
                                && NearnessCheck.reads(instance, arc.label(), NearnessCheck.number(arc.degrees())));
    }

    private static boolean pointsAt(Plot.Angle arc, Point aim) {
        return Math.abs(Math.IEEEremainder(
                        Math.toDegrees(StrictMath.atan2(
                                        aim.y() - arc.at().y(),
                                        aim.x() - arc.at().x()))
                                - arc.degrees(),
                        360))
                < DRAWN;
    }

    boolean locusPlot(Figure figure) {
        return NearnessCheck.marksLocus(figure, loop.after(), loop.characteristic())
                && NearnessCheck.matched(Marked.markers(figure, Plot.Shape.NONE), List.of(target), NearnessCheck::isAt);
    }

    boolean responsePlots(Figure figure) {
        return loop.responsePlots(figure);
    }
}
