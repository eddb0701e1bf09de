package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Step;

/** Finds a zero and a pole that differ by no more than the rounding of the typed numbers. */
final class RoundedCancellations {
    /** The givens that multiply one another. */
    static final List<String> LOOP = List.of("L", "plant", "controller", "sensor");

    /** Beside a cluster of roots the first-order drift has no bound, but this is too far for any rounding. */
    private static final double WIDEST_GAP = 0.02;

    private final Givens givens;
    private final List<Spot> spots;

    /**
     * A pole or a zero of a given.
     *
     * @param exact how to type it, if no rounded number has gone into it
     */
    record Spot(
            String key,
            boolean pole,
            Complex at,
            Map<BigDecimal, Complex> drift,
            @Nullable Expr exact,
            boolean sampled) {}

    RoundedCancellations(Givens givens, List<Spot> spots) {
        this.givens = givens;
        this.spots = spots;
    }

    List<Step> warnings() {
        List<Step> warnings = new ArrayList<>();
        for (Spot zero : spots) {
            for (Spot pole : spots) {
                if (!zero.pole()
                        && pole.pole()
                        && isTogether(zero, pole)
                        && zero.at().getImaginary() >= 0
                        && couldMeet(zero, pole)
                        && !isCancelled(zero)
                        && !isCancelled(pole)) {
                    warnings.add(warning(zero, pole));
                }
            }
        }
        return warnings;
    }

    /** The one that is known more finely is offered for the other. */
    private Step warning(Spot zero, Spot pole) {
        boolean finer = reach(zero.drift()) < reach(pole.drift());
        Complex at = (finer ? zero : pole).at();
        Expr exact = (finer ? zero : pole).exact();
        Poly factor = at.getImaginary() == 0
                ? Poly.withRoot(RoundedFactor.rounded(at.getReal()))
                : Poly.of(
                        Rational.ONE,
                        RoundedFactor.rounded(-2 * at.getReal()),
                        RoundedFactor.rounded(at.abs() * at.abs()));
        return RoundingRules.ROUNDED_CANCELLATION
                .step()
                .fact("key", givens.name((finer ? pole : zero).key()))
                .fact("zero", written(zero.at()))
                .fact("pole", written(pole.at()))
                .fact("form", exact == null ? RoundedNumbers.inFull(factor.toExpr(Z)) : Exprs.minus(Z, exact))
                .fact("sampled", pole.sampled())
                .build();
    }

    private static boolean isTogether(Spot one, Spot other) {
        return one.key().equals(other.key()) || (LOOP.contains(one.key()) && LOOP.contains(other.key()));
    }

    private boolean isCancelled(Spot spot) {
        return spots.stream()
                .anyMatch(other -> other.pole() != spot.pole()
                        && isTogether(spot, other)
                        && other.at().subtract(spot.at()).abs() < 1e-12);
    }

    /** A number that stands in both moves both. */
    private static boolean couldMeet(Spot zero, Spot pole) {
        Map<BigDecimal, Complex> apart = new HashMap<>(zero.drift());
        pole.drift().forEach((number, move) -> apart.merge(number, move.negate(), Complex::add));
        return zero.at().subtract(pole.at()).abs() < Math.min(WIDEST_GAP, reach(apart) * (1 - 1e-6));
    }

    private static double reach(Map<BigDecimal, Complex> drift) {
        return drift.values().stream().mapToDouble(Complex::abs).sum();
    }

    private static Expr written(Complex root) {
        return RoundedNumbers.inFull(
                Scalar.complex(RoundedFactor.rounded(root.getReal()), RoundedFactor.rounded(root.getImaginary()))
                        .toExpr());
    }
}
