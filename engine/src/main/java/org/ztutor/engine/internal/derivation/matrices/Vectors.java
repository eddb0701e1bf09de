package org.ztutor.engine.internal.derivation.matrices;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** Columns, and bases made of them. */
public final class Vectors {
    private static final int LARGEST_WHOLE_ENTRY = 100;

    private Vectors() {}

    public static Set<String> symbols(Matrix... matrices) {
        return Stream.of(matrices)
                .flatMap(m -> m.entries().stream())
                .flatMap(entry -> entry.symbols().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public static List<Matrix> columns(Matrix matrix) {
        return IntStream.range(0, matrix.width()).mapToObj(matrix::column).toList();
    }

    public static Matrix sideBySide(List<Matrix> columns) {
        return columns.stream().reduce(Matrix::beside).orElseThrow();
    }

    /** The multiple that a person would write: small whole numbers if there are such, and otherwise a leading 1. */
    private static Matrix pleasant(Matrix vector) {
        Matrix unit = vector.times(vector.entries().stream()
                .filter(entry -> !entry.isZero())
                .findFirst()
                .orElseThrow()
                .inverse());
        List<Scalar> parts = unit.entries().stream()
                .filter(Scalar::isConstant)
                .flatMap(entry -> Stream.of(entry.re(), entry.im()))
                .toList();
        if (!parts.stream().allMatch(Rational.class::isInstance)) {
            return unit;
        }
        Rational scale = parts.stream()
                .map(Rational.class::cast)
                .reduce(Rational.ZERO, Rational::gcd)
                .inverse();
        return scale.toDouble() <= LARGEST_WHOLE_ENTRY ? unit.times(scale) : unit;
    }

    /** A basis of the columns that the matrix sends to zero. */
    public static List<Matrix> nullBasis(Matrix matrix) {
        return matrix.nullSpace().stream().map(Vectors::pleasant).toList();
    }

    /** A basis of the span of the columns. */
    public static List<Matrix> columnBasis(Matrix matrix) {
        Matrix.Echelon echelon = matrix.transpose().echelon();
        return columns(echelon.reduced().transpose())
                .subList(0, echelon.pivots().size())
                .stream()
                .map(Vectors::pleasant)
                .toList();
    }

    /** The candidates that are each independent of those at hand and of the ones taken before them. */
    public static List<Matrix> extending(List<Matrix> atHand, List<Matrix> candidates) {
        List<Matrix> all = Stream.concat(atHand.stream(), candidates.stream()).toList();
        return candidates.isEmpty()
                ? List.of()
                : sideBySide(all).echelon().pivots().stream()
                        .filter(pivot -> pivot >= atHand.size())
                        .map(all::get)
                        .toList();
    }

    /** The square matrix with these blocks on its diagonal. */
    public static Matrix blockDiagonal(List<Matrix> blocks) {
        return blocks.stream()
                .reduce((a, b) -> a.beside(Matrix.zero(a.height(), b.width()))
                        .above(Matrix.zero(b.height(), a.width()).beside(b)))
                .orElseThrow();
    }

    /** The column of that height with a 1 in its last place. */
    public static Matrix lastUnit(int height) {
        return Matrix.identity(height).column(height - 1);
    }
}
