package org.ztutor.engine.internal.course.loops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A frequency response in double precision, for drawing. It multiplies out the poles and zeros in w, which stay apart
 * however fast the sampling is, where those in z crowd round 1.
 */
final class FrequencyCurve {
    private static final double NEAREST_APPROACH = 1e-9;
    private static final double CLOSING_IN = 1.15;

    private final List<Complex> zeros;
    private final List<Complex> poles;
    private final double gain;
    private final double turns;

    FrequencyCurve(CircleResponse response) {
        RationalFunction loop = response.inZ();
        zeros = mapped(loop.numerator(), response.scale());
        zeros.addAll(Collections.nCopies(
                loop.denominator().degree() - loop.numerator().degree(),
                new Complex(response.scale().toDouble())));
        poles = mapped(loop.denominator(), response.scale());
        gain = response.inW().top().lead().toDouble();
        // By custom the phase starts at -90° for each integrator, and 180° lower for a negative gain.
        double start = unshiftedPhase(Double.MIN_NORMAL) + 90 * integrators();
        turns = -Math.floor((start + 270) / 360);
    }

    private static List<Complex> mapped(Factored polynomial, Scalar scale) {
        List<Complex> roots = new ArrayList<>();
        for (Scalar z : LoopFacts.roots(polynomial)) {
            if (!z.plus(Rational.ONE).isZero()) {
                Complex w = LoopFacts.rough(scale.times(z.minus(Rational.ONE)).over(z.plus(Rational.ONE)));
                roots.add(Poles.side(z) == 0 ? new Complex(0, w.getImaginary()) : w);
            }
        }
        return roots;
    }

    private long integrators() {
        return poles.stream().filter(root -> root.abs() == 0).count()
                - zeros.stream().filter(root -> root.abs() == 0).count();
    }

    double decibels(double nu) {
        return 20 * (StrictMath.log10(Math.abs(gain)) + logSize(zeros, nu) - logSize(poles, nu));
    }

    private static double logSize(List<Complex> roots, double nu) {
        return roots.stream()
                .mapToDouble(root -> StrictMath.log10(StrictMath.hypot(root.getReal(), nu - root.getImaginary())))
                .sum();
    }

    double size(double nu) {
        return StrictMath.pow(10, decibels(nu) / 20);
    }

    /** In degrees, without jumps of 360; it falls by 180 at a pole on the circle. */
    double phase(double nu) {
        return unshiftedPhase(nu) + 360 * turns;
    }

    private double unshiftedPhase(double nu) {
        return (gain < 0 ? 180 : 0) + angles(zeros, nu) - angles(poles, nu);
    }

    private static double angles(List<Complex> roots, double nu) {
        double total = 0;
        for (Complex root : roots) {
            double angle = Math.toDegrees(StrictMath.atan2(nu - root.getImaginary(), Math.abs(root.getReal())));
            total += root.getReal() > 0 ? 180 - angle : angle;
        }
        return total;
    }

    Point at(double nu) {
        return polar(size(nu), phase(nu));
    }

    static Point polar(double size, double degrees) {
        return new Point(
                size * StrictMath.cos(Math.toRadians(degrees)), size * StrictMath.sin(Math.toRadians(degrees)));
    }

    /** The frequencies at which the curve bends. */
    List<Double> corners() {
        return Stream.concat(zeros.stream(), poles.stream())
                .map(Complex::abs)
                .filter(size -> size > 0)
                .toList();
    }

    /** Rising frequencies, evenly spread over the decades and crowded round each sharp peak or notch. */
    List<Double> frequencies(double low, double high) {
        double decades = StrictMath.log10(high / low);
        int count = (int) (decades * (30 + 15 * Math.max(poles.size(), zeros.size())));
        TreeSet<Double> grid = new TreeSet<>();
        for (int i = 0; i <= count; i++) {
            grid.add(low * StrictMath.pow(10, decades * i / count));
        }
        for (Complex root : Stream.concat(zeros.stream(), poles.stream())
                .filter(root -> root.getImaginary() > 0)
                .toList()) {
            double centre = root.getImaginary();
            for (double gap = Math.max(Math.abs(root.getReal()) / 20, centre * NEAREST_APPROACH);
                    gap < centre / 3;
                    gap *= CLOSING_IN) {
                grid.addAll(List.of(centre - gap, centre + gap));
            }
        }
        return grid.stream()
                .filter(nu -> nu >= low && nu <= high * (1 + NEAREST_APPROACH) && Double.isFinite(decibels(nu)))
                .toList();
    }
}
