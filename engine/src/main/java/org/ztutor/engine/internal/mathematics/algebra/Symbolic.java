package org.ztutor.engine.internal.mathematics.algebra;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.ztutor.engine.expr.Expr;

/** A ratio of multinomials in atoms, in lowest terms. A denominator of one term is absorbed as negative exponents. */
final class Symbolic implements Scalar {
    private final Multinomial numerator;
    private final Multinomial denominator;

    private Symbolic(Multinomial numerator, Multinomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    static Scalar of(Atom atom) {
        return of(Monomial.of(atom, Rational.ONE), Rational.ONE);
    }

    static Scalar of(Monomial monomial, Numeric coefficient) {
        return of(Multinomial.of(monomial, coefficient));
    }

    static Scalar of(Multinomial whole) {
        if (whole.size() == 0) {
            return Rational.ZERO;
        } else if (whole.size() == 1 && whole.lead().equals(Monomial.ONE)) {
            return whole.leadCoefficient();
        }
        return hasWholeRadical(whole) ? rebuild(whole, Symbolic::takeOutOfRadical) : unmixed(whole, Multinomial.ONE);
    }

    /** No value holds both decimals and constants; see {@link Mixing}. */
    private static Scalar unmixed(Multinomial top, Multinomial bottom) {
        Symbolic value = new Symbolic(top, bottom);
        return value.hasDecimals() && value.hasConstants() ? value.approximate() : value;
    }

    boolean hasDecimals() {
        return !numerator.isExact() || !denominator.isExact();
    }

    boolean hasConstants() {
        return numerator.hasConstants() || denominator.hasConstants();
    }

    private static boolean areMixed(Scalar a, Scalar b) {
        return (Mixing.hasDecimals(a) && Mixing.hasConstants(b)) || (Mixing.hasDecimals(b) && Mixing.hasConstants(a));
    }

    static Scalar of(Multinomial top, Multinomial bottom) {
        if (top.size() == 0 || bottom.isOne()) {
            return of(top);
        }
        List<Multinomial> reduced = bottom.size() > 1 && top.size() > 1 ? cancel(top, bottom) : List.of(top, bottom);
        Monomial content = reduced.get(1).content().inverse();
        Numeric scale = reduced.get(1).leadCoefficient().inverse();
        Multinomial above = reduced.get(0).times(content, scale);
        if (reduced.get(1).size() == 1) {
            return of(above);
        }
        Multinomial below = reduced.get(1).times(content, scale);
        return hasWholeRadical(above) || hasWholeRadical(below) ? of(above).over(of(below)) : unmixed(above, below);
    }

    private static List<Multinomial> cancel(Multinomial top, Multinomial bottom) {
        if (top.size() == bottom.size()) {
            Multinomial ratio = Multinomial.of(
                    top.lead().times(bottom.lead().inverse()),
                    top.leadCoefficient().multiply(bottom.leadCoefficient().inverse()));
            if (bottom.times(ratio).mapCoefficients(Numeric::negate).plus(top).size() == 0) {
                return List.of(ratio, Multinomial.ONE);
            }
        }
        return RingsBridge.cancel(top, bottom);
    }

    private static boolean hasWholeRadical(Multinomial sum) {
        for (Monomial monomial : sum.terms().keySet()) {
            for (Map.Entry<Atom, Rational> power : monomial.powers().entrySet()) {
                if (power.getKey().kind() == Atom.Kind.RADICAL
                        && power.getValue().abs().compare(Rational.ONE) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Scalar takeOutOfRadical(Atom atom, Rational exponent) {
        if (atom.kind() != Atom.Kind.RADICAL) {
            return raise(atom, exponent);
        }
        int whole = exponent.numerator().divide(exponent.denominator()).intValueExact();
        return atom.base().pow(whole).times(raise(atom, exponent.plus(Rational.of(-whole))));
    }

    static Scalar raise(Atom atom, Rational exponent) {
        return of(Monomial.of(atom, exponent), Rational.ONE);
    }

    static Multinomial top(Scalar value) {
        return value instanceof Symbolic symbolic ? symbolic.numerator : Multinomial.of(Monomial.ONE, (Numeric) value);
    }

    static Multinomial bottom(Scalar value) {
        return value instanceof Symbolic symbolic ? symbolic.denominator : Multinomial.ONE;
    }

    static Scalar sum(Scalar a, Scalar b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        } else if (areMixed(a, b)) {
            return Mixing.inDecimals(a).plus(Mixing.inDecimals(b));
        }
        boolean shared = bottom(a).equals(bottom(b));
        Multinomial sum = shared ? top(a).plus(top(b)) : top(a).times(bottom(b)).plus(top(b).times(bottom(a)));
        Multinomial shortest = sum.withPythagoras();
        if (Probing.vanishes(shortest)) {
            return Rational.ZERO;
        }
        return of(shortest, shared ? bottom(a) : bottom(a).times(bottom(b)));
    }

    static Scalar product(Scalar a, Scalar b) {
        if (areMixed(a, b)) {
            return Mixing.inDecimals(a).times(Mixing.inDecimals(b));
        } else if (a instanceof Numeric number && b instanceof Symbolic symbolic) {
            return number.isZero()
                    ? number
                    : new Symbolic(symbolic.numerator.times(Monomial.ONE, number), symbolic.denominator);
        } else if (b instanceof Numeric) {
            return product(b, a);
        }
        return of(top(a).times(top(b)).withPythagoras(), bottom(a).times(bottom(b)));
    }

    /** The sum with each power of an atom replaced by what {@code change} makes of it. */
    static Scalar rebuild(Multinomial sum, BiFunction<Atom, Rational, Scalar> change) {
        Scalar result = Rational.ZERO;
        for (Map.Entry<Monomial, Numeric> entry : sum.terms().entrySet()) {
            Scalar term = entry.getValue();
            for (Map.Entry<Atom, Rational> power : entry.getKey().powers().entrySet()) {
                term = term.times(change.apply(power.getKey(), power.getValue()));
            }
            result = result.plus(term);
        }
        return result;
    }

    Multinomial numerator() {
        return numerator;
    }

    Multinomial denominator() {
        return denominator;
    }

    @Override
    public Scalar negate() {
        return new Symbolic(numerator.mapCoefficients(Numeric::negate), denominator);
    }

    @Override
    public Scalar inverse() {
        return of(denominator, numerator);
    }

    @Override
    public Scalar conjugate() {
        return of(numerator.mapCoefficients(Numeric::conjugate), denominator.mapCoefficients(Numeric::conjugate));
    }

    @Override
    public boolean isReal() {
        return numerator.terms().values().stream().allMatch(Numeric::isReal)
                && denominator.terms().values().stream().allMatch(Numeric::isReal);
    }

    @Override
    public boolean isExact() {
        return !hasDecimals()
                && atoms().stream().allMatch(atom -> atom.argument().isExact());
    }

    private Set<Atom> atoms() {
        Set<Atom> atoms = numerator.atoms();
        atoms.addAll(denominator.atoms());
        return atoms;
    }

    @Override
    public Set<String> symbols() {
        Set<String> names = new TreeSet<>();
        atoms().forEach(atom -> names.addAll(atom.symbols()));
        return names;
    }

    @Override
    public OptionalInt knownSign() {
        return SignProof.of(this).filter(sign -> sign.strict() || sign.direction() == 0).stream()
                .mapToInt(Sign::direction)
                .findFirst();
    }

    @Override
    public Scalar absSquared() {
        // Where the root of 1 - a is not real, its square is not the square of its size.
        if (isReal()) {
            atoms().stream().filter(atom -> atom.kind() == Atom.Kind.RADICAL).forEach(atom -> atom.base()
                    .signumWhereNotZero());
        }
        return Scalar.super.absSquared();
    }

    @Override
    public Scalar approximate() {
        BiFunction<Atom, Rational, Scalar> change =
                (atom, exponent) -> atom.isConstant() ? atom.approximate(exponent) : raise(atom, exponent);
        return rebuild(numerator.mapCoefficients(Numeric::approximate), change)
                .over(rebuild(denominator.mapCoefficients(Numeric::approximate), change));
    }

    @Override
    public Scalar substitute(String symbol, Scalar value) {
        return substitute(new TreeMap<>(Map.of(symbol, value)));
    }

    Scalar substitute(Map<String, Scalar> values) {
        BiFunction<Atom, Rational, Scalar> change = (atom, exponent) -> {
            Scalar value = atom.kind() == Atom.Kind.SYMBOL ? values.get(atom.key()) : null;
            return value != null
                    ? Functions.power(value, exponent)
                    : atom.rebuild(exponent, inner -> inner instanceof Symbolic s ? s.substitute(values) : inner);
        };
        return rebuild(numerator, change).over(rebuild(denominator, change));
    }

    @Override
    public double toDouble() {
        if (!isConstant()) {
            throw new IllegalStateException("no numeric value: " + this);
        }
        return approximate().toDouble();
    }

    @Override
    public Expr toExpr() {
        return SymbolicForm.write(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Symbolic that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
