package org.ztutor.engine.internal.models.systems;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;

/**
 * A polynomial with constant coefficients, some of which come from numbers that may have been rounded.
 *
 * @param shifts for each such number, how the polynomial changes when it grows by half a unit of its last digit
 */
record RoundedFactor(Poly poly, List<Root> roots, Map<BigDecimal, Poly> shifts) {
    private static final double NEGLIGIBLE = 1e-12;
    private static final MathContext SHOWN = new MathContext(5);

    /** Short exact roots do not come about by chance, so a polynomial that has them has no shifts. */
    static RoundedFactor of(Poly poly, Map<BigDecimal, Poly> shifts) {
        List<Root> roots = Factoring.roots(poly);
        List<Scalar> telling = Root.values(roots).stream()
                .filter(root -> !root.isZero() && !root.pow(2).isOne())
                .toList();
        int decimals =
                shifts.keySet().stream().mapToInt(BigDecimal::scale).max().orElse(0);
        boolean exact = poly.degree() > 1
                && telling.stream()
                        .anyMatch(root -> root instanceof Rational rational
                                ? rational.times(Rational.of(BigInteger.TEN.pow(Math.max(0, decimals - 1))))
                                        .isInteger()
                                : root instanceof Surd && telling.size() > 2);
        return new RoundedFactor(poly, roots, exact ? Map.of() : shifts);
    }

    /** How a root moves with each rounded number, to first order. */
    Map<BigDecimal, Complex> drift(Root root) {
        Complex at = root.value().toComplex();
        Complex slope = value(derived(poly, root.multiplicity()), at);
        Map<BigDecimal, Complex> drift = new HashMap<>();
        shifts.forEach((number, shift) -> drift.put(
                number,
                value(derived(shift, root.multiplicity() - 1), at).divide(slope).negate()));
        return drift;
    }

    /** The polynomial with its roots on the unit circle, if the rounding could put one there that is not there yet. */
    Optional<Factored> onCircle() {
        if (shifts.isEmpty()) {
            return Optional.empty();
        }
        Factored found = Factored.ONE;
        Poly rest = poly;
        boolean moved = false;
        for (Scalar end : List.of(Rational.ONE, Rational.ONE.negate())) {
            for (int order = 0; rest.degree() > 0 && couldVanish(order, end.toComplex()); order++) {
                moved |= !derived(poly, order).at(end).isZero();
                found = found.times(Factored.of(Poly.withRoot(end)));
                rest = without(rest, Poly.withRoot(end));
            }
        }
        for (Root root : roots) {
            if (!moved && rest.degree() > 1 && couldReachCircle(root)) {
                Complex at = root.value().toComplex();
                Poly pair = Poly.of(Rational.ONE, rounded(-2 * at.getReal() / at.abs()), Rational.ONE);
                found = found.times(Factored.of(pair));
                rest = without(rest, pair);
                moved = true;
            }
        }
        return moved ? Optional.of(found.times(Factored.of(rest.map(c -> rounded(c.toDouble()))))) : Optional.empty();
    }

    private boolean couldVanish(int order, Complex at) {
        Poly derived = derived(poly, order);
        double reach = shifts.values().stream()
                .mapToDouble(shift -> value(derived(shift, order), at).abs())
                .sum();
        double size = value(derived, at).abs();
        return size < NEGLIGIBLE * derived.lead().abs().toDouble() || size < reach * (1 - 1e-6);
    }

    private boolean couldReachCircle(Root root) {
        Complex at = root.value().toComplex();
        double gap = Math.abs(at.abs() - 1);
        if (at.getImaginary() <= 0 || gap < NEGLIGIBLE) {
            return false;
        }
        Complex outward = at.divide(at.abs());
        double reach = drift(root).values().stream()
                .mapToDouble(move -> Math.abs(move.divide(outward).getReal()))
                .sum();
        return gap < reach * (1 - 1e-6) && couldVanish(0, outward);
    }

    /** Divides from the low end, which keeps the constant term: it has the most decimals, as in 0.3679 beside 1.368. */
    private static Poly without(Poly poly, Poly factor) {
        int delay = poly.lowestPower();
        int degree = poly.degree() - factor.degree();
        Poly left = poly;
        Poly quotient = Poly.monomial(poly.lead(), degree);
        for (int power = delay; power < degree; power++) {
            Poly term = Poly.monomial(left.coefficient(power).over(factor.coefficient(0)), power);
            quotient = quotient.plus(term);
            left = left.minus(term.times(factor));
        }
        return quotient;
    }

    static Scalar rounded(double value) {
        return Rational.of(
                BigDecimal.valueOf(Math.abs(value) < NEGLIGIBLE ? 0 : value).round(SHOWN));
    }

    private static Poly derived(Poly poly, int order) {
        return order == 0 ? poly : derived(poly.derivative(), order - 1);
    }

    private static Complex value(Poly poly, Complex at) {
        Complex value = Complex.ZERO;
        for (int power = poly.degree(); power >= 0; power--) {
            value = value.multiply(at).add(poly.coefficient(power).toDouble());
        }
        return value;
    }
}
