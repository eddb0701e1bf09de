package org.ztutor.engine.internal.mathematics.algebra;

import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Decides what form alone cannot, by evaluating a symbolic value at fixed points. */
final class Probing {
    private static final int SIGN_PROBES = 48;
    private static final double CLEARLY_NOT_ZERO = 1e-9;

    private Probing() {}

    /** Whether a sum is zero through a relation between its atoms, such as cos(2x) = 2cos^2(x) - 1. */
    static boolean vanishes(Multinomial sum) {
        if (sum.size() < 2 || sum.atoms().stream().allMatch(Atom::isIndependent)) {
            return sum.size() == 0;
        }
        if (Math.abs(relativeSize(sum, name -> fraction(name, 0) / 2 + 0.3)) > CLEARLY_NOT_ZERO) {
            return false;
        }
        return vanishesAt(sum, 1) && vanishesAt(sum, 2);
    }

    /** Each atom becomes a number before anything is added, or the sum would ask this very question again. */
    private static boolean vanishesAt(Multinomial sum, int probe) {
        return Symbolic.rebuild(sum.mapCoefficients(Numeric::approximate), (atom, exponent) -> {
                    Scalar power = Symbolic.raise(atom, exponent);
                    return (power instanceof Symbolic open ? open.substitute(point(open.symbols(), probe)) : power)
                            .approximate();
                })
                .isZero();
    }

    /** The sign, if it is the same for symbols from 0.001 to 1000. */
    static OptionalInt sign(Symbolic value) {
        int sign = 0;
        for (int probe = 0; probe < SIGN_PROBES; probe++) {
            int index = probe;
            ToDoubleFunction<String> at = name -> Math.pow(10, 6 * fraction(name, index) - 3);
            double size = relativeSize(value.numerator(), at) * relativeSize(value.denominator(), at);
            if (Math.abs(size) > CLEARLY_NOT_ZERO) {
                if (sign * size < 0) {
                    return OptionalInt.empty();
                }
                sign = size > 0 ? 1 : -1;
            }
        }
        return sign == 0 ? OptionalInt.empty() : OptionalInt.of(sign);
    }

    /** The sign for small values of the symbols, which picks the usual branch of a square root. */
    static int usualSign(Scalar value) {
        return (int) Math.signum(value(value, name -> fraction(name, 0) / 2 + 0.3));
    }

    private static Map<String, Scalar> point(Set<String> symbols, int probe) {
        Map<String, Scalar> values = new TreeMap<>();
        symbols.forEach(name -> values.put(name, Approx.of(BigDecimal.valueOf(fraction(name, probe) + 0.2))));
        return values;
    }

    /** A number in [0, 1) that depends only on the name and the probe. */
    private static double fraction(String name, int probe) {
        long mixed = (name.hashCode() * 1_000_003L + probe + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
        return (mixed >>> 11) * 0x1.0p-53;
    }

    /** The sum's value as a share of its terms' sizes; 0 or NaN where doubles cannot tell. */
    private static double relativeSize(Multinomial sum, ToDoubleFunction<String> at) {
        double total = 0;
        double sizes = 0;
        for (Map.Entry<Monomial, Numeric> term : sum.terms().entrySet()) {
            double size = term.getValue().toDouble() * value(term.getKey(), at);
            total += size;
            sizes += Math.abs(size);
        }
        return total / sizes;
    }

    private static double value(Scalar value, ToDoubleFunction<String> at) {
        return value instanceof Symbolic symbolic
                ? value(symbolic.numerator(), at) / value(symbolic.denominator(), at)
                : value.toDouble();
    }

    private static double value(Multinomial sum, ToDoubleFunction<String> at) {
        return sum.terms().entrySet().stream()
                .mapToDouble(term -> term.getValue().toDouble() * value(term.getKey(), at))
                .sum();
    }

    private static double value(Monomial monomial, ToDoubleFunction<String> at) {
        double product = 1;
        for (Map.Entry<Atom, Rational> power : monomial.powers().entrySet()) {
            Atom atom = power.getKey();
            double exponent = power.getValue().toDouble();
            double inner = value(atom.argument(), at);
            product *= switch (atom.kind()) {
                case PI -> Math.pow(Math.PI, exponent);
                case SYMBOL -> Math.pow(at.applyAsDouble(atom.key()), exponent);
                case RADICAL -> Math.pow(value(atom.base(), at), exponent);
                case POWER -> Math.pow(value(atom.base(), at), inner * exponent);
                case EXP -> Math.exp(inner * exponent);
                case COS -> Math.pow(Math.cos(inner), exponent);
                case SIN -> Math.pow(Math.sin(inner), exponent);
                case LN -> Math.pow(Math.log(inner), exponent);
                case ATAN -> Math.pow(Math.atan(inner), exponent);
                case ACOS -> Math.pow(Math.acos(inner), exponent);
            };
        }
        return product;
    }
}
