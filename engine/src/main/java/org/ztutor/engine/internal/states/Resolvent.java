package org.ztutor.engine.internal.states;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.algebra.Factored;
import org.ztutor.engine.internal.algebra.Matrix;
import org.ztutor.engine.internal.algebra.Poly;
import org.ztutor.engine.internal.algebra.Rational;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The inverse of xI - A as an adjugate over a determinant.
 *
 * @param adjugate the matrices that multiply each power of x in the adjugate, from the constant up
 */
public record Resolvent(Matrix a, Poly characteristic, List<Matrix> adjugate) {
    public static final int LARGEST_WORKED_ORDER = 3;

    /** By the recursion of Faddeev and LeVerrier, which needs no division by a symbol. */
    public static Resolvent of(Matrix a) {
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
        return new Resolvent(a, Poly.falling(falling), List.copyOf(rising));
    }

    /** The characteristic polynomial, in factors where the diagonal of a triangular matrix gives them. */
    public Factored factored() {
        if (!isTriangular()) {
            return Factored.of(characteristic);
        }
        return IntStream.range(0, a.height())
                .mapToObj(i -> Factored.of(Poly.withRoot(a.get(i, i))))
                .reduce(Factored.ONE, Factored::times);
    }

    public boolean isTriangular() {
        return Stream.of(a, a.transpose()).anyMatch(m -> IntStream.range(0, m.height())
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> m.get(i, j).isZero())));
    }

    /** An entry of left times the adjugate times right. */
    public Poly entry(Matrix left, Matrix right, int row, int column) {
        return Poly.rising(adjugate.stream()
                .map(m -> left.row(row).times(m).times(right.column(column)).get(0, 0))
                .toList());
    }

    public Expr.Matrix between(Matrix left, Matrix right, Expr variable) {
        return grid(
                left.height(), right.width(), (i, j) -> entry(left, right, i, j).toExpr(variable));
    }

    public Expr.Matrix adjugate(Expr variable) {
        return between(Matrix.identity(a.height()), Matrix.identity(a.height()), variable);
    }

    /** xI - A by its name, carrying its value. */
    public Expr name(Expr variable) {
        return minus(product(variable, named("I", Matrix.identity(a.height()).toExpr())), named("A", a.toExpr()));
    }

    /** xI - A written out. */
    public Expr.Matrix shifted(Expr variable) {
        return grid(a.height(), a.height(), (i, j) -> Poly.of(
                        Scalar.of(i.equals(j) ? 1 : 0), a.get(i, j).negate())
                .toExpr(variable));
    }

    public static Expr.Matrix grid(int height, int width, BiFunction<Integer, Integer, Expr> entry) {
        return new Expr.Matrix(IntStream.range(0, height)
                .mapToObj(i -> IntStream.range(0, width)
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList());
    }

    private static Expr.Matrix minor(Expr.Matrix matrix, int row, int column) {
        int size = matrix.rows().size() - 1;
        return grid(size, size, (i, j) -> matrix.rows().get(i < row ? i : i + 1).get(j < column ? j : j + 1));
    }

    private static Expr crosswise(Expr.Matrix two) {
        List<Expr> entries = Trees.children(two);
        return minus(product(entries.get(0), entries.get(3)), product(entries.get(1), entries.get(2)));
    }

    public Step characteristicStep(Expr variable) {
        int order = a.height();
        Expr.Matrix written = shifted(variable);
        Line line = Line.equal(call(Expr.Function.DET, name(variable)), call(Expr.Function.DET, written));
        if (isTriangular()) {
            line = line.eq(factored().toExpr(variable));
        } else if (order == 2) {
            line = line.eq(crosswise(written));
        } else if (order == LARGEST_WORKED_ORDER) {
            List<Expr> minors = new ArrayList<>();
            List<Expr> values = new ArrayList<>();
            for (int j = 0; j < order; j++) {
                Expr weight = j == 1
                        ? negate(written.rows().get(0).get(j))
                        : written.rows().get(0).get(j);
                Poly cofactor = entry(Matrix.identity(order), Matrix.identity(order), j, 0);
                minors.add(term(weight, call(Expr.Function.DET, minor(written, 0, j))));
                values.add(term(weight, (j == 1 ? cofactor.negate() : cofactor).toExpr(variable)));
            }
            minors.removeIf(Exprs.ZERO::equals);
            values.removeIf(Exprs.ZERO::equals);
            line = line.eq(sum(minors)).eq(sum(values));
        }
        Expr result = characteristic.toExpr(variable);
        return Step.of("characteristic-polynomial")
                .fact("variable", variable)
                .fact("order", order)
                .fact("triangular", isTriangular())
                .show(line.eq(result))
                .result(Answer.of("P", line.first(), result))
                .build();
    }

    public Step adjugateStep(Expr variable) {
        int order = a.height();
        Line line = Line.of(call(Expr.Function.ADJ, name(variable)));
        if (order == LARGEST_WORKED_ORDER) {
            line = line.eq(grid(order, order, (i, j) -> {
                Expr size = call(Expr.Function.DET, minor(shifted(variable), j, i));
                return (i + j) % 2 == 0 ? size : negate(size);
            }));
        }
        return Step.of("adjugate")
                .fact("variable", variable)
                .fact("order", order)
                .show(line.eq(adjugate(variable)))
                .result(Answer.of("adjugate", line.first(), Value.Matrix.of(adjugate(variable))))
                .build();
    }
}
