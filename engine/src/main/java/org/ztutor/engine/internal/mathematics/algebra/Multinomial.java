package org.ztutor.engine.internal.mathematics.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** A sum of monomials with numeric coefficients. */
record Multinomial(SortedMap<Monomial, Numeric> terms) {
    static final Multinomial ZERO = of(Map.of());
    static final Multinomial ONE = of(Monomial.ONE, Rational.ONE);

    static Multinomial of(Map<Monomial, Numeric> terms) {
        SortedMap<Monomial, Numeric> kept = new TreeMap<>(terms);
        kept.values().removeIf(Numeric::isZero);
        Effort.onSum(kept.size());
        return new Multinomial(Collections.unmodifiableSortedMap(kept));
    }

    static Multinomial of(Monomial monomial, Numeric coefficient) {
        return of(Map.of(monomial, coefficient));
    }

    int size() {
        return terms.size();
    }

    boolean isOne() {
        return equals(ONE);
    }

    boolean isExact() {
        for (Numeric coefficient : terms.values()) {
            if (!coefficient.isExact()) {
                return false;
            }
        }
        return true;
    }

    Monomial lead() {
        return terms.firstKey();
    }

    Numeric leadCoefficient() {
        return terms.values().iterator().next();
    }

    SortedSet<Atom> atoms() {
        SortedSet<Atom> atoms = new TreeSet<>();
        terms.keySet().forEach(monomial -> atoms.addAll(monomial.powers().keySet()));
        return atoms;
    }

    Multinomial plus(Multinomial other) {
        Map<Monomial, Numeric> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Numeric::add));
        return of(sum);
    }

    Multinomial times(Multinomial other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        Map<Monomial, Numeric> product = new HashMap<>();
        terms.forEach((m, x) -> {
            Effort.spend((2L + m.powers().size()) * other.size());
            other.terms.forEach((n, y) -> product.merge(m.times(n), x.multiply(y), Numeric::add));
        });
        return of(product);
    }

    Multinomial times(Monomial monomial, Numeric coefficient) {
        return times(of(monomial, coefficient));
    }

    Multinomial mapCoefficients(UnaryOperator<Numeric> change) {
        Map<Monomial, Numeric> changed = new TreeMap<>(terms);
        changed.replaceAll((monomial, coefficient) -> change.apply(coefficient));
        return of(changed);
    }

    /** Each atom to the lowest exponent that it has in any term. */
    Monomial lowest() {
        Map<Atom, Rational> lowest = new TreeMap<>();
        for (Atom atom : atoms()) {
            lowest.put(
                    atom,
                    Collections.min(
                            terms.keySet().stream().map(m -> m.exponent(atom)).toList()));
        }
        return Monomial.of(lowest);
    }

    /** The factor to take out so that no power is negative, except that exponentials decay: 1 - e^(-T). */
    Monomial content() {
        Map<Atom, Rational> content = new TreeMap<>(lowest().powers());
        for (Atom atom : atoms()) {
            if (atom.kind() == Atom.Kind.EXP) {
                content.put(
                        atom,
                        Collections.max(terms.keySet().stream()
                                .map(m -> m.exponent(atom))
                                .toList()));
            }
        }
        return Monomial.of(content);
    }

    /** The shortest of this and its forms under sin^2 + cos^2 = 1. */
    Multinomial withPythagoras() {
        Multinomial best = this;
        for (Atom atom : atoms()) {
            if (atom.isWave()) {
                Multinomial rewritten = best.withoutSquaresOf(atom);
                best = rewritten.size() < best.size() ? rewritten : best;
            }
        }
        return best;
    }

    private Multinomial withoutSquaresOf(Atom atom) {
        Rational two = Rational.of(2);
        Atom partner = Atom.of(atom.kind() == Atom.Kind.SIN ? Atom.Kind.COS : Atom.Kind.SIN, atom.argument());
        Multinomial square = ONE.plus(of(Monomial.of(partner, two), Rational.ONE.negate()));
        Multinomial result = ZERO;
        for (Map.Entry<Monomial, Numeric> entry : terms.entrySet()) {
            Multinomial term = of(entry.getKey(), entry.getValue());
            for (Rational left = entry.getKey().exponent(atom);
                    left.compareTo(two) >= 0;
                    left = left.plus(two.negate())) {
                term = term.times(Monomial.of(atom, two.negate()), Rational.ONE).times(square);
            }
            result = result.plus(term);
        }
        return result;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.forEach((monomial, coefficient) ->
                text.append('+').append(Atom.keyOf(coefficient)).append(monomial));
        return text.toString();
    }

    /** As a polynomial in {@code atom^unit}, of which every term holds a whole power that is not negative. */
    Poly inPowersOf(Atom atom, Rational unit) {
        Poly poly = Poly.ZERO;
        for (Map.Entry<Monomial, Numeric> term : terms.entrySet()) {
            Rational power = term.getKey().exponent(atom);
            Monomial rest = term.getKey().times(Monomial.of(atom, power.negate()));
            poly = poly.plus(Poly.monomial(
                    Symbolic.of(rest, term.getValue()),
                    power.times(unit.inverse()).numerator().intValueExact()));
        }
        return poly;
    }

    boolean hasConstants() {
        return terms.values().stream().anyMatch(Mixing::hasConstants)
                || terms.keySet().stream().anyMatch(monomial -> monomial.powers().keySet().stream()
                        .anyMatch(Atom::isConstant));
    }
}
