package org.ztutor.engine.internal.derivation.givens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.NumericRoots;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.print.PlainSyntax;

/** Tests the region |z| &gt; r that was typed after a function. It is the causal one if it holds no pole. */
public final class ConvergenceRegion {
    /** Sizes for the letters. They only choose between a refusal and a warning, and change no answer. */
    private static final List<Scalar> SIZES =
            List.of(Scalar.of(1, 1013), Scalar.of(37, 101), Scalar.of(173, 101), Scalar.of(31));

    private ConvergenceRegion() {}

    public static void require(Givens givens, String key, Parser.Labelled typed) {
        typed.radius().ifPresent(radius -> {
            Expr function = givens.withPeriod(typed.expr());
            Expr bound = givens.withPeriod(radius);
            if (Stream.of("s", "n", "t").anyMatch(name -> Trees.mentions(function, name))
                    || Trees.mentions(bound, "z")) {
                throw new InputException(
                        "a region of convergence such as |z| > 1 belongs to a function of z; leave it out here");
            }
            RationalFunction value = Effort.onGiven(
                    () -> Evaluate.rational(function, "z", Map.of()).lowestTerms());
            Set<String> letters = new TreeSet<>(value.bottom().symbols());
            letters.addAll(Trees.symbols(bound));
            List<Boolean> clear = trials(List.copyOf(letters)).stream()
                    .map(values -> isClear(value.bottom(), bound, values))
                    .toList();
            if (!clear.contains(true)) {
                throw new InputException(
                        "the region |z| > " + PlainSyntax.of(radius, Notation.DECIMALS)
                                + " holds a pole, so it is no region of convergence; that of a one-sided sequence lies outside the largest pole");
            } else if (clear.contains(false)) {
                givens.warn(ReadingRules.WARN_REGION_ASSUMED
                        .step()
                        .fact("given", key)
                        .fact("radius", radius)
                        .build());
            }
        });
    }

    /** Each letter in turn at each size, with the others small and with the others large. */
    private static List<Map<String, Scalar>> trials(List<String> letters) {
        List<Map<String, Scalar>> trials = new ArrayList<>();
        for (String varied : letters) {
            for (int i = 0; i < 2 * SIZES.size(); i++) {
                Map<String, Scalar> values = new HashMap<>();
                for (String letter : letters) {
                    values.put(letter, letter.equals(varied) ? SIZES.get(i / 2) : Scalar.of(i % 2 == 0 ? 3 : 251, 107));
                }
                trials.add(values);
            }
        }
        return trials.isEmpty() ? List.of(Map.of()) : trials;
    }

    private static boolean isClear(Poly denominator, Expr radius, Map<String, Scalar> values) {
        Poly numeric = denominator.map(c -> Evaluate.exactly(c.toExpr(), values));
        Scalar bound = Evaluate.exactly(radius, values);
        if (!bound.isReal() || bound.signum() < 0) {
            throw new InputException("the radius of a region of convergence is a real number, 0 or more");
        }
        // A radius of three digits or more, such as 0.707, may be a pole that was rounded down.
        double rounding = radius instanceof Expr.Literal typed
                        && typed.value().precision() > 2
                        && typed.value().scale() > 0
                ? typed.value().ulp().doubleValue() / 2
                : 0;
        double reach = bound.toDouble() * (1 + 1e-9) + rounding;
        return numeric.degree() < 1
                || NumericRoots.of(numeric.over(numeric.gcd(numeric.derivative()))).stream()
                        .allMatch(pole -> pole.toComplex().abs() <= reach);
    }
}
