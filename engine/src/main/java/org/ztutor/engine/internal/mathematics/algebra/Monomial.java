package org.ztutor.engine.internal.mathematics.algebra;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A product of atoms with rational exponents, so that e^(-2T) is the square of e^(-T). */
record Monomial(SortedMap<Atom, Rational> powers) implements Comparable<Monomial> {
    static final Monomial ONE = of(Map.of());

    static Monomial of(Map<Atom, Rational> powers) {
        SortedMap<Atom, Rational> kept = new TreeMap<>(powers);
        kept.values().removeIf(Rational::isZero);
        return new Monomial(Collections.unmodifiableSortedMap(kept));
    }

    static Monomial of(Atom atom, Rational exponent) {
        return of(Map.of(atom, exponent));
    }

    Rational exponent(Atom atom) {
        return powers.getOrDefault(atom, Rational.ZERO);
    }

    Monomial times(Monomial other) {
        if (powers.isEmpty() || other.powers.isEmpty()) {
            return powers.isEmpty() ? other : this;
        }
        Map<Atom, Rational> product = new TreeMap<>(powers);
        other.powers.forEach((atom, exponent) -> product.merge(atom, exponent, Rational::plus));
        return of(product);
    }

    Monomial pow(Rational power) {
        Map<Atom, Rational> raised = new TreeMap<>(powers);
        raised.replaceAll((atom, exponent) -> exponent.times(power));
        return of(raised);
    }

    Monomial inverse() {
        return pow(Rational.ONE.negate());
    }

    /** The order in which terms are written: slowest decay first, as in T - 1 + e^(-T), then highest power first. */
    @Override
    public int compareTo(Monomial other) {
        Atom deciding = firstDifference(other, other.firstDifference(this, null));
        return deciding == null ? 0 : other.exponent(deciding).compareTo(exponent(deciding));
    }

    /** Of {@code found} and the atoms here whose exponents differ in the other, the first; exponentials go before the rest. */
    private @Nullable Atom firstDifference(Monomial other, @Nullable Atom found) {
        Atom first = found;
        for (Map.Entry<Atom, Rational> power : powers.entrySet()) {
            Atom atom = power.getKey();
            boolean earlier = first == null
                    || ((atom.kind() == Atom.Kind.EXP) == (first.kind() == Atom.Kind.EXP)
                            ? atom.compareTo(first) < 0
                            : atom.kind() == Atom.Kind.EXP);
            if (earlier && !power.getValue().equals(other.exponent(atom))) {
                first = atom;
            }
        }
        return first;
    }

    @Override
    public String toString() {
        return powers.toString();
    }
}
