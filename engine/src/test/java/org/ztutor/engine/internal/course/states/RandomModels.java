package org.ztutor.engine.internal.course.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Value;

/** Random matrices, and matrices in doubles to compare answers with. */
public final class RandomModels {
    private RandomModels() {}

    public static Arbitrary<Matrix> matrices(int height, int width) {
        Arbitrary<Scalar> entry =
                Arbitraries.oneOf(Arbitraries.of(Scalar.of(0), Scalar.of(1)), Polynomials.tenths(-15, 15));
        return entry.list()
                .ofSize(height * width)
                .map(entries -> Matrix.of(height, width, (i, j) -> entries.get(i * width + j)));
    }

    /** Whole numbers with a determinant of 1. */
    public static Arbitrary<Matrix> bases(int order) {
        return Arbitraries.integers()
                .between(-1, 1)
                .list()
                .ofSize(order * order)
                .map(entries -> {
                    Matrix lower = Matrix.of(
                            order,
                            order,
                            (i, j) -> Scalar.of(i.equals(j) ? 1 : i > j ? entries.get(i * order + j) : 0));
                    return lower.times(Matrix.of(
                            order,
                            order,
                            (i, j) -> Scalar.of(i.equals(j) ? 1 : i < j ? entries.get(i * order + j) : 0)));
                });
    }

    /** State matrices: any, or similar to a triangular one whose eigenvalues repeat, or to a companion matrix. */
    public static Arbitrary<Matrix> states(int order) {
        Arbitrary<Matrix> triangular = Combinators.combine(
                        matrices(order, order),
                        Arbitraries.of(0, 5, 5, 10, -10).list().ofSize(order))
                .as((any, diagonal) -> Matrix.of(
                        order,
                        order,
                        (i, j) ->
                                i.equals(j) ? Scalar.of(diagonal.get(i), 10) : i < j ? any.get(i, j) : Rational.ZERO));
        Arbitrary<Matrix> companion = Polynomials.withPleasantRoots(order)
                .map(poly -> poly.monic().shift(order - poly.degree()))
                .map(poly -> Matrix.of(
                        order,
                        order,
                        (i, j) -> i == order - 1 ? poly.coefficient(j).negate() : Scalar.of(j == i + 1 ? 1 : 0)));
        return Arbitraries.oneOf(
                matrices(order, order),
                Combinators.combine(Arbitraries.oneOf(triangular, companion), bases(order))
                        .as((a, s) -> s.times(a).times(s.inverse())));
    }

    public static Arbitrary<StateSpace> models(int highestOrder, int mostPorts) {
        Arbitrary<Integer> ports = Arbitraries.integers().between(1, mostPorts);
        return Combinators.combine(Arbitraries.integers().between(1, highestOrder), ports, ports)
                .flatAs((order, inputs, outputs) -> Combinators.combine(
                                states(order),
                                matrices(order, inputs),
                                matrices(outputs, order),
                                matrices(outputs, inputs))
                        .as(StateSpace::new));
    }

    public static String typed(Matrix matrix) {
        return matrix.rows().stream()
                .map(row -> row.stream()
                        .map(entry -> PlainSyntax.of(entry.toExpr(), Notation.FRACTIONS))
                        .collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    public static String typed(StateSpace model) {
        return "A=" + typed(model.a()) + " | B=" + typed(model.b()) + " | C=" + typed(model.c()) + " | D="
                + typed(model.d());
    }

    public static Matrix matrix(Solved solved, String name) {
        return matrix(solved, name, Rational.ZERO);
    }

    /** The answer as a matrix, with one value put in for every symbol. */
    public static Matrix matrix(Solved solved, String name, Scalar at) {
        List<List<Value>> rows = solved.value(name) instanceof Value.Matrix matrix
                ? matrix.rows()
                : List.of(List.of(solved.value(name)));
        return Matrix.of(rows.size(), rows.get(0).size(), (i, j) -> {
            Value entry = rows.get(i).get(j);
            return Evaluate.precisely(
                            entry instanceof Value.Sequence sequence ? sequence.expr() : ((Value.Formula) entry).expr(),
                            symbol -> at)
                    .get(0, 0);
        });
    }

    public static StateSpace model(Solved solved) {
        return new StateSpace(matrix(solved, "A"), matrix(solved, "B"), matrix(solved, "C"), matrix(solved, "D"));
    }

    public static RealMatrix doubles(Matrix matrix) {
        return MatrixUtils.createRealMatrix(matrix.rows().stream()
                .map(row -> row.stream().mapToDouble(Scalar::toDouble).toArray())
                .toArray(double[][]::new));
    }

    public static void assertNear(Matrix actual, RealMatrix expected) {
        assertThat(doubles(actual).subtract(expected).getNorm()).isLessThan(1e-8 * (1 + expected.getNorm()));
    }

    /** The transfer matrix at a point, by an inverse in doubles. */
    public static RealMatrix transferAt(StateSpace model, double z) {
        RealMatrix shifted = MatrixUtils.createRealIdentityMatrix(model.order())
                .scalarMultiply(z)
                .subtract(doubles(model.a()));
        return doubles(model.c())
                .multiply(MatrixUtils.inverse(shifted))
                .multiply(doubles(model.b()))
                .add(doubles(model.d()));
    }
}
