package org.ztutor.engine.internal.mathematics.algebra;

import java.math.MathContext;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Expr.Function;
import org.ztutor.engine.expr.Exprs;

/**
 * A real quantity that algebra treats as a letter: a symbol, pi, or a function value such as cos(wT).
 *
 * @param key identifies and orders atoms; a symbol's key is its name
 * @param base the base of a {@code POWER} or {@code RADICAL}
 */
record Atom(Kind kind, String key, Scalar argument, Scalar base) implements Comparable<Atom> {
    static final Atom PI = new Atom(Kind.PI, "pi", Rational.ZERO, Rational.ZERO);

    private static final Map<Kind, Function> FUNCTIONS = Map.of(
            Kind.EXP, Function.EXP,
            Kind.COS, Function.COS,
            Kind.SIN, Function.SIN,
            Kind.LN, Function.LN,
            Kind.ATAN, Function.ATAN,
            Kind.ACOS, Function.ACOS);

    /** In the order that factors are written. */
    enum Kind {
        PI,
        SYMBOL,
        /** A base that occurs only with exponents between 0 and 1. */
        RADICAL,
        POWER,
        EXP,
        COS,
        SIN,
        LN,
        ATAN,
        ACOS
    }

    static Atom symbol(String name) {
        return new Atom(Kind.SYMBOL, name, Rational.ZERO, Rational.ZERO);
    }

    static Atom of(Kind kind, Scalar argument) {
        return of(kind, argument, Rational.ZERO);
    }

    static Atom of(Kind kind, Scalar argument, Scalar base) {
        return new Atom(kind, kind + "(" + keyOf(argument) + ";" + keyOf(base) + ")", argument, base);
    }

    /** Approximate values that differ only by rounding noise share a key. */
    static String keyOf(Scalar value) {
        return value instanceof Approx approx
                ? approx.toBig().round(new MathContext(40)).toString()
                : value.toString();
    }

    /** Whether no relation can tie this atom to others, so that a sum of unlike terms in it is never zero. */
    boolean isIndependent() {
        return kind == Kind.SYMBOL || kind == Kind.PI || (kind == Kind.EXP && isPlainMonomial(argument));
    }

    private static boolean isPlainMonomial(Scalar value) {
        return value instanceof Rational
                || (value instanceof Symbolic symbolic
                        && symbolic.denominator().isOne()
                        && symbolic.numerator().leadCoefficient().equals(Rational.ONE)
                        && symbolic.numerator().atoms().stream().allMatch(Atom::isIndependent));
    }

    boolean isConstant() {
        return kind != Kind.SYMBOL && argument.isConstant() && base.isConstant();
    }

    boolean isWave() {
        return kind == Kind.COS || kind == Kind.SIN;
    }

    Set<String> symbols() {
        if (kind == Kind.SYMBOL) {
            return Set.of(key);
        }
        Set<String> names = new TreeSet<>(argument.symbols());
        names.addAll(base.symbols());
        return names;
    }

    /** This atom to a power, worked out afresh after {@code change} is applied to what is inside it. */
    Scalar rebuild(Rational exponent, UnaryOperator<Scalar> change) {
        Scalar inner = change.apply(argument);
        return switch (kind) {
            case SYMBOL, PI -> Functions.power(Symbolic.of(this), exponent);
            case RADICAL -> Functions.power(change.apply(base), exponent);
            case POWER -> Functions.power(change.apply(base), inner.times(exponent));
            case EXP -> Functions.exp(inner.times(exponent));
            case COS -> Functions.power(Trigonometry.cos(inner), exponent);
            case SIN -> Functions.power(Trigonometry.sin(inner), exponent);
            case LN -> Functions.power(Functions.ln(inner), exponent);
            case ATAN -> Functions.power(Trigonometry.atan(inner), exponent);
            case ACOS -> Functions.power(Trigonometry.acos(inner), exponent);
        };
    }

    /** The decimal value of a constant atom to a power. */
    Scalar approximate(Rational exponent) {
        if (kind == Kind.PI) {
            return Functions.power(Transcendental.pi(), exponent);
        }
        return rebuild(exponent, inner -> Approx.of(((Numeric) inner.approximate()).toBig()));
    }

    Expr toExpr(Rational exponent) {
        if (kind == Kind.POWER) {
            return Exprs.power(base.toExpr(), argument.times(exponent).toExpr());
        }
        Function function = FUNCTIONS.get(kind);
        Expr plain = function != null
                ? Exprs.call(function, argument.toExpr())
                : kind == Kind.PI ? Expr.Constant.PI : kind == Kind.SYMBOL ? Exprs.symbol(key) : base.toExpr();
        if (exponent.equals(Rational.HALF)) {
            return Exprs.sqrt(plain);
        }
        return exponent.equals(Rational.ONE) ? plain : Exprs.power(plain, exponent.toExpr());
    }

    /** The period is written last among symbols, as in aT and wT. */
    @Override
    public int compareTo(Atom other) {
        if (kind != other.kind) {
            return kind.compareTo(other.kind);
        }
        int byPeriod = Boolean.compare(key.equals("T"), other.key.equals("T"));
        return byPeriod != 0 ? byPeriod : key.compareTo(other.key);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Atom that && kind == that.kind && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
