package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.word;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.course.loops.Locus;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * The upper half of the curve z = e^((j - b)θ), on which all poles have one damping ratio.
 *
 * @param decay the b
 */
record DampingSpiral(Scalar decay) {
    private static final int POINTS = 3000;
    private static final double LEAST_ANGLE = 1e-7;
    private static final int MOST_REFINEMENTS = 30;

    Scalar at(Scalar angle) {
        return Functions.exp(Scalar.complex(decay.negate(), Rational.ONE)
                        .times(angle)
                        .approximate())
                .approximate();
    }

    Plot.Mark curve() {
        double b = decay.toDouble();
        return new Plot.Curve(
                AllowedRegion.mirrored(angle -> StrictMath.exp(-b * angle), 0, Math.PI),
                Plot.Stroke.DASHED,
                false,
                word("constant-damping"));
    }

    /** The angles below π at which the locus crosses it, by rising gain. */
    List<Scalar> crossings(Locus locus) {
        List<Complex> poles = locus.poles().all().stream().map(LoopFacts::rough).toList();
        List<Complex> zeros = locus.zeros().all().stream().map(LoopFacts::rough).toList();
        double b = decay.toDouble();
        DoubleUnaryOperator phase = angle -> {
            Complex z = new Complex(-b * angle, angle).exp();
            return zeros.stream()
                            .mapToDouble(zero -> z.subtract(zero).getArgument())
                            .sum()
                    - poles.stream()
                            .mapToDouble(pole -> z.subtract(pole).getArgument())
                            .sum();
        };
        double sign = locus.function().top().lead().signum();
        List<Scalar> found = new ArrayList<>();
        double before = LEAST_ANGLE;
        for (int i = 1; i < POINTS; i++) {
            double angle = LEAST_ANGLE + Math.PI * StrictMath.pow((double) i / POINTS, 3);
            double from = phase.applyAsDouble(before);
            double to = phase.applyAsDouble(angle);
            if (StrictMath.sin(from) * StrictMath.sin(to) < 0
                    && sign * StrictMath.cos(from) < 0
                    && sign * StrictMath.cos(to) < 0) {
                found.add(refined(locus, before, angle));
            }
            before = angle;
        }
        found.sort(Comparator.comparingDouble(angle -> gain(locus, angle).toDouble()));
        return found;
    }

    Scalar gain(Locus locus, Scalar angle) {
        return locus.function().at(at(angle)).inverse().re().negate();
    }

    /** By the secant rule, until the gain is real in all trusted digits. */
    private Scalar refined(Locus locus, double low, double high) {
        UnaryOperator<Scalar> miss =
                angle -> locus.function().at(at(angle)).inverse().im();
        Scalar older = Approx.of(BigDecimal.valueOf(low));
        Scalar newer = Approx.of(BigDecimal.valueOf(high));
        Scalar olderMiss = miss.apply(older);
        for (int i = 0; i < MOST_REFINEMENTS && Math.abs(newer.minus(older).toDouble()) > 1e-42 * high; i++) {
            Scalar newerMiss = miss.apply(newer);
            if (newerMiss.sameAs(olderMiss)) {
                break;
            }
            Scalar next = newer.minus(newerMiss.times(newer.minus(older)).over(newerMiss.minus(olderMiss)));
            older = newer;
            olderMiss = newerMiss;
            newer = next;
        }
        return newer;
    }
}
