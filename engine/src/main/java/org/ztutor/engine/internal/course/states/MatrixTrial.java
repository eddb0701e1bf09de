package org.ztutor.engine.internal.course.states;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Match;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/** A typed matrix of which many are right, and the comparisons that such matrices share. */
public class MatrixTrial {
    protected final Trial trial;
    protected final Match match;

    public MatrixTrial(Trial trial) {
        this.trial = trial;
        match = trial.match();
    }

    protected Value.Matrix key(String name) {
        return (Value.Matrix) trial.answer(name).orElseThrow();
    }

    protected Optional<Value.Matrix> typed(String name) {
        return (name.equals(trial.name()) ? trial.typed() : trial.others().get(name)) instanceof Value.Matrix matrix
                ? Optional.of(matrix)
                : Optional.empty();
    }

    public static boolean sameSize(Value.Matrix one, Value.Matrix other) {
        return one.rows().size() == other.rows().size() && Shapes.width(one) == Shapes.width(other);
    }

    /** zI - A. */
    public static Expr pencil(Expr a, int size) {
        return minus(product(Z, Matrix.identity(size).toExpr()), a);
    }

    public boolean agrees(List<Value.Matrix> typed, List<Value.Matrix> key, UnaryOperator<List<Expr>> property) {
        return match.holds(
                typed.stream().<Expr>map(Shapes::toExpr).toList(),
                property,
                property.apply(key.stream().<Expr>map(Shapes::toExpr).toList()));
    }

    protected boolean isReordered(Value.Matrix typed, Value.Matrix key) {
        return sameSize(typed, key)
                && DiagonalBlocks.reordered(key).stream().anyMatch(order -> match.same(typed, order));
    }

    protected boolean hasTheEigenvalues(Value.Matrix typed, Value.Matrix key) {
        return sameSize(typed, key)
                && agrees(
                        List.of(typed),
                        List.of(key),
                        a -> List.of(call(
                                Expr.Function.DET, pencil(a.get(0), key.rows().size()))));
    }

    /** A complex pair may stand on the diagonal, or as a real block of either sense. */
    protected boolean isModal(Value.Matrix typed, Value.Matrix key) {
        return isReordered(typed, key)
                || (hasTheEigenvalues(typed, key)
                        && DiagonalBlocks.isBlockDiagonal(typed)
                        && DiagonalBlocks.isBlockDiagonal(key));
    }
}
