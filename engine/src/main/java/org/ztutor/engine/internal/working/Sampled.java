package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;

/**
 * An expression at each probe.
 *
 * @param values for each probe the entries by rows; none where it has no value
 * @param slack how far rounding may have moved each of them
 */
record Sampled(Expr expr, int height, List<List<Complex>> values, List<List<Double>> slack) {
    private static final double NOISE = 1e-7;
    private static final double MARGIN = 1.2;
    private static final double TYPED_INFINITY = 1e20;
    private static final double AS_GOOD_AS_INFINITY = 1e3;
    private static final int MOST_ROUNDED = 40;

    enum Agreement {
        EXACT,
        ROUNDED,
        DIFFERENT,
        UNKNOWN;

        boolean holds() {
            return this == EXACT || this == ROUNDED;
        }
    }

    static Sampled exact(Expr expr, List<TrialPoint> probes) {
        return of(expr, probes, number -> 0);
    }

    /** @param radius how far each typed number may be from the one that it stands for */
    static Sampled of(Expr expr, List<TrialPoint> probes, ToDoubleFunction<BigDecimal> radius) {
        List<List<Complex>> values = new ArrayList<>();
        int height = 0;
        for (TrialPoint probe : probes) {
            List<List<Complex>> rows = probe.rows(expr);
            height = rows == null ? height : rows.size();
            values.add(
                    rows == null
                            ? List.of()
                            : rows.stream().flatMap(List::stream).toList());
        }
        List<List<Double>> slack = values.stream()
                .<List<Double>>map(entries -> new ArrayList<>(Collections.nCopies(entries.size(), 0.0)))
                .toList();
        for (Expr.Literal number : Digits.literals(expr)
                .filter(found -> radius.applyAsDouble(found.value()) > 0)
                .limit(MOST_ROUNDED)
                .toList()) {
            Expr moved = Trees.replace(
                    expr,
                    number,
                    new Expr.Approximate(number.value().add(BigDecimal.valueOf(radius.applyAsDouble(number.value())))));
            List<List<Complex>> others = exact(moved, probes).values();
            for (int i = 0; i < values.size(); i++) {
                for (int j = 0; j < values.get(i).size() && j < others.get(i).size(); j++) {
                    slack.get(i)
                            .set(
                                    j,
                                    slack.get(i).get(j)
                                            + others.get(i)
                                                    .get(j)
                                                    .subtract(values.get(i).get(j))
                                                    .abs());
                }
            }
        }
        return new Sampled(expr, height, values, slack);
    }

    /** With this share of each value as more slack. */
    Sampled widened(double share) {
        return new Sampled(
                expr,
                height,
                values,
                IntStream.range(0, values.size())
                        .mapToObj(i -> IntStream.range(0, values.get(i).size())
                                .mapToObj(j -> slack.get(i).get(j)
                                        + share * values.get(i).get(j).abs())
                                .toList())
                        .toList());
    }

    boolean hasValue() {
        return height > 0;
    }

    /** How many entries it has. */
    int size() {
        return values.stream().mapToInt(List::size).max().orElse(0);
    }

    boolean isConstant() {
        List<List<Complex>> found =
                values.stream().filter(entries -> !entries.isEmpty()).toList();
        return !found.isEmpty()
                && found.stream().allMatch(entries -> IntStream.range(0, entries.size())
                        .allMatch(j ->
                                entries.get(j).subtract(found.get(0).get(j)).abs()
                                        <= NOISE * (1 + entries.get(j).abs())));
    }

    /** Its first value. */
    Complex value() {
        return values.stream().flatMap(List::stream).findFirst().orElse(Complex.NaN);
    }

    Agreement against(Sampled other) {
        if (!fits(other)) {
            return Agreement.UNKNOWN;
        }
        return firstMiss(other, 0) < 0
                ? Agreement.EXACT
                : firstMiss(other, MARGIN) < 0 ? Agreement.ROUNDED : Agreement.DIFFERENT;
    }

    /** A row may stand for a column. */
    boolean fits(Sampled other) {
        boolean vectors = (height == 1 || height == size()) && (other.height == 1 || other.height == size());
        return size() == other.size()
                && (vectors || height == other.height)
                && shared(other).findAny().isPresent();
    }

    private IntStream shared(Sampled other) {
        return IntStream.range(0, values.size())
                .filter(i -> !values.get(i).isEmpty()
                        && values.get(i).size() == other.values.get(i).size());
    }

    /** The first entry that differs by more than rounding explains, or -1. */
    int firstMiss(Sampled other) {
        return firstMiss(other, MARGIN);
    }

    private int firstMiss(Sampled other, double margin) {
        return IntStream.range(0, size())
                .filter(j -> shared(other)
                        .anyMatch(i -> !close(
                                values.get(i).get(j),
                                other.values.get(i).get(j),
                                margin
                                        * (slack.get(i).get(j)
                                                + other.slack.get(i).get(j)))))
                .findFirst()
                .orElse(-1);
    }

    private static boolean close(Complex a, Complex b, double slack) {
        return Math.max(a.abs(), b.abs()) > TYPED_INFINITY
                ? Math.min(a.abs(), b.abs()) > AS_GOOD_AS_INFINITY
                : a.subtract(b).abs() <= slack + NOISE * (0.1 + 10 * a.abs());
    }

    /** The usual size of the gap between the two, as a share of this one. */
    double gap(Sampled other) {
        double[] gaps = shared(other)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, size())
                        .filter(j -> values.get(i).get(j).abs() > NOISE)
                        .mapToDouble(j -> values.get(i)
                                        .get(j)
                                        .subtract(other.values.get(i).get(j))
                                        .abs()
                                / values.get(i).get(j).abs()))
                .filter(gap -> gap > NOISE)
                .sorted()
                .toArray();
        return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
    }
}
