package org.ztutor.engine.internal.mathematics.algebra;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/**
 * Proves the sign of a real value for all positive values of its symbols, or leaves it open. Each atom is taken to
 * range freely between its bounds, which can only lose a proof; the argument by slopes wins back T - 1 + e^(-T).
 */
final class SignProof {
    private static final int MOST_ATTEMPTS = 100;
    private static final int MOST_TERMS = 120;
    private static final int HIGHEST_DEGREE = 24;
    private static final int MOST_SLOPES = 4;

    private int attempts;
    private int slopes;

    /** The values top(t)/bottom(t) for t > 0, and their two limits if {@code closed}. */
    private record Range(Poly top, Poly bottom, boolean closed) {
        static final Poly ONE_MORE = Poly.X.plus(Poly.ONE);
        static final Range POSITIVE = new Range(Poly.X, Poly.ONE, false);
        static final Range NEGATIVE = new Range(Poly.X.negate(), Poly.ONE, false);
        static final Range ABOVE_ONE = new Range(ONE_MORE, Poly.ONE, false);
        static final Range BELOW_ONE = new Range(Poly.ONE, ONE_MORE, false);

        static Range between(Scalar low, Scalar high) {
            return new Range(Poly.of(high, low), ONE_MORE, true);
        }
    }

    private SignProof() {}

    static Optional<Sign> of(Scalar value) {
        try {
            return new SignProof().sign(value);
        } catch (InputException pastALimit) {
            // A proof that outgrows the limits on numbers is no proof, and the caller may not need one.
            if (value.isConstant()) {
                throw pastALimit;
            }
            return Optional.empty();
        }
    }

    static boolean isPositive(Scalar value) {
        return of(value).filter(Sign::isPositive).isPresent();
    }

    private Optional<Sign> sign(Scalar value) {
        if (value.isConstant()) {
            Scalar number = value instanceof Numeric ? value : value.approximate();
            return Optional.of(new Sign(number.signum(), !number.isZero()));
        }
        // Where the denominator is zero there is no value to have a sign.
        return sign(Symbolic.top(value))
                .flatMap(top -> sign(Symbolic.bottom(value)).map(bottom -> top.times(bottom.pow(-1))));
    }

    private Optional<Sign> sign(Multinomial sum) {
        List<Atom> open =
                sum.atoms().stream().filter(atom -> !atom.isConstant()).toList();
        if (open.isEmpty()) {
            return sign(Symbolic.of(sum));
        }
        Optional<Sign> byTerms = ofSum(sum.terms().entrySet().stream().map(term -> sign(term.getKey())
                .map(sign -> sign.times(new Sign(term.getValue().signum(), true)))));
        if (isSettled(byTerms)
                || sum.size() == 1
                || sum.size() > MOST_TERMS
                || ++attempts > MOST_ATTEMPTS
                || Probing.changesSign(sum)) {
            return byTerms;
        }
        Monomial shared = sum.lowest();
        if (!shared.equals(Monomial.ONE)) {
            return sign(shared).flatMap(sign -> sign(sum.times(shared.inverse(), Rational.ONE))
                    .map(sign::times));
        }
        List<Supplier<Optional<Sign>>> ways = new ArrayList<>();
        open.forEach(atom -> ways.add(0, () -> overRange(sum, atom)));
        ways.add(1, () -> byFactors(sum));
        Stream.of(decaying(sum), sum)
                .distinct()
                .forEach(form -> Symbolic.of(sum).symbols().forEach(symbol -> ways.add(() -> bySlope(form, symbol))));
        Optional<Sign> best = byTerms;
        for (int i = 0; i < ways.size() && !isSettled(best); i++) {
            Optional<Sign> found = ways.get(i).get();
            best = found.isPresent() ? found : best;
        }
        return best;
    }

    private static boolean isSettled(Optional<Sign> sign) {
        return sign.filter(Sign::strict).isPresent();
    }

    private static Optional<Sign> ofSum(Stream<Optional<Sign>> terms) {
        Optional<Sign> total = Optional.of(new Sign(0, false));
        for (Iterator<Optional<Sign>> next = terms.iterator(); total.isPresent() && next.hasNext(); ) {
            total = next.next().flatMap(total.get()::plus);
        }
        return total;
    }

    private Optional<Sign> sign(Monomial monomial) {
        Optional<Sign> product = Optional.of(Sign.POSITIVE);
        for (Map.Entry<Atom, Rational> power : monomial.powers().entrySet()) {
            product = product.flatMap(
                    sign -> sign(power.getKey(), power.getValue()).map(sign::times));
        }
        return product;
    }

    private Optional<Sign> sign(Atom atom, Rational exponent) {
        if (atom.isConstant()) {
            return sign(Symbolic.raise(atom, exponent));
        }
        Optional<Sign> sign =
                switch (atom.kind()) {
                    case PI, SYMBOL, EXP -> Optional.of(Sign.POSITIVE);
                    case RADICAL, POWER -> sign(atom.base()).filter(base -> base.direction() > 0);
                    case LN -> sign(atom.argument().minus(Rational.ONE));
                    case ATAN -> sign(atom.argument());
                    case ACOS -> Optional.of(Sign.NOT_NEGATIVE);
                    case COS, SIN -> Optional.empty();
                };
        if (!exponent.isInteger() || atom.kind() == Atom.Kind.POWER) {
            return sign.filter(found -> found.direction() > 0);
        }
        int whole = exponent.numerator().intValueExact();
        return (whole % 2 == 0 ? sign.or(() -> Optional.of(Sign.NOT_NEGATIVE)) : sign).map(found -> found.pow(whole));
    }

    private Optional<Sign> byFactors(Multinomial sum) {
        List<RingsBridge.Power> factors = RingsBridge.factor(sum);
        if (factors.size() == 1 && factors.get(0).exponent() == 1) {
            return Optional.empty();
        }
        Scalar rest = Symbolic.of(sum);
        Optional<Sign> product = Optional.of(Sign.POSITIVE);
        for (RingsBridge.Power factor : factors) {
            Optional<Sign> base = sign(factor.base())
                    .or(() -> Optional.of(Sign.NOT_NEGATIVE).filter(any -> factor.exponent() % 2 == 0));
            product = product.flatMap(sign -> base.map(found -> sign.times(found.pow(factor.exponent()))));
            rest = rest.over(Symbolic.of(factor.base()).pow(factor.exponent()));
        }
        Optional<Sign> unit = Symbolic.top(rest).size() == 1 ? sign(rest) : Optional.empty();
        return product.flatMap(sign -> unit.map(sign::times));
    }

    /** Reads the sum, which has no negative powers, as a polynomial in one atom. */
    private Optional<Sign> overRange(Multinomial sum, Atom atom) {
        boolean positive = sign(atom, Rational.HALF).isPresent();
        Rational unit = sum.terms().keySet().stream()
                .map(monomial -> monomial.exponent(atom))
                .reduce(positive && atom.kind() != Atom.Kind.ACOS ? Rational.ZERO : Rational.ONE, Rational::gcd);
        if ((!positive && !unit.isOne())
                || sum.terms().keySet().stream()
                        .anyMatch(monomial -> monomial.exponent(atom).over(unit).toDouble() > HIGHEST_DEGREE)) {
            return Optional.empty();
        }
        Poly poly = sum.inPowersOf(atom, unit);
        Optional<Sign> found = range(atom, unit).flatMap(range -> over(poly, range));
        return found.isEmpty()
                        && positive
                        && atom.kind() == Atom.Kind.RADICAL
                        && unit.equals(Rational.HALF)
                        && poly.degree() == 1
                ? bySquaring(poly.coefficient(0), poly.coefficient(1), atom.base())
                : found;
    }

    /** The bounds of an atom to a positive power. */
    private Optional<Range> range(Atom atom, Rational unit) {
        Optional<Sign> sign = sign(atom, unit).filter(Sign::strict);
        return switch (atom.kind()) {
            case COS, SIN -> Optional.of(Range.between(Rational.ONE.negate(), Rational.ONE));
            case ACOS -> Optional.of(Range.between(Rational.ZERO, Functions.power(Scalar.pi(), unit)));
            case EXP -> Optional.of(exponential(sign(atom.argument())));
            case POWER ->
                sign.map(positive -> exponential(sign(atom.base().minus(Rational.ONE))
                        .flatMap(growth -> sign(atom.argument()).map(growth::times))));
            case ATAN -> {
                Scalar top = Functions.power(Scalar.pi().times(Rational.HALF), unit);
                yield Optional.of(
                        sign.filter(Sign::isPositive).isPresent()
                                ? new Range(Poly.of(top), Range.ONE_MORE, false)
                                : Range.between(top.negate(), top));
            }
            case PI, SYMBOL, RADICAL, LN -> sign.map(found -> found.isPositive() ? Range.POSITIVE : Range.NEGATIVE);
        };
    }

    private static Range exponential(Optional<Sign> exponent) {
        return exponent.filter(Sign::strict)
                .map(sign -> sign.isPositive() ? Range.ABOVE_ONE : Range.BELOW_ONE)
                .orElse(Range.POSITIVE);
    }

    private Optional<Sign> over(Poly poly, Range range) {
        Poly mapped = poly.compose(range.top(), range.bottom(), poly.degree());
        return forPositive(mapped)
                .map(sign -> new Sign(
                        sign.direction(),
                        sign.strict()
                                && (!range.closed()
                                        || (isSettled(sign(mapped.coefficient(0)))
                                                && isSettled(sign(mapped.coefficient(poly.degree())))))));
    }

    /** The sign of a polynomial for all positive values of its variable. */
    private Optional<Sign> forPositive(Poly poly) {
        Optional<Sign> byTerms = ofSum(poly.coefficients().stream().map(this::sign));
        if (byTerms.isPresent()) {
            return byTerms;
        } else if (poly.symbols().isEmpty()) {
            List<Factor> vanishing =
                    Factoring.squareFree(poly.withoutOrigin().map(c -> c instanceof Numeric ? c : c.approximate()))
                            .stream()
                            .filter(factor -> hasPositiveRoot(factor.base()))
                            .toList();
            return vanishing.stream().allMatch(factor -> factor.power() % 2 == 0)
                    ? Optional.of(new Sign(poly.lead().signum(), vanishing.isEmpty()))
                    : Optional.empty();
        } else if (poly.degree() != 2) {
            return Optional.empty();
        }
        return sign(poly.discriminant().negate())
                .filter(gap -> gap.direction() > 0)
                .flatMap(gap -> sign(poly.lead()).map(gap::times));
    }

    /** Sturm's theorem, for a polynomial with no root at 0. */
    private static boolean hasPositiveRoot(Poly poly) {
        List<Poly> chain = new ArrayList<>(List.of(poly));
        for (Poly next = poly.derivative();
                !next.isZero();
                next = chain.get(chain.size() - 2)
                        .divide(chain.get(chain.size() - 1))
                        .remainder()
                        .negate()) {
            chain.add(next.times(next.lead().abs().inverse()));
        }
        return signChanges(chain.stream().map(link -> link.coefficient(0)))
                > signChanges(chain.stream().map(Poly::lead));
    }

    private static long signChanges(Stream<Scalar> values) {
        int[] signs = values.mapToInt(Scalar::signum).filter(sign -> sign != 0).toArray();
        return IntStream.range(1, signs.length)
                .filter(i -> signs[i] != signs[i - 1])
                .count();
    }

    /** The sign of a + b sqrt(c), which is that of the term with the larger square. */
    private Optional<Sign> bySquaring(Scalar a, Scalar b, Scalar c) {
        return sign(a.pow(2).minus(b.pow(2).times(c))).flatMap(gap -> sign(gap.direction() > 0 ? a : b)
                .map(larger -> new Sign(larger.direction(), gap.strict())));
    }

    /** A function keeps the sign with which it starts from 0 if its slope has that sign too. */
    private Optional<Sign> bySlope(Multinomial sum, String symbol) {
        if (slopes == MOST_SLOPES
                || !Slope.exists(sum, symbol)
                || sum.atoms().stream()
                        .noneMatch(atom -> atom.argument().symbols().contains(symbol))) {
            return Optional.empty();
        }
        Scalar function = Symbolic.of(sum);
        // In one symbol, a smooth slope that is not zero throughout cannot rest at zero.
        boolean alone = function.symbols().size() == 1;
        slopes++;
        try {
            return sign(function.substitute(symbol, Rational.ZERO)).flatMap(start -> sign(Slope.of(sum, symbol))
                    .map(slope -> new Sign(slope.direction(), slope.strict() || alone))
                    .flatMap(start::plus));
        } catch (ArithmeticException noValueAtZero) {
            return Optional.empty();
        } finally {
            slopes--;
        }
    }

    /** Divided by its slowest exponential, so that the others decay. */
    private static Multinomial decaying(Multinomial sum) {
        Map<Atom, Rational> slowest = new TreeMap<>(sum.lead().powers());
        slowest.keySet().removeIf(atom -> atom.kind() != Atom.Kind.EXP);
        return sum.times(Monomial.of(slowest).inverse(), Rational.ONE);
    }
}
