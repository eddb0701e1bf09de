package org.ztutor.engine.internal.mathematics.algebra;

import java.util.Map;

/** The derivative, by one symbol, of a sum of powers, exponentials, cosines and sines. */
final class Slope {
    private Slope() {}

    /** Whether the sum is made of those, and has no pole at a positive value of the symbol. */
    static boolean exists(Multinomial sum, String symbol) {
        return sum.lowest().powers().entrySet().stream()
                        .noneMatch(power -> power.getKey().isWave()
                                && !power.getKey().isConstant()
                                && power.getValue().signum() < 0)
                && sum.atoms().stream()
                        .allMatch(atom -> atom.kind() == Atom.Kind.SYMBOL
                                || !atom.symbols().contains(symbol)
                                || ((atom.isWave() || atom.kind() == Atom.Kind.EXP)
                                        && Symbolic.bottom(atom.argument()).isOne()
                                        && exists(Symbolic.top(atom.argument()), symbol)));
    }

    static Scalar of(Multinomial sum, String symbol) {
        Scalar slope = Rational.ZERO;
        for (Map.Entry<Monomial, Numeric> term : sum.terms().entrySet()) {
            for (Map.Entry<Atom, Rational> power : term.getKey().powers().entrySet()) {
                Atom atom = power.getKey();
                if (atom.symbols().contains(symbol)) {
                    Monomial lowered = term.getKey().times(Monomial.of(atom, Rational.ONE.negate()));
                    slope = slope.plus(Symbolic.of(lowered, term.getValue().multiply(power.getValue()))
                            .times(of(atom, symbol)));
                }
            }
        }
        return slope;
    }

    private static Scalar of(Atom atom, String symbol) {
        Scalar inner = of(Symbolic.top(atom.argument()), symbol);
        return switch (atom.kind()) {
            case EXP -> Symbolic.of(atom).times(inner);
            case COS -> Trigonometry.sin(atom.argument()).times(inner).negate();
            case SIN -> Trigonometry.cos(atom.argument()).times(inner);
            case SYMBOL -> Rational.ONE;
            case PI, RADICAL, POWER, LN, ATAN, ACOS ->
                throw new IllegalArgumentException("no slope is known for " + atom);
        };
    }
}
