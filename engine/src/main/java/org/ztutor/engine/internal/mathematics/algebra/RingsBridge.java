package org.ztutor.engine.internal.mathematics.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Factoring and multivariate gcd, done by Rings, whose mutable polynomials stay inside this class. Each atom and each
 * square root becomes a variable, so a factor that is found is true, though one that needs a relation is missed.
 */
final class RingsBridge {
    private static final int HIGHEST_DEGREE = 400;

    private final List<Atom> atoms;
    private final List<Rational> units = new ArrayList<>();
    private final List<BigInteger> radicands;

    /** A factor and how often it divides. */
    record Power(Multinomial base, int exponent) {}

    private RingsBridge(List<Multinomial> sums) {
        SortedSet<Atom> found = new TreeSet<>();
        SortedSet<BigInteger> roots = new TreeSet<>();
        for (Multinomial sum : sums) {
            found.addAll(sum.atoms());
            sum.terms()
                    .values()
                    .forEach(coefficient ->
                            roots.addAll(Surd.termsOf(coefficient).keySet()));
        }
        roots.remove(BigInteger.ONE);
        atoms = List.copyOf(found);
        radicands = List.copyOf(roots);
        for (Atom atom : atoms) {
            Rational start = atom.kind() == Atom.Kind.EXP ? Rational.ZERO : Rational.ONE;
            units.add(sums.stream()
                    .flatMap(sum -> sum.terms().keySet().stream())
                    .map(monomial -> monomial.exponent(atom))
                    .reduce(start, Rational::gcd));
        }
    }

    /** The irreducible factors of a square-free polynomial with rational coefficients, monic. */
    static List<Poly> factor(Poly poly) {
        Rational unit = poly.coefficients().stream().map(Rational.class::cast).reduce(Rational.ZERO, Rational::gcd);
        cc.redberry.rings.bigint.BigInteger[] whole = poly.coefficients().stream()
                .map(coefficient -> toRings((Rational) coefficient.over(unit)))
                .toArray(cc.redberry.rings.bigint.BigInteger[]::new);
        List<Poly> factors = new ArrayList<>();
        for (var factor : PolynomialMethods.Factor(UnivariatePolynomial.create(Rings.Z, whole)).factors) {
            if (factor.degree() > 0) {
                factors.add(
                        Poly.rising(factor.stream().map(RingsBridge::fromRings).toList())
                                .monic());
            }
        }
        return factors;
    }

    /** Both sums divided by their greatest common factor. */
    static List<Multinomial> cancel(Multinomial top, Multinomial bottom) {
        if (!top.isExact() || !bottom.isExact()) {
            return List.of(top, bottom);
        }
        RingsBridge bridge = new RingsBridge(List.of(top, bottom));
        if (!bridge.fits(top) || !bridge.fits(bottom)) {
            return List.of(top, bottom);
        }
        var a = bridge.toRings(top);
        var b = bridge.toRings(bottom);
        var common = PolynomialMethods.PolynomialGCD(a, b);
        if (common.isConstant()) {
            return List.of(top, bottom);
        }
        return List.of(
                bridge.fromRings(MultivariateDivision.divideExact(a, common)).times(top.lowest(), unit(top)),
                bridge.fromRings(MultivariateDivision.divideExact(b, common)).times(bottom.lowest(), unit(bottom)));
    }

    /** The factors of a sum, up to a factor of one term. */
    static List<Power> factor(Multinomial sum) {
        if (!sum.isExact()) {
            return List.of(new Power(sum, 1));
        }
        RingsBridge bridge = new RingsBridge(List.of(sum));
        if (!bridge.fits(sum)) {
            return List.of(new Power(sum, 1));
        }
        PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> found;
        try {
            found = PolynomialMethods.Factor(bridge.toRings(sum));
        } catch (ArithmeticException liftingFailed) {
            // Rings fails on a few sums with long coefficients.
            return List.of(new Power(sum, 1));
        }
        List<Power> factors = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            factors.add(new Power(bridge.fromRings(found.get(i)), found.getExponent(i)));
        }
        // Rings finds factors in an order that varies from run to run.
        factors.sort(Comparator.comparing(power -> power.base().toString()));
        return factors;
    }

    private static Rational unit(Multinomial sum) {
        return sum.terms().values().stream()
                .flatMap(coefficient -> Surd.termsOf(coefficient).values().stream())
                .reduce(Rational.ZERO, Rational::gcd);
    }

    private boolean fits(Multinomial sum) {
        Monomial shift = sum.lowest().inverse();
        for (Monomial monomial : sum.terms().keySet()) {
            for (int i = 0; i < atoms.size(); i++) {
                if (degree(monomial.times(shift), i).toDouble() > HIGHEST_DEGREE) {
                    return false;
                }
            }
        }
        return true;
    }

    private Rational degree(Monomial monomial, int variable) {
        return monomial.exponent(atoms.get(variable)).times(units.get(variable).inverse());
    }

    private MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings(Multinomial sum) {
        int count = atoms.size() + radicands.size();
        Effort.spend(10L * count * count * sum.size());
        var result = MultivariatePolynomial.zero(count, Rings.Z, MonomialOrder.GREVLEX);
        Monomial shift = sum.lowest().inverse();
        Rational scale = unit(sum).inverse();
        sum.terms().forEach((monomial, coefficient) -> Surd.termsOf(coefficient).forEach((radicand, multiple) -> {
            int[] exponents = new int[count];
            Monomial shifted = monomial.times(shift);
            for (int i = 0; i < atoms.size(); i++) {
                exponents[i] = degree(shifted, i).numerator().intValueExact();
            }
            if (!radicand.equals(BigInteger.ONE)) {
                exponents[atoms.size() + radicands.indexOf(radicand)] = 1;
            }
            result.add(new cc.redberry.rings.poly.multivar.Monomial<>(exponents, toRings(multiple.times(scale))));
        }));
        return result;
    }

    private static cc.redberry.rings.bigint.BigInteger toRings(Rational whole) {
        return new cc.redberry.rings.bigint.BigInteger(whole.numerator().toByteArray());
    }

    private Multinomial fromRings(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> poly) {
        Map<Monomial, Numeric> terms = new HashMap<>();
        for (var term : poly) {
            Map<Atom, Rational> powers = new TreeMap<>();
            for (int i = 0; i < atoms.size(); i++) {
                powers.put(atoms.get(i), units.get(i).times(Rational.of(term.exponents[i])));
            }
            Numeric coefficient = fromRings(term.coefficient);
            for (int i = 0; i < radicands.size(); i++) {
                Scalar root = Surd.of(Map.of(radicands.get(i), Rational.ONE));
                coefficient = (Numeric) coefficient.times(root.pow(term.exponents[atoms.size() + i]));
            }
            terms.merge(Monomial.of(powers), coefficient, Numeric::add);
        }
        return Multinomial.of(terms);
    }

    private static Rational fromRings(cc.redberry.rings.bigint.BigInteger whole) {
        return Rational.of(new BigInteger(whole.toByteArray()));
    }
}
