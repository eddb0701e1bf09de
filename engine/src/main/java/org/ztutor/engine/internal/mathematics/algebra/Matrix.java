package org.ztutor.engine.internal.mathematics.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;

/** A matrix of scalars, with at least one row and one column. */
public record Matrix(List<List<Scalar>> rows) {
    public Matrix {
        boolean decimals = rows.stream().anyMatch(row -> row.stream().anyMatch(Mixing::hasDecimals));
        rows = rows.stream()
                .map(row -> decimals ? row.stream().map(Mixing::inDecimals).toList() : List.copyOf(row))
                .toList();
    }

    /** The reduced row echelon form, the columns that hold its pivots, and the determinant of a square original. */
    public record Echelon(Matrix reduced, List<Integer> pivots, Scalar determinant) {}

    public static Matrix of(int height, int width, BiFunction<Integer, Integer, Scalar> entry) {
        List<List<Scalar>> rows = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            Interruption.check();
            List<Scalar> row = new ArrayList<>();
            for (int j = 0; j < width; j++) {
                row.add(entry.apply(i, j));
            }
            rows.add(row);
        }
        return new Matrix(rows);
    }

    public static Matrix identity(int size) {
        return of(size, size, (i, j) -> i.equals(j) ? Rational.ONE : Rational.ZERO);
    }

    public static Matrix zero(int height, int width) {
        return of(height, width, (i, j) -> Rational.ZERO);
    }

    public static Matrix columnOf(List<Scalar> entries) {
        return new Matrix(List.of(entries)).transpose();
    }

    /** A column with a 1 in every row. */
    public static Matrix ones(int height) {
        return of(height, 1, (i, j) -> Rational.ONE);
    }

    public int height() {
        return rows.size();
    }

    public int width() {
        return rows.get(0).size();
    }

    public Scalar get(int row, int column) {
        return rows.get(row).get(column);
    }

    public Matrix row(int row) {
        return new Matrix(List.of(rows.get(row)));
    }

    public Matrix column(int column) {
        return of(height(), 1, (i, j) -> get(i, column));
    }

    public boolean isDiagonal() {
        return of(height(), width(), (i, j) -> i.equals(j) ? Rational.ZERO : get(i, j))
                .isZero();
    }

    /** Row by row. */
    public List<Scalar> entries() {
        return rows.stream().flatMap(List::stream).toList();
    }

    public boolean isZero() {
        return entries().stream().allMatch(Scalar::isZero);
    }

    public boolean sameAs(Matrix other) {
        return height() == other.height()
                && width() == other.width()
                && minus(other).isZero();
    }

    public Matrix map(UnaryOperator<Scalar> change) {
        return of(height(), width(), (i, j) -> change.apply(get(i, j)));
    }

    public Matrix transpose() {
        return of(width(), height(), (i, j) -> get(j, i));
    }

    public Matrix plus(Matrix other) {
        return of(height(), width(), (i, j) -> get(i, j).plus(other.get(i, j)));
    }

    public Matrix negate() {
        return map(Scalar::negate);
    }

    public Matrix minus(Matrix other) {
        return plus(other.negate());
    }

    public Matrix times(Scalar factor) {
        return map(factor::times);
    }

    public Matrix times(Matrix other) {
        return of(height(), other.width(), (i, j) -> {
            Scalar sum = Rational.ZERO;
            for (int k = 0; k < width(); k++) {
                sum = sum.plus(get(i, k).times(other.get(k, j)));
            }
            return sum;
        });
    }

    public Matrix pow(int exponent) {
        Matrix base = exponent < 0 ? inverse() : this;
        Matrix result = identity(height());
        for (int i = 0; i < Math.abs(exponent); i++) {
            result = result.times(base);
        }
        return result;
    }

    /** This matrix with another to its right. */
    public Matrix beside(Matrix right) {
        return of(height(), width() + right.width(), (i, j) -> j < width() ? get(i, j) : right.get(i, j - width()));
    }

    /** This matrix with another beneath it. */
    public Matrix above(Matrix below) {
        return transpose().beside(below.transpose()).transpose();
    }

    public Echelon echelon() {
        List<List<Scalar>> work = new ArrayList<>(rows);
        List<Integer> pivots = new ArrayList<>();
        Scalar determinant = Rational.ONE;
        for (int column = 0; column < width() && pivots.size() < height(); column++) {
            Interruption.check();
            int top = pivots.size();
            int found = top;
            while (found < height() && work.get(found).get(column).isZero()) {
                found++;
            }
            if (found < height()) {
                Collections.swap(work, top, found);
                determinant = determinant.times(work.get(top).get(column)).times(found == top ? 1 : -1);
                eliminate(work, top, column);
                pivots.add(column);
            }
        }
        return new Echelon(
                new Matrix(work), List.copyOf(pivots), pivots.size() < height() ? Rational.ZERO : determinant);
    }

    private static void eliminate(List<List<Scalar>> work, int top, int column) {
        Scalar inverse = work.get(top).get(column).inverse();
        work.set(top, work.get(top).stream().map(inverse::times).toList());
        for (int i = 0; i < work.size(); i++) {
            Scalar multiple = work.get(i).get(column);
            if (i != top && !multiple.isZero()) {
                List<Scalar> row = new ArrayList<>(work.get(i));
                for (int j = column; j < row.size(); j++) {
                    row.set(j, row.get(j).minus(multiple.times(work.get(top).get(j))));
                }
                work.set(i, row);
            }
        }
    }

    public int rank() {
        return echelon().pivots().size();
    }

    public Scalar determinant() {
        return echelon().determinant();
    }

    /** @throws ArithmeticException if the matrix is singular */
    public Matrix inverse() {
        Echelon echelon = beside(identity(height())).echelon();
        if (echelon.pivots().get(height() - 1) >= width()) {
            throw new ArithmeticException("singular matrix");
        }
        return of(height(), width(), (i, j) -> echelon.reduced().get(i, width() + j));
    }

    /** A basis of the vectors that the matrix sends to zero, as columns. */
    public List<Matrix> nullSpace() {
        Echelon echelon = echelon();
        List<Matrix> basis = new ArrayList<>();
        for (int column = 0; column < width(); column++) {
            int free = column;
            if (!echelon.pivots().contains(free)) {
                basis.add(of(
                        width(),
                        1,
                        (i, j) -> echelon.pivots().contains(i)
                                ? echelon.reduced()
                                        .get(echelon.pivots().indexOf(i), free)
                                        .negate()
                                : Scalar.of(i == free ? 1 : 0)));
            }
        }
        return basis;
    }

    public Expr.Matrix toExpr() {
        return new Expr.Matrix(rows.stream()
                .map(row -> row.stream().map(Scalar::toExpr).toList())
                .toList());
    }
}
