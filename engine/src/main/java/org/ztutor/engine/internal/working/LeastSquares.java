package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** Finds the constants that make equations true, by least squares over the probes. */
final class LeastSquares {
    private static final int ROUNDS = 12;
    private static final double SINGULAR = 1e-9;
    private static final double STEP = 1e-3;

    /**
     * The best values.
     *
     * @param determined whether no other values do as well
     * @param linear whether the equations are linear in them, so that no values fit if these do not
     */
    record Fit(Map<String, Expr> values, boolean determined, boolean linear) {
        Expr into(Expr expr) {
            return Trees.substitute(expr, values);
        }
    }

    private final Expr difference;
    private final List<String> names;
    private final List<TrialPoint> probes;

    private LeastSquares(Expr difference, List<String> names, List<TrialPoint> probes) {
        this.difference = difference;
        this.names = names;
        this.probes = probes;
    }

    /** @param difference what is to vanish; empty if it has no value */
    static Optional<Fit> fit(Expr difference, Collection<String> names, List<TrialPoint> probes) {
        double[] start = IntStream.range(0, 2 * names.size())
                .mapToDouble(i -> i % 2 == 0 ? 0.61 + 0.07 * i : 0)
                .toArray();
        LeastSquares all = new LeastSquares(difference, List.copyOf(names), probes);
        List<TrialPoint> usable = probes.stream()
                .filter(probe -> all.with(probe, start).rows(difference) != null)
                .toList();
        return usable.isEmpty() || names.isEmpty()
                ? Optional.empty()
                : new LeastSquares(difference, List.copyOf(names), usable).from(start);
    }

    private TrialPoint with(TrialPoint probe, double[] parts) {
        TrialPoint fixed = probe;
        for (int i = 0; i < names.size(); i++) {
            fixed = fixed.with(names.get(i), new Complex(parts[2 * i], parts[2 * i + 1]));
        }
        return fixed;
    }

    private @Nullable RealVector residual(RealVector parts) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (TrialPoint probe : probes) {
            List<List<Complex>> rows = with(probe, parts.toArray()).rows(difference);
            if (rows == null) {
                return null;
            }
            rows.stream().flatMap(List::stream).forEach(entry -> all.add(entry.getReal())
                    .add(entry.getImaginary()));
        }
        return new ArrayRealVector(all.build().toArray());
    }

    /** Gauss-Newton. The slopes of linear equations do not change from one round to the next. */
    private Optional<Fit> from(double[] start) {
        RealVector parts = new ArrayRealVector(start);
        RealMatrix before = null;
        boolean linear = true;
        boolean determined = false;
        for (int round = 0; round < ROUNDS && (round < 2 || !linear); round++) {
            RealVector gap = residual(parts);
            if (gap == null) {
                return Optional.empty();
            }
            RealMatrix slopes = MatrixUtils.createRealMatrix(gap.getDimension(), start.length);
            for (int i = 0; i < start.length; i++) {
                RealVector moved = parts.copy();
                moved.addToEntry(i, STEP);
                RealVector other = residual(moved);
                if (other == null) {
                    return Optional.empty();
                }
                slopes.setColumnVector(i, other.subtract(gap).mapDivide(STEP));
            }
            linear &= before == null || slopes.subtract(before).getNorm() <= 1e-4 * slopes.getNorm();
            before = slopes;
            SingularValueDecomposition parted = new SingularValueDecomposition(slopes);
            determined =
                    parted.getSingularValues().length == start.length && parted.getInverseConditionNumber() > SINGULAR;
            if (!determined) {
                break;
            }
            parts = parts.subtract(parted.getSolver().solve(gap));
        }
        Map<String, Expr> values = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), number(new Complex(parts.getEntry(2 * i), parts.getEntry(2 * i + 1))));
        }
        return Optional.of(new Fit(values, determined, linear));
    }

    static Expr number(Complex value) {
        Expr real = new Expr.Approximate(BigDecimal.valueOf(value.getReal()));
        return Math.abs(value.getImaginary()) < SINGULAR
                ? real
                : Exprs.sum(
                        real,
                        Exprs.product(Expr.Constant.J, new Expr.Approximate(BigDecimal.valueOf(value.getImaginary()))));
    }

    /** What a single unknown must be, as a function, for a difference that is linear in it to vanish. */
    static Expr solved(Expr difference, String name) {
        Expr without = Trees.substitute(difference, name, Exprs.ZERO);
        return Exprs.over(without, Exprs.minus(without, Trees.substitute(difference, name, Exprs.ONE)));
    }
}
