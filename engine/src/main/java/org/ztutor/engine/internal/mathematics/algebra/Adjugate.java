package org.ztutor.engine.internal.mathematics.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The adjugate and the determinant of xI - A, whose ratio is its inverse with nothing cancelled.
 *
 * @param coefficients the matrices that multiply each power of x, from the constant up
 */
public record Adjugate(List<Matrix> coefficients, Poly determinant) {
    /** By the recursion of Faddeev and LeVerrier, which needs no division by a symbol. */
    public static Adjugate of(Matrix a) {
        int order = a.height();
        List<Scalar> falling = new ArrayList<>(List.of(Rational.ONE));
        List<Matrix> rising = new ArrayList<>();
        Matrix next = Matrix.identity(order);
        for (int k = 1; k <= order; k++) {
            rising.add(0, next);
            Matrix product = a.times(next);
            Scalar trace =
                    IntStream.range(0, order).mapToObj(i -> product.get(i, i)).reduce(Rational.ZERO, Scalar::plus);
            falling.add(trace.over(Scalar.of(-k)));
            next = product.plus(Matrix.identity(order).times(falling.get(k)));
        }
        return new Adjugate(List.copyOf(rising), Poly.falling(falling));
    }

    public Poly get(int row, int column) {
        return Poly.rising(coefficients.stream().map(m -> m.get(row, column)).toList());
    }

    /** A row times the adjugate times a column. */
    public Poly between(Matrix row, Matrix column) {
        return Poly.rising(coefficients.stream()
                .map(m -> row.times(m).times(column).get(0, 0))
                .toList());
    }
}
