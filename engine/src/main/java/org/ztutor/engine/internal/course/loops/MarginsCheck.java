package org.ztutor.engine.internal.course.loops;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Finds every crossover of the typed loop, and among them those nearest to instability. */
public final class MarginsCheck {
    private static final double TIED = 1e-12;

    private final Instance instance;
    private final Ratio open;
    private final CircleCheck circle;
    private final Optional<CircleCheck.Spot> phaseCrossover;
    private final Optional<CircleCheck.Spot> gainCrossover;

    MarginsCheck(Instance instance) {
        this(instance, GivenLoop.of(instance).open());
    }

    public MarginsCheck(Instance instance, Ratio open) {
        this.instance = instance;
        this.open = open;
        circle = new CircleCheck(open);
        phaseCrossover = nearest(circle.phaseCrossovers(), MarginsCheck::decibels, "phase-crossover");
        gainCrossover = nearest(circle.ofUnitSize(), MarginsCheck::degrees, "gain-crossover");
    }

    /** Of several that are equally near, the one at the frequency that was answered. */
    private Optional<CircleCheck.Spot> nearest(
            List<CircleCheck.Spot> spots, ToDoubleFunction<CircleCheck.Spot> margin, String frequency) {
        double least = spots.stream().mapToDouble(margin).map(Math::abs).min().orElse(0);
        Value answered = instance.answer(frequency).orElse(Value.NONE);
        return spots.stream()
                .filter(spot -> Math.abs(margin.applyAsDouble(spot)) <= least * (1 + TIED) + NearnessCheck.NOISE)
                .min(Comparator.comparing(spot -> !isFrequency(answered, Optional.of(spot))));
    }

    private static double decibels(CircleCheck.Spot spot) {
        return Functions.log10(spot.gain()).approximate().times(20).toDouble();
    }

    private static double degrees(CircleCheck.Spot spot) {
        return NearnessCheck.degrees(spot.value().negate());
    }

    private boolean isFrequency(Value answer, Optional<CircleCheck.Spot> crossover) {
        return NearnessCheck.is(
                instance,
                answer,
                crossover.map(spot -> NearnessCheck.number(spot.angle()).over(instance.period())),
                Value.NONE);
    }

    private boolean isMargin(Value answer, Optional<Scalar> expected) {
        return NearnessCheck.is(instance, answer, expected, NearnessCheck.infinite());
    }

    boolean inW(Value answer) {
        Poly scaled = Poly.X.times(instance.period().times(Rational.HALF));
        return instance.isFunction(answer, "w", circle.inW().at(new Ratio(scaled, Poly.ONE)));
    }

    public boolean gainMargin(Value answer) {
        return isMargin(answer, phaseCrossover.map(CircleCheck.Spot::gain));
    }

    boolean gainMarginDb(Value answer) {
        return isMargin(answer, phaseCrossover.map(MarginsCheck::decibels).map(NearnessCheck::number));
    }

    boolean phaseCrossover(Value answer) {
        return isFrequency(answer, phaseCrossover);
    }

    public boolean phaseMargin(Value answer) {
        return isMargin(answer, gainCrossover.map(MarginsCheck::degrees).map(NearnessCheck::number));
    }

    boolean gainCrossover(Value answer) {
        return isFrequency(answer, gainCrossover);
    }

    boolean verdict(Value answer) {
        return answer.equals(Roots.verdict(open.bottom().plus(open.top())));
    }

    public boolean bodePlot(Figure figure) {
        List<Plot> plots = Marked.plots(figure);
        return plots.size() == 2
                && hasDots(plots.get(0), circle::hasDecibels)
                && hasDots(plots.get(1), circle::hasPhase)
                && hasGap(
                        plots.get(0),
                        phaseCrossover,
                        MarginsCheck::decibels,
                        gap -> gap.to().y() == 0)
                && hasGap(
                        plots.get(1),
                        gainCrossover,
                        MarginsCheck::degrees,
                        gap -> Math.IEEEremainder(gap.from().y() - 180, 360) == 0);
    }

    private boolean hasDots(Plot plot, BiPredicate<Double, Double> onCurve) {
        List<Point> dots = Marked.markers(plot, Plot.Shape.DOT);
        return NearnessCheck.matched(
                        dots,
                        Stream.concat(phaseCrossover.stream(), gainCrossover.stream())
                                .toList(),
                        (dot, spot) -> standsAt(plot, dot, spot))
                && dots.stream()
                        .allMatch(dot -> onCurve.test(
                                2 * StrictMath.atan(dot.x() * instance.period().toDouble() / 2), dot.y()));
    }

    /** A crossover at ν = 0 or ∞ is drawn at the edge of the logarithmic axis. */
    private boolean standsAt(Plot plot, Point mark, CircleCheck.Spot spot) {
        Plot.Range axis = Objects.requireNonNull(plot.x().range());
        if (spot.z().isReal()) {
            return spot.nu() < 1 ? mark.x() < 2 * axis.low() : mark.x() > axis.high() / 2;
        }
        return Marked.near(mark.x(), 2 * spot.nu() / instance.period().toDouble());
    }

    private boolean hasGap(
            Plot plot,
            Optional<CircleCheck.Spot> crossover,
            ToDoubleFunction<CircleCheck.Spot> margin,
            Predicate<Plot.Gap> anchored) {
        return NearnessCheck.matched(
                Marked.marks(plot, Plot.Gap.class),
                crossover.stream().toList(),
                (gap, spot) -> anchored.test(gap)
                        && standsAt(plot, gap.from(), spot)
                        && gap.to().x() == gap.from().x()
                        && Math.abs(gap.to().y() - gap.from().y() - margin.applyAsDouble(spot)) < 1e-6
                        && NearnessCheck.reads(
                                instance, gap.label(), NearnessCheck.number(margin.applyAsDouble(spot))));
    }
}
