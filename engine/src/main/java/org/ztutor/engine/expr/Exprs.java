package org.ztutor.engine.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr.Function;

/**
 * Builders for {@link Expr}. They flatten nesting and evaluate nothing; only {@link #term} tidies.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Exprs {
    public static final Expr ZERO = integer(0);
    public static final Expr ONE = integer(1);
    public static final Expr BLANK = new Expr.Verbatim("");
    /** Stands in a product between a label and a word, as in "verdict: stable". */
    public static final Expr COLON = new Expr.Verbatim(": ");

    private Exprs() {}

    public static Expr integer(long value) {
        Expr size = new Expr.Exact(BigInteger.valueOf(value).abs(), BigInteger.ONE);
        return value < 0 ? new Expr.Negation(size) : size;
    }

    public static Expr.Symbol symbol(String name) {
        return new Expr.Symbol(name);
    }

    public static Expr word(String key) {
        return new Expr.Word(key);
    }

    /** A label such as X(z). */
    public static Expr apply(String name, Expr argument) {
        return new Expr.Apply(symbol(name), argument);
    }

    public static Expr named(Expr label, Expr value) {
        return new Expr.Named(label, value);
    }

    public static Expr named(String label, Expr value) {
        return named(symbol(label), value);
    }

    public static Expr sum(Expr... terms) {
        return sum(List.of(terms));
    }

    /** The sum of the terms, with inner sums spliced in; 0 if there are none. */
    public static Expr sum(List<? extends Expr> terms) {
        List<Expr> flat = new ArrayList<>();
        for (Expr term : terms) {
            if (term instanceof Expr.Sum inner) {
                flat.addAll(inner.terms());
            } else {
                flat.add(term);
            }
        }
        return flat.isEmpty() ? ZERO : flat.size() == 1 ? flat.get(0) : new Expr.Sum(flat);
    }

    /** A subtraction as written: taking away -3 prints as {@code a - (-3)}. */
    public static Expr minus(Expr left, Expr right) {
        return sum(left, new Expr.Negation(right));
    }

    /** The opposite, with a double minus removed. */
    public static Expr negate(Expr operand) {
        return operand instanceof Expr.Negation negation ? negation.operand() : new Expr.Negation(operand);
    }

    public static Expr product(Expr... factors) {
        return product(List.of(factors));
    }

    /** The product as written, ones and signs included, with inner products spliced in; 1 if there are none. */
    public static Expr product(List<? extends Expr> factors) {
        List<Expr> flat = new ArrayList<>();
        for (Expr factor : factors) {
            if (factor instanceof Expr.Product inner) {
                flat.addAll(inner.factors());
            } else {
                flat.add(factor);
            }
        }
        return flat.isEmpty() ? ONE : flat.size() == 1 ? flat.get(0) : new Expr.Product(flat);
    }

    public static Expr term(Expr... factors) {
        return term(List.of(factors));
    }

    /** A tidy product: ones dropped, minus signs gathered in front, and 0 if a factor is 0. */
    public static Expr term(List<? extends Expr> factors) {
        boolean negative = false;
        List<Expr> kept = new ArrayList<>();
        for (Expr factor : factors) {
            Expr size = factor;
            while (size instanceof Expr.Negation negation) {
                negative = !negative;
                size = negation.operand();
            }
            if (size.equals(ZERO)) {
                return ZERO;
            }
            if (!size.equals(ONE)) {
                kept.add(size);
            }
        }
        return negative ? new Expr.Negation(product(kept)) : product(kept);
    }

    /** A fraction as written. */
    public static Expr over(Expr numerator, Expr denominator) {
        return new Expr.Quotient(numerator, denominator);
    }

    /** A tidy fraction: no bar over 1, the numerator's minus sign in front, and one bar for a gain in letters. */
    public static Expr fraction(Expr numerator, Expr denominator) {
        if (denominator.equals(ONE) || numerator.equals(ZERO)) {
            return numerator;
        } else if (numerator instanceof Expr.Negation negation) {
            return new Expr.Negation(FractionBars.underOneBar(negation.operand(), denominator));
        }
        return FractionBars.underOneBar(numerator, denominator);
    }

    public static Expr power(Expr base, Expr exponent) {
        return new Expr.Power(base, exponent);
    }

    /** A whole power, written without the exponents 0 and 1. */
    public static Expr power(Expr base, int exponent) {
        return exponent == 0 ? ONE : exponent == 1 ? base : power(base, integer(exponent));
    }

    /** {@code index + shift}, such as n - 1; the index alone for no shift. */
    public static Expr shifted(Expr index, int shift) {
        return shift == 0 ? index : sum(index, integer(shift));
    }

    public static Expr group(Expr inner) {
        return new Expr.Group(inner);
    }

    public static Expr call(Function function, Expr argument) {
        return new Expr.Call(function, argument);
    }

    public static Expr abs(Expr argument) {
        return call(Function.ABS, argument);
    }

    public static Expr exp(Expr argument) {
        return call(Function.EXP, argument);
    }

    public static Expr sqrt(Expr argument) {
        return call(Function.SQRT, argument);
    }

    /** Items with commas between them and no brackets. */
    public static Expr list(List<? extends Expr> items) {
        return new Expr.Tuple(List.copyOf(items), Expr.Brackets.NONE);
    }

    public static Expr zTransform(Expr sequence) {
        return new Expr.Transform(Expr.Operator.Z, sequence, null);
    }

    public static Expr inverseZ(Expr transform) {
        return new Expr.Transform(Expr.Operator.INVERSE_Z, transform, null);
    }

    /** A fraction in lowest terms as a decimal, if that has an end. */
    public static Optional<BigDecimal> terminating(BigInteger numerator, BigInteger denominator) {
        BigInteger five = BigInteger.valueOf(5);
        int twos = denominator.getLowestSetBit();
        BigInteger rest = denominator.shiftRight(twos);
        // Only one power of five has this many bits.
        int fives = (int) Math.round((rest.bitLength() - 0.5) * Math.log(2) / Math.log(5));
        if (!five.pow(fives).equals(rest)) {
            return Optional.empty();
        }
        int places = Math.max(twos, fives);
        return Optional.of(
                new BigDecimal(numerator.shiftLeft(places - twos).multiply(five.pow(places - fives)), places));
    }
}
