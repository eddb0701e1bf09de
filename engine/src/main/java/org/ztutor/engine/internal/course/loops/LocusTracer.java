package org.ztutor.engine.internal.course.loops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.internal.mathematics.algebra.Interruption;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

/**
 * Follows the branches of a root locus in double precision, for drawing. The polynomial is kept in its factors, since
 * multiplied out it would lose poles that fast sampling has crowded together.
 */
final class LocusTracer {
    private static final int MOST_TRIES = 4000;
    private static final int MOST_SWEEPS = 60;
    private static final double STEPS_ACROSS = 90;
    private static final double SMALLEST_STEP = 1e-9;

    private final List<Complex> poles;
    private final List<Complex> zeros;
    private final double lead;
    private final Complex centre;
    private final double span;

    /** The closed-loop poles at one gain, each in the place of its branch. */
    record Stop(double gain, List<Complex> roots) {}

    LocusTracer(RationalFunction function, PlaneWindow window) {
        poles = LoopFacts.roots(function.denominator()).stream()
                .map(LoopFacts::rough)
                .toList();
        zeros = LoopFacts.roots(function.numerator()).stream()
                .map(LoopFacts::rough)
                .toList();
        lead = function.top().lead().toDouble();
        centre = new Complex((window.left() + window.right()) / 2);
        span = window.span();
    }

    /** From gain 0 until each branch has reached a zero or left the window, with a stop at each of the gains. */
    List<Stop> trace(List<Double> gains) {
        TreeSet<Double> marked = new TreeSet<>(gains);
        Stop last = new Stop(0, poles);
        List<Stop> stops = new ArrayList<>(List.of(last));
        double step = 1 / Math.abs(lead);
        for (int i = 0; i < MOST_TRIES && (marked.higher(last.gain()) != null || !hasEnded(last)); i++) {
            Interruption.check();
            double gain = Math.min(
                    last.gain() + step, Objects.requireNonNullElse(marked.higher(last.gain()), Double.MAX_VALUE));
            Stop next = new Stop(gain, matched(last.roots(), roots(gain, last.roots())));
            double moved = moved(last, next);
            if (!(moved <= 1) && step > SMALLEST_STEP * last.gain()) {
                step /= 3;
            } else if (Double.isNaN(moved)) {
                break;
            } else {
                stops.add(next);
                last = next;
                step *= moved < 0.3 ? 2.5 : moved < 0.7 ? 1.3 : 1;
            }
        }
        return stops;
    }

    private boolean hasEnded(Stop stop) {
        long arrived = stop.roots().stream()
                .filter(root ->
                        zeros.stream().anyMatch(zero -> zero.subtract(root).abs() < reach(zero) / 4))
                .count();
        long gone = stop.roots().stream()
                .filter(root -> root.subtract(centre).abs() > 2 * span)
                .count();
        return arrived >= zeros.size() && gone >= poles.size() - zeros.size();
    }

    /** How far a root may move in one step: further outside the window, so that it can pass through infinity. */
    private double reach(Complex root) {
        double away = Math.max(1, root.subtract(centre).abs() / span);
        return away * away * span / STEPS_ACROSS;
    }

    private double moved(Stop from, Stop to) {
        double most = 0;
        for (int i = 0; i < poles.size(); i++) {
            Complex a = from.roots().get(i);
            Complex b = to.roots().get(i);
            most = Math.max(most, a.subtract(b).abs() / Math.sqrt(reach(a) * reach(b)));
        }
        return most;
    }

    /** Aberth's method, started just off the last roots so that a pair can leave the real axis. */
    private List<Complex> roots(double gain, List<Complex> near) {
        List<Complex> roots = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            double angle = 0.7 + 2.4 * i;
            roots.add(near.get(i)
                    .add(new Complex(StrictMath.cos(angle), StrictMath.sin(angle)).multiply(span / STEPS_ACROSS / 10)));
        }
        boolean settled = false;
        for (int sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
            settled = true;
            for (int i = 0; i < roots.size(); i++) {
                Complex step = correction(gain, roots, i);
                roots.set(i, roots.get(i).subtract(step));
                settled &= step.abs() < 1e-5 * span / STEPS_ACROSS;
            }
        }
        return roots;
    }

    private Complex correction(double gain, List<Complex> roots, int index) {
        Complex z = roots.get(index);
        Complex[] a = valueAndSlope(poles, z, 1);
        Complex[] b = valueAndSlope(zeros, z, gain * lead);
        Complex value = a[0].add(b[0]);
        Complex repulsion = Complex.ZERO;
        for (int other = 0; other < roots.size(); other++) {
            repulsion = other == index
                    ? repulsion
                    : repulsion.add(z.subtract(roots.get(other)).reciprocal());
        }
        return value.abs() == 0 ? Complex.ZERO : value.divide(a[1].add(b[1]).subtract(value.multiply(repulsion)));
    }

    private static Complex[] valueAndSlope(List<Complex> roots, Complex z, double factor) {
        Complex value = new Complex(factor);
        Complex slope = Complex.ZERO;
        for (Complex root : roots) {
            slope = slope.multiply(z.subtract(root)).add(value);
            value = value.multiply(z.subtract(root));
        }
        return new Complex[] {value, slope};
    }

    private List<Complex> matched(List<Complex> before, List<Complex> roots) {
        List<Complex> left = new ArrayList<>(roots);
        List<Complex> ordered = new ArrayList<>();
        for (Complex old : before) {
            Complex nearest = Collections.min(
                    left, Comparator.comparingDouble(root -> root.subtract(old).abs() / Math.sqrt(reach(root))));
            left.remove(nearest);
            ordered.add(nearest);
        }
        return ordered;
    }
}
