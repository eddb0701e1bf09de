package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** Finds and tests the zeros and poles of a function of z, s or w from its values alone. */
record Zeros(TrialPoint probe) {
    private static final int STARTS = 8;
    private static final int ROUNDS = 60;
    private static final int ROUND_A_CIRCLE = 14;
    private static final double SMALLEST = 2e-4;
    private static final double FARTHEST = 1e4;

    /** A place, and how far from it the one that is meant may be. */
    record Spot(Complex place, double radius) {}

    /** Positive round a zero, negative round a pole, and otherwise 0. */
    int order(Expr function, Spot spot) {
        double turned = 0;
        Complex before =
                probe.at(spot.place().add(Math.max(SMALLEST, spot.radius()))).scalar(function);
        for (int i = 1; i <= ROUND_A_CIRCLE && !before.isNaN(); i++) {
            Complex next = probe.at(spot.place()
                            .add(ComplexUtils.polar2Complex(
                                    Math.max(SMALLEST, spot.radius()), 2 * Math.PI * i / ROUND_A_CIRCLE)))
                    .scalar(function);
            turned += next.divide(before).getArgument();
            before = next;
        }
        return Double.isNaN(turned) ? 0 : (int) Math.round(turned / (2 * Math.PI));
    }

    List<Spot> polesOf(Expr function) {
        return of(Exprs.over(Exprs.ONE, function));
    }

    List<Spot> of(Expr function) {
        return of(function, number -> 0);
    }

    /** Those zeros away from the origin that Newton's method finds, each as uncertain as rounding leaves it. */
    List<Spot> of(Expr function, ToDoubleFunction<BigDecimal> radius) {
        List<Spot> found = new ArrayList<>();
        List<Complex> taken = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            Complex root = newton(function, taken, ComplexUtils.polar2Complex(0.2 + 0.25 * i, 0.3 + 2.4 * i));
            boolean isZero = root.abs() < FARTHEST && order(function, new Spot(root, SMALLEST)) > 0;
            if (isZero) {
                taken.add(root);
            }
            if (isZero
                    && root.abs() > 10 * SMALLEST
                    && found.stream()
                            .noneMatch(spot -> spot.place().subtract(root).abs() < SMALLEST)) {
                double slack = Sampled.of(function, List.of(probe.at(root)), radius).slack().get(0).stream()
                        .findFirst()
                        .orElse(0.0);
                double reach = SMALLEST;
                while (reach < 0.1 * root.abs()
                        && probe.at(root.add(reach)).scalar(function).abs() < 2 * slack) {
                    reach *= 1.5;
                }
                found.add(new Spot(root, reach));
            }
        }
        return found;
    }

    /** The zeros that are taken are divided out, so that another is found. */
    private Complex newton(Expr function, List<Complex> taken, Complex start) {
        Complex place = start;
        for (int round = 0; round < ROUNDS && place.abs() < FARTHEST; round++) {
            Complex value = probe.at(place).scalar(function);
            Complex slope =
                    probe.at(place.add(1e-7)).scalar(function).subtract(value).divide(value.multiply(1e-7));
            for (Complex zero : taken) {
                slope = slope.subtract(place.subtract(zero).reciprocal());
            }
            Complex step = slope.reciprocal();
            if (step.isNaN() || step.abs() < 1e-10) {
                break;
            }
            place = place.subtract(step);
        }
        return place;
    }

    /** Whether all the spots are zeros of the function, or, for the sign -1, all poles. */
    boolean areAll(List<Spot> spots, Expr function, int sign) {
        return !spots.isEmpty() && spots.stream().allMatch(spot -> order(function, spot) * sign > 0);
    }
}
