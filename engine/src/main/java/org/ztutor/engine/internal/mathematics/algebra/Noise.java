package org.ztutor.engine.internal.mathematics.algebra;

import java.util.List;
import java.util.Map;

/**
 * The rounding that is left when a long sum cancels. {@link Approx} sees it only beside the last two terms, which may be
 * tiny beside those that cancelled before them, as the coefficients of a polynomial with a fast pole are.
 */
final class Noise {
    /** Of the digits that are carried, the last few are lost on the way to any term. */
    private static final double SHARE = Math.pow(10, 10 - Approx.PRECISION.getPrecision());

    private Noise() {}

    /** The sum of these terms, whatever their signs, without what lies below the last digits of the largest. */
    static Scalar dropped(Scalar sum, List<Scalar> terms) {
        if (!Symbolic.bottom(sum).isOne()
                || terms.stream().anyMatch(term -> !Symbolic.bottom(term).isOne())) {
            return sum;
        }
        Scalar kept = sum;
        for (Map.Entry<Monomial, Numeric> part : Symbolic.top(sum).terms().entrySet()) {
            double largest = terms.stream()
                    .map(term -> Symbolic.top(term).terms().getOrDefault(part.getKey(), Rational.ZERO))
                    .filter(term -> !term.isExact())
                    .mapToDouble(term -> term.toComplex().abs())
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            if (part.getValue().toComplex().abs() < SHARE * largest) {
                kept = kept.minus(Symbolic.of(part.getKey(), part.getValue()));
            }
        }
        return kept;
    }
}
