package org.ztutor.engine.internal.working;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;

/**
 * A point at which expressions are compared: values for the variables, and for the letters that the problem leaves free.
 *
 * @param index the value of n and of k
 * @param fixed values that take the place of the usual ones
 */
record TrialPoint(Complex z, int index, Predicate<String> isLetter, Map<String, Complex> fixed, Budget budget)
        implements Function<String, Complex> {

    /** Near the unit circle every coefficient counts, and far from it a series converges. */
    private static final List<Complex> PLACES = List.of(
            new Complex(0.37, 0.29),
            new Complex(-0.83, 0.41),
            new Complex(1.31, 0.17),
            new Complex(0.91, 0.13),
            new Complex(2.3, -0.9),
            new Complex(-0.1, -1.7),
            new Complex(4.1, 1.3),
            new Complex(11, 3));

    private static final double TIME_STEP = 0.13;

    static List<TrialPoint> all(Predicate<String> isLetter, Budget budget) {
        return IntStream.range(0, PLACES.size())
                .mapToObj(i -> new TrialPoint(PLACES.get(i), i, isLetter, Map.of(), budget))
                .toList();
    }

    TrialPoint with(String name, Complex value) {
        Map<String, Complex> more = new HashMap<>(fixed);
        more.put(name, value);
        return new TrialPoint(z, index, isLetter, more, budget);
    }

    /** The same with every complex variable at this place. */
    TrialPoint at(Complex place) {
        return new TrialPoint(place, index, isLetter, fixed, budget);
    }

    @Override
    public Complex apply(String name) {
        Complex own = fixed.get(name);
        if (own != null) {
            return own;
        }
        return switch (name) {
            case "z", "s", "w" -> z;
            case "n", "k" -> new Complex(index);
            case "t" -> new Complex(TIME_STEP * index);
            default -> {
                if (!isLetter.test(name)) {
                    throw new NoValue();
                }
                yield new Complex(0.3 + Math.floorMod(name.hashCode() * 389 + index * 173, 601) / 1000.0);
            }
        };
    }

    /** The value by rows; null if it has none here. */
    @Nullable
    List<List<Complex>> rows(Expr expr) {
        budget.spendOn(expr);
        try {
            List<List<Complex>> rows = Evaluate.roughly(expr, this);
            return rows.stream().flatMap(List::stream).allMatch(entry -> Double.isFinite(entry.abs())) ? rows : null;
        } catch (NoValue | ArithmeticException | IllegalStateException | IndexOutOfBoundsException none) {
            // Students multiply matrices that do not fit.
            return null;
        }
    }

    /** Not a number unless the value is a scalar. */
    Complex scalar(Expr expr) {
        List<List<Complex>> rows = rows(expr);
        return rows == null || rows.size() > 1 || rows.get(0).size() > 1
                ? Complex.NaN
                : rows.get(0).get(0);
    }
}
