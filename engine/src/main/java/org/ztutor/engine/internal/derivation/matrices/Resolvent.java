package org.ztutor.engine.internal.derivation.matrices;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Adjugate;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The inverse of xI - A as an adjugate over a determinant.
 *
 * @param factored the characteristic polynomial, in factors where they are known without finding roots
 *
 */
public record Resolvent(NamedMatrix matrix, Poly characteristic, Factored factored, Adjugate adjugate) {
    public static Resolvent of(Matrix a) {
        return of(NamedMatrix.of("A", a));
    }

    public static Resolvent of(NamedMatrix matrix) {
        Matrix a = matrix.value();
        Adjugate adjugate = Adjugate.of(a);
        Factored factored = isTriangular(a)
                ? IntStream.range(0, a.height())
                        .mapToObj(i -> Factored.of(Poly.withRoot(a.get(i, i))))
                        .reduce(Factored.ONE, Factored::times)
                : Factored.of(adjugate.determinant());
        return new Resolvent(matrix, adjugate.determinant(), factored, adjugate);
    }

    /** The same, with the factors of the characteristic polynomial known from elsewhere. */
    public Resolvent withFactors(Factored factors) {
        return new Resolvent(matrix, factors.expand(), factors, adjugate);
    }

    public boolean isTriangular() {
        return isTriangular(matrix.value());
    }

    private static boolean isTriangular(Matrix a) {
        return Stream.of(a, a.transpose()).anyMatch(m -> IntStream.range(0, m.height())
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> m.get(i, j).isZero())));
    }

    public int order() {
        return matrix.value().height();
    }

    /** An entry of left times the adjugate times right. */
    public Poly entry(Matrix left, Matrix right, int row, int column) {
        return adjugate.between(left.row(row), right.column(column));
    }

    public Expr.Matrix between(Matrix left, Matrix right, Expr variable) {
        return WrittenMatrices.of(
                left.height(), right.width(), (i, j) -> entry(left, right, i, j).toExpr(variable));
    }

    public Expr.Matrix adjugate(Expr variable) {
        return WrittenMatrices.of(order(), order(), (i, j) -> adjugate.get(i, j).toExpr(variable));
    }

    /** xI - A by its name, carrying its value. */
    public Expr name(Expr variable) {
        return minus(product(variable, NamedMatrix.identity(order()).expr()), matrix.expr());
    }

    /** xI - A written out. */
    private Expr.Matrix shifted(Expr variable) {
        return WrittenMatrices.of(order(), order(), (i, j) -> Poly.of(
                        Scalar.of(i.equals(j) ? 1 : 0), matrix.value().get(i, j).negate())
                .toExpr(variable));
    }

    /** The line that works out the determinant. */
    public Line characteristicLine(Expr variable) {
        Expr.Matrix written = shifted(variable);
        Line line = Line.of(call(Expr.Function.DET, name(variable)));
        if (order() > 1) {
            line = line.eq(call(Expr.Function.DET, written));
        }
        line = isTriangular()
                ? line.eq(factored.toExpr(variable))
                : WrittenMatrices.expanded(
                        line, written, j -> (j == 1 ? adjugate.get(j, 0).negate() : adjugate.get(j, 0))
                                .toExpr(variable));
        return line.eq(characteristic.toExpr(variable));
    }

    public Step characteristicStep(Expr variable) {
        Line line = characteristicLine(variable);
        return MatrixRules.CHARACTERISTIC_POLYNOMIAL
                .step()
                .fact("variable", variable)
                .fact("order", order())
                .fact("triangular", isTriangular())
                .fact("matrix", name(variable))
                .show(isTriangular() ? line : line.eq(factored.toExpr(variable)))
                .result(Answer.of("P", line.first(), characteristic.toExpr(variable)))
                .build();
    }

    /** The same for a triangular matrix whose determinant is needed in factors, and so is not multiplied out. */
    public Step diagonalProductStep(Expr variable) {
        Line line = Line.of(call(Expr.Function.DET, name(variable)));
        return characteristicStep(variable)
                .with(
                        List.of((order() > 1 ? line.eq(call(Expr.Function.DET, shifted(variable))) : line)
                                .eq(factored.toExpr(variable))),
                        List.of(),
                        List.of());
    }

    public Step adjugateStep(Expr variable) {
        Line line = Line.of(call(Expr.Function.ADJ, name(variable)));
        if (order() == WrittenMatrices.LARGEST_WORKED) {
            line = line.eq(WrittenMatrices.cofactors(shifted(variable)));
        }
        return MatrixRules.ADJUGATE
                .step()
                .fact("variable", variable)
                .fact("order", order())
                .fact("matrix", name(variable))
                .show(line.eq(adjugate(variable)))
                .result(Answer.of("adjugate", line.first(), Value.Matrix.of(adjugate(variable))))
                .build();
    }
}
