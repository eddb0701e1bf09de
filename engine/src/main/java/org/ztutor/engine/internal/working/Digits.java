package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;

/**
 * How far the numbers in some working may be from those that they stand for. A given is exact, and so is a number that
 * was once found to be. Two digits count as rounded only where they are new, or were rounded when they were.
 */
final class Digits {
    /** By how much an early rounding may grow in later lines, and the most that is put down to that. */
    private static final double GROWTH = 8;

    private static final double MOST_DRIFT = 0.05;

    private final Set<BigDecimal> given = new TreeSet<>();
    private final Set<BigDecimal> exact = new TreeSet<>();
    private final Set<BigDecimal> rounded = new TreeSet<>();
    private double drift;

    Digits(Stream<Expr> givens) {
        givens.flatMap(Trees::nodes).forEach(node -> {
            if (node instanceof Expr.Literal number) {
                given.add(number.value());
            } else if (node instanceof Expr.Exact number) {
                given.add(new BigDecimal(number.numerator())
                        .divide(new BigDecimal(number.denominator()), MathContext.DECIMAL64));
            }
        });
    }

    static Stream<Expr.Literal> literals(Expr expr) {
        return Trees.nodes(expr)
                .filter(Expr.Literal.class::isInstance)
                .map(Expr.Literal.class::cast)
                .distinct();
    }

    boolean isGiven(BigDecimal number) {
        return given.contains(number);
    }

    /** For a number that is being worked from. */
    double used(BigDecimal number) {
        if (number.scale() <= 0 || given.contains(number) || (exact.contains(number) && !rounded.contains(number))) {
            return 0;
        }
        return number.precision() > 2
                ? number.ulp().doubleValue()
                : rounded.contains(number) ? number.ulp().doubleValue() / 2 : 0;
    }

    /** For the numbers of a side that is claimed to equal the one before it. */
    ToDoubleFunction<BigDecimal> claimed(Expr side, Expr before) {
        Set<BigDecimal> carried =
                literals(before).map(Expr.Literal::value).collect(Collectors.toCollection(TreeSet::new));
        boolean alone = Trees.unsigned(side) instanceof Expr.Literal;
        return number -> {
            boolean isNew = alone || !(given.contains(number) || exact.contains(number) || carried.contains(number));
            boolean mayBeRounded =
                    number.scale() > 0 ? number.precision() > 1 || number.scale() > 1 : alone && number.precision() > 1;
            // A lone digit after the point may have lost a trailing zero, as 0.9 for 0.90.
            double radius = mayBeRounded
                    ? number.ulp().doubleValue() / 2
                    : number.scale() == 1 && areRounded() ? number.ulp().doubleValue() / 20 : 0;
            return Math.max(used(number), isNew ? radius : 0);
        };
    }

    /** The same against the true value, from which earlier roundings have led away. */
    ToDoubleFunction<BigDecimal> drifting(ToDoubleFunction<BigDecimal> radius) {
        return number -> radius.applyAsDouble(number) == 0
                ? 0
                : Math.max(radius.applyAsDouble(number), drift * number.doubleValue());
    }

    void noteExact(Expr side) {
        literals(side).forEach(number -> exact.add(number.value()));
    }

    /** @param gap the share by which the side missed */
    void noteRounded(Expr side, double gap) {
        List<BigDecimal> fresh = literals(side)
                .map(Expr.Literal::value)
                .filter(number -> number.scale() > 0 && !given.contains(number) && !exact.contains(number))
                .toList();
        if (fresh.stream().allMatch(number -> number.precision() <= 3)) {
            rounded.addAll(fresh);
        }
        drift = Math.min(MOST_DRIFT, Math.max(drift, GROWTH * gap));
    }

    /** Whether any line so far was true only within rounding. */
    boolean areRounded() {
        return drift > 0;
    }
}
