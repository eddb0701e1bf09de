package org.ztutor.engine.internal.derivation.verification;

import java.util.List;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Comparison;

/**
 * A fixed point at which expressions are compared.
 *
 * @param index the value of n and of k
 * @param radius about how large z, s and w are
 * @param salt varies the other symbols, which lie between 0.3 and 0.9
 */
public record Probe(int index, int radius, int salt) implements Function<String, Scalar> {
    /** The later ones serve where a series needs a larger z to converge, or an earlier one hits a pole. */
    public static final List<Probe> ALL =
            List.of(new Probe(3, 2, 0), new Probe(0, 5, 1), new Probe(4, 60, 2), new Probe(1, 5000, 3));

    private static final int PRIME = 10_007;

    @Override
    public Scalar apply(String symbol) {
        if (Variables.INDICES.contains(symbol)) {
            return Rational.of(index);
        }
        long share = 3001L + Math.floorMod((symbol.hashCode() + 131L * salt) * 2_654_435_761L, 6007);
        boolean variable = Variables.COMPLEX.contains(symbol);
        return Rational.of(share + (variable ? (long) radius * PRIME : 0), PRIME);
    }

    /** Whether two expressions have a value, and the same, at the first two probes. */
    public static boolean agree(Expr one, Expr other) {
        return ALL.stream().limit(2).allMatch(point -> Comparison.equal(one, other, point)
                .orElse(false));
    }

    /** A scalar's value here. */
    public Scalar valueOf(Scalar value) {
        Scalar result = value;
        for (String symbol : value.symbols()) {
            result = result.substitute(symbol, apply(symbol));
        }
        return result.approximate();
    }
}
