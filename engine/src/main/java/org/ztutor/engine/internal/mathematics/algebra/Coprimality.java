package org.ztutor.engine.internal.mathematics.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;

/**
 * Proves cheaply that two polynomials share no factor, which is the usual case and the one in which Euclid's algorithm
 * swells most: a common factor would survive putting numbers for the letters and reducing modulo a prime.
 */
final class Coprimality {
    /** The fourth powers modulo PRIME form a group of prime order, so they can be raised to fractional powers. */
    private static final long PRIME = 2_147_483_477L;

    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
    private static final BigInteger ORDER = BigInteger.valueOf((PRIME - 1) / 4);
    private static final long J = BigInteger.TWO.modPow(ORDER, MODULUS).longValue();
    private static final long UNKNOWN = -1;

    private Coprimality() {}

    /** False leaves the question open. */
    static boolean isCertain(Poly first, Poly second) {
        long[] a = image(first);
        long[] b = image(second);
        while (a.length > 0 && b.length > 1) {
            long[] rest = remainder(a, b);
            a = b;
            b = rest;
        }
        return a.length > 0 && b.length == 1;
    }

    private static long[] remainder(long[] dividend, long[] divisor) {
        long[] rest = dividend.clone();
        int size = rest.length;
        long lead = divisor[divisor.length - 1];
        while (size >= divisor.length) {
            long top = rest[size - 1];
            int shift = size - divisor.length;
            for (int i = 0; i < size; i++) {
                rest[i] = Math.floorMod(rest[i] * lead - (i < shift ? 0 : top * divisor[i - shift]), PRIME);
            }
            while (size > 0 && rest[size - 1] == 0) {
                size--;
            }
        }
        return Arrays.copyOf(rest, size);
    }

    /** Empty if a coefficient has no image, or the degree would fall. */
    private static long[] image(Poly poly) {
        long[] image = new long[poly.degree() + 1];
        for (int i = 0; i < image.length; i++) {
            image[i] = image(poly.coefficient(i));
            if (image[i] == UNKNOWN || (image[i] == 0 && i == poly.degree())) {
                return new long[0];
            }
        }
        return image;
    }

    private static long image(Scalar value) {
        if (value instanceof Rational rational) {
            return quotient(residue(rational.numerator()), residue(rational.denominator()));
        }
        return value instanceof Symbolic symbolic
                ? quotient(image(symbolic.numerator()), image(symbolic.denominator()))
                : UNKNOWN;
    }

    private static long residue(BigInteger whole) {
        return whole.bitLength() < Long.SIZE
                ? Math.floorMod(whole.longValue(), PRIME)
                : whole.mod(MODULUS).longValue();
    }

    /** By the extended algorithm of Euclid, which on longs is many times as fast as BigInteger's. */
    private static long quotient(long above, long below) {
        if (above == UNKNOWN || below <= 0) {
            return UNKNOWN;
        }
        long inverse = 0;
        long next = 1;
        long larger = PRIME;
        long smaller = below;
        while (smaller != 0) {
            long times = larger / smaller;
            long rest = larger % smaller;
            long after = inverse - times * next;
            larger = smaller;
            smaller = rest;
            inverse = next;
            next = after;
        }
        return Math.floorMod(above * inverse, PRIME);
    }

    private static long image(Multinomial sum) {
        long total = 0;
        for (Map.Entry<Monomial, Numeric> term : sum.terms().entrySet()) {
            long product = image(term.getValue());
            for (Map.Entry<Atom, Rational> power : term.getKey().powers().entrySet()) {
                long factor = image(power.getKey(), power.getValue());
                product = product == UNKNOWN || factor == UNKNOWN ? UNKNOWN : product * factor % PRIME;
            }
            if (product == UNKNOWN) {
                return UNKNOWN;
            }
            total = (total + product) % PRIME;
        }
        return total;
    }

    private static long image(Atom atom, Rational exponent) {
        if (atom.isIndependent()) {
            return unknownTo(atom.key(), exponent);
        }

        Multinomial angle = Symbolic.top(atom.argument());
        if (!atom.isWave()
                || !exponent.isInteger()
                || exponent.signum() < 0
                || angle.size() != 1
                || !Symbolic.bottom(atom.argument()).isOne()
                || !angle.atoms().stream().allMatch(letter -> letter.kind() == Atom.Kind.SYMBOL)
                || !(angle.leadCoefficient() instanceof Rational multiple)) {
            return UNKNOWN;
        }
        // Euler's formulas, with e^(j angle) as the unknown, respect every identity between multiples of one angle.
        long ahead = unknownTo("j" + angle.lead(), multiple);
        long back = unknownTo("j" + angle.lead(), multiple.negate());
        long value = atom.kind() == Atom.Kind.COS ? quotient(ahead + back, 2) : quotient(ahead + PRIME - back, 2 * J);
        return ahead == UNKNOWN
                ? UNKNOWN
                : BigInteger.valueOf(value)
                        .modPow(exponent.numerator(), MODULUS)
                        .longValue();
    }

    private static long unknownTo(String name, Rational exponent) {
        if (exponent.denominator().mod(ORDER).signum() == 0) {
            return UNKNOWN;
        }
        long root = 2 + Math.floorMod(name.hashCode() * 2_654_435_761L, PRIME - 3);
        BigInteger whole = exponent.numerator()
                .multiply(exponent.denominator().modInverse(ORDER))
                .mod(ORDER);
        return BigInteger.valueOf(root).modPow(whole.shiftLeft(2), MODULUS).longValue();
    }
}
