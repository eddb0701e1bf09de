package org.ztutor.engine.internal.mathematics.algebra;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/**
 * An exact sum of rational multiples of square roots.
 *
 * @param terms the multiple of each square-free radicand; a negative radicand brings a factor j
 */
public record Surd(SortedMap<BigInteger, Rational> terms) implements Numeric {
    public static final Numeric J = of(Map.of(BigInteger.ONE.negate(), Rational.ONE));

    private static final int TRIAL_DIVISORS = 10_000;

    /** Once trial division is done, a smaller number has at most two prime factors. */
    private static final BigInteger PROVABLY_SQUARE_FREE = BigInteger.TEN.pow(12);

    static Numeric of(Map<BigInteger, Rational> terms) {
        SortedMap<BigInteger, Rational> kept = new TreeMap<>(terms);
        kept.values().removeIf(Rational::isZero);
        if (kept.isEmpty() || (kept.size() == 1 && kept.containsKey(BigInteger.ONE))) {
            return kept.getOrDefault(BigInteger.ONE, Rational.ZERO);
        }
        return new Surd(Collections.unmodifiableSortedMap(kept));
    }

    /** The principal square root; approximate if the radicand is too large to be of use to a reader. */
    static Numeric sqrt(Rational square) {
        BigInteger rest = square.numerator().abs().multiply(square.denominator());
        BigInteger outside = BigInteger.ONE;
        BigInteger inside = BigInteger.valueOf(square.signum() < 0 ? -1 : 1);
        boolean whole = isSquare(rest);
        for (int p = 2; p <= TRIAL_DIVISORS && !whole; p += p == 2 ? 1 : 2) {
            BigInteger prime = BigInteger.valueOf(p);
            int count = 0;
            for (; rest.mod(prime).signum() == 0; count++) {
                rest = rest.divide(prime);
            }
            if (count > 0) {
                outside = outside.multiply(prime.pow(count / 2));
                inside = inside.multiply(prime.pow(count % 2));
                whole = isSquare(rest);
            }
            if (BigInteger.valueOf((long) p * p * p).compareTo(rest) > 0) {
                break;
            }
        }
        if (whole) {
            return of(Map.of(inside, Rational.of(outside.multiply(rest.sqrt()), square.denominator())));
        }
        return rest.compareTo(PROVABLY_SQUARE_FREE) < 0
                ? of(Map.of(inside.multiply(rest), Rational.of(outside, square.denominator())))
                : Approx.sqrt(square);
    }

    private static boolean isSquare(BigInteger value) {
        if (value.bitLength() < 52) {
            long root = Math.round(Math.sqrt(value.doubleValue()));
            return root * root == value.longValue();
        }
        Effort.onFraction(4 * value.bitLength());
        return value.sqrtAndRemainder()[1].signum() == 0;
    }

    static Map<BigInteger, Rational> termsOf(Numeric exact) {
        return exact instanceof Surd surd ? surd.terms : Map.of(BigInteger.ONE, (Rational) exact);
    }

    static Numeric sum(Numeric a, Numeric b) {
        Map<BigInteger, Rational> sum = new TreeMap<>(termsOf(a));
        termsOf(b).forEach((radicand, multiple) -> sum.merge(radicand, multiple, Rational::plus));
        return of(sum);
    }

    static Numeric product(Numeric a, Numeric b) {
        Effort.spend(2L * termsOf(a).size() * termsOf(b).size());
        Map<BigInteger, Rational> product = new TreeMap<>();
        termsOf(a).forEach((p, x) -> termsOf(b).forEach((q, y) -> {
            BigInteger shared = p.gcd(q);
            BigInteger outside = p.signum() < 0 && q.signum() < 0 ? shared.negate() : shared;
            BigInteger radicand = p.divide(shared).multiply(q.divide(shared));
            product.merge(radicand, x.times(y).times(Rational.of(outside)), Rational::plus);
        }));
        return of(product);
    }

    @Override
    public Numeric negate() {
        return flip(radicand -> true);
    }

    @Override
    public Numeric conjugate() {
        return flip(radicand -> radicand.signum() < 0);
    }

    @Override
    public Numeric inverse() {
        Numeric partner = isReal() ? conjugateInOneRoot() : conjugate();
        return partner.multiply(multiply(partner).inverse());
    }

    /** Changes the sign of one square root, chosen so that the product with this is free of it. */
    private Numeric conjugateInOneRoot() {
        BigInteger root = terms.lastKey();
        for (BigInteger radicand : terms.keySet()) {
            root = root.gcd(radicand).equals(BigInteger.ONE) ? root : root.gcd(radicand);
        }
        BigInteger chosen = root;
        return flip(radicand -> radicand.mod(chosen).signum() == 0);
    }

    private Numeric flip(Predicate<BigInteger> which) {
        Map<BigInteger, Rational> flipped = new TreeMap<>(terms);
        flipped.replaceAll((radicand, multiple) -> which.test(radicand) ? multiple.negate() : multiple);
        return of(flipped);
    }

    @Override
    public Numeric re() {
        return of(terms.tailMap(BigInteger.ZERO));
    }

    @Override
    public Numeric im() {
        Map<BigInteger, Rational> part = new TreeMap<>();
        terms.headMap(BigInteger.ZERO).forEach((radicand, multiple) -> part.put(radicand.negate(), multiple));
        return of(part);
    }

    @Override
    public boolean isReal() {
        return terms.firstKey().signum() > 0;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public OptionalInt knownSign() {
        return OptionalInt.of(toBig().re.signum());
    }

    @Override
    public Numeric approximate() {
        return isIrrational() ? Approx.of(toBig()) : this;
    }

    boolean isIrrational() {
        return terms.keySet().stream().anyMatch(radicand -> !radicand.abs().equals(BigInteger.ONE));
    }

    @Override
    public BigComplex toBig() {
        BigComplex sum = BigComplex.ZERO;
        for (Map.Entry<BigInteger, Rational> term : terms.entrySet()) {
            BigDecimal root = Transcendental.sqrt(new BigDecimal(term.getKey().abs()));
            BigDecimal size = root.multiply(term.getValue().toDecimal(Approx.PRECISION), Approx.PRECISION);
            sum = sum.add(
                    term.getKey().signum() < 0 ? BigComplex.valueOf(BigDecimal.ZERO, size) : BigComplex.valueOf(size));
        }
        return sum;
    }

    @Override
    public double toDouble() {
        return toBig().re.doubleValue();
    }

    @Override
    public Expr toExpr() {
        if (!isReal()) {
            return Approx.complexExpr(re(), im());
        }
        BigInteger denominator =
                terms.values().stream().reduce(Rational.ZERO, Rational::gcd).denominator();
        boolean negative = terms.values().stream().allMatch(multiple -> multiple.signum() < 0);
        Rational scale = Rational.of(negative ? denominator.negate() : denominator);
        List<Expr> parts = new ArrayList<>();
        terms.forEach((radicand, multiple) -> parts.add(Exprs.term(
                multiple.times(scale).toExpr(),
                radicand.equals(BigInteger.ONE)
                        ? Exprs.ONE
                        : Exprs.sqrt(Rational.of(radicand).toExpr()))));
        Expr size = Exprs.fraction(Exprs.sum(parts), Rational.of(denominator).toExpr());
        return negative ? Exprs.negate(size) : size;
    }
}
