package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Interruption;

/**
 * Decides whether typed expressions are a rounding of right ones: whether their numbers can be moved, each within its
 * own rounding and all at once, so that they take the wanted values. A tolerance on the values would not do, since
 * three digits of a pole soon move a sample by any amount.
 */
final class Fit {
    private static final double NOISE = 1e-7;
    private static final double NOISE_OF_NEIGHBOURS = 1e-9;
    private static final double ZERO = 1e-14;
    /** The share of what rounding could do to a value that may be left unexplained. */
    private static final double LEFT_OVER = 0.02;

    private static final double OUT_OF_REACH = 3;
    private static final int GLANCE = 3;
    private static final int ROUNDS = 4;
    private static final int SWEEPS = 4000;

    private final List<Rounding.Span> spans;
    private final List<Expr> exprs;
    private final List<Points.Point> points;
    private final List<Complex> wanted;
    private final double[] moves;

    /** @param exprs hold the unknowns of {@code rounding}; each is compared with the target in its position */
    Fit(Rounding rounding, List<Expr> exprs, List<Expr> targets, List<Points.Point> everywhere) {
        spans = rounding.spans();
        this.exprs = exprs;
        moves = new double[spans.size()];
        points = everywhere.stream()
                .filter(point -> values(targets, List.of(point)).stream().allMatch(Fit::isFinite))
                .toList();
        wanted = values(targets, points);
    }

    private static boolean isFinite(Complex value) {
        return Double.isFinite(value.abs());
    }

    private List<Complex> values(List<Expr> of, List<Points.Point> at) {
        List<Complex> values = new ArrayList<>();
        for (Points.Point point : at) {
            Function<String, Complex> symbols = name -> {
                int i = Rounding.position(name);
                return i < 0
                        ? point.apply(name)
                        : new Complex(
                                spans.get(i).typed() + moves[i] * spans.get(i).above());
            };
            of.forEach(expr -> values.addAll(Points.values(expr, symbols)));
        }
        return values;
    }

    boolean holds() {
        // Most candidates are plainly wrong, and a few points show it at a fraction of the cost.
        if (points.size() > GLANCE && linearised(GLANCE).firstBeyond(OUT_OF_REACH) >= 0) {
            return false;
        }
        for (int round = 0; round < ROUNDS && !wanted.isEmpty(); round++) {
            Interruption.check();
            Linear linear = linearised(points.size());
            if (linear.worst() <= 1) {
                return true;
            } else if (moves.length == 0 || linear.firstBeyond(OUT_OF_REACH) >= 0) {
                return false;
            }
            improve(linear);
        }
        return false;
    }

    /** The first of the values that no rounding explains even on its own, or -1. */
    int firstMiss() {
        return points.isEmpty() ? -1 : linearised(points.size()).firstBeyond(1.1);
    }

    /** Gaps and their slopes, one row for each value, in units of that value's tolerance. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Linear(Complex[] gaps, Complex[][] slopes) {
        double worst() {
            return Arrays.stream(gaps)
                    .mapToDouble(gap -> isFinite(gap) ? gap.abs() : Double.POSITIVE_INFINITY)
                    .max()
                    .orElse(0);
        }

        int firstBeyond(double reaches) {
            return IntStream.range(0, gaps.length)
                    .filter(i -> !(gaps[i].abs() <= 1 + reaches * reach(slopes[i])))
                    .findFirst()
                    .orElse(-1);
        }
    }

    private static double reach(Complex[] slopes) {
        return Arrays.stream(slopes).mapToDouble(Complex::abs).sum();
    }

    private Linear linearised(int firstPoints) {
        List<Points.Point> some = points.subList(0, firstPoints);
        int rows = wanted.size() / points.size() * firstPoints;
        List<Complex> found = sized(values(exprs, some), rows);
        Complex[][] slopes = new Complex[rows][moves.length];
        double nudge = 1e-3;
        for (int j = 0; j < moves.length; j++) {
            moves[j] += nudge;
            List<Complex> moved = sized(values(exprs, some), rows);
            moves[j] -= nudge;
            for (int i = 0; i < slopes.length; i++) {
                slopes[i][j] = moved.get(i).subtract(found.get(i)).divide(nudge);
            }
        }
        Complex[] gaps = new Complex[rows];
        double neighbours = wanted.stream()
                .mapToDouble(Complex::abs)
                .filter(size -> size > 1e-10)
                .limit(3)
                .max()
                .orElse(0);
        for (int i = 0; i < gaps.length; i++) {
            neighbours = Math.max(neighbours, wanted.get(i).abs());
            double tolerance = ZERO
                    + NOISE * wanted.get(i).abs()
                    + NOISE_OF_NEIGHBOURS * neighbours
                    + LEFT_OVER * reach(slopes[i]);
            gaps[i] = Double.isFinite(tolerance)
                    ? wanted.get(i).subtract(found.get(i)).divide(tolerance)
                    : Complex.NaN;
            for (int j = 0; j < moves.length; j++) {
                slopes[i][j] = slopes[i][j].divide(tolerance);
            }
        }
        return new Linear(gaps, slopes);
    }

    private static List<Complex> sized(List<Complex> values, int rows) {
        return values.size() == rows ? values : Collections.nCopies(rows, Complex.NaN);
    }

    /** Least squares within the roundings, one unknown at a time. */
    private void improve(Linear linear) {
        int count = moves.length;
        double[][] gram = new double[count][count];
        double[] pull = new double[count];
        for (int i = 0; i < linear.gaps().length; i++) {
            Complex[] row = linear.slopes()[i];
            for (int j = 0; j < count; j++) {
                pull[j] += dot(row[j], linear.gaps()[i]);
                for (int k = 0; k < count; k++) {
                    gram[j][k] += dot(row[j], row[k]);
                }
            }
        }
        double largest = 1;
        for (int sweep = 0; sweep < SWEEPS && largest > 1e-7; sweep++) {
            largest = 0;
            for (int j = 0; j < count; j++) {
                double lowest = -spans.get(j).below() / spans.get(j).above();
                double step =
                        gram[j][j] == 0 ? 0 : Math.max(lowest, Math.min(1, moves[j] + pull[j] / gram[j][j])) - moves[j];
                moves[j] += step;
                largest = Math.max(largest, Math.abs(step));
                for (int k = 0; k < count; k++) {
                    pull[k] -= gram[k][j] * step;
                }
            }
        }
    }

    private static double dot(Complex a, Complex b) {
        return a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary();
    }
}
