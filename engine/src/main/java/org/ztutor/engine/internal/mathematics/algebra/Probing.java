package org.ztutor.engine.internal.mathematics.algebra;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Evaluates a symbolic value at fixed points: to recognise an identity, to disprove a sign, or to choose an order. */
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
        // Waves obey no identity with powers and exponentials, so a tiny term cannot hide behind one.
        Map<Monomial, Multinomial> parts = new HashMap<>();
        boolean waves = sum.atoms().stream().allMatch(atom -> atom.isIndependent() || atom.isWave());
        sum.terms().forEach((monomial, coefficient) -> {
            Map<Atom, Rational> free = new TreeMap<>(monomial.powers());
            free.keySet().removeIf(atom -> !waves || atom.isWave());
            parts.merge(Monomial.of(free), Multinomial.of(monomial, coefficient), Multinomial::plus);
        });
        return parts.values().stream().allMatch(part -> vanishesAt(part, 1) && vanishesAt(part, 2));
    }

    /** Whether the atom may be one function here and another there, as the root of (a - 2)^2 is. */
    private static boolean mayBranch(Atom atom) {
        return !atom.isConstant()
                && switch (atom.kind()) {
                    case RADICAL -> !SignProof.isPositive(atom.base());
                    case ACOS ->
                        !SignProof.isPositive(Rational.ONE.minus(atom.argument().pow(2)));
                    case ATAN -> atom.argument().knownSign().isEmpty();
                    case PI, SYMBOL, POWER, EXP, COS, SIN, LN -> false;
                };
    }

    /** Each atom becomes a number before anything is added, or the sum would ask this very question again. */
    private static boolean vanishesAt(Multinomial sum, int probe) {
        return Symbolic.rebuild(sum.mapCoefficients(Numeric::approximate), (atom, exponent) -> {
                    // Two points speak for all only if the atom is smooth; any other counts as a symbol.
                    Scalar power = Symbolic.raise(mayBranch(atom) ? Atom.symbol(atom.key()) : atom, exponent);
                    return (power instanceof Symbolic open ? open.substitute(point(open.symbols(), probe)) : power)
                            .approximate();
                })
                .isZero();
    }

    /** Whether the sum is seen to take both signs, so that no proof need be tried. False proves nothing. */
    static boolean changesSign(Multinomial sum) {
        int sign = 0;
        for (int probe = 0; probe < SIGN_PROBES; probe++) {
            int index = probe;
            double size = relativeSize(sum, name -> Math.pow(10, 6 * fraction(name, index) - 3));
            if (Math.abs(size) > CLEARLY_NOT_ZERO) {
                if (sign * size < 0) {
                    return true;
                }
                sign = size > 0 ? 1 : -1;
            }
        }
        return false;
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
