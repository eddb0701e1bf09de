package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Value;

/** A matrix of sequences, such as the powers of a state matrix. */
record SignalMatrix(List<List<Signal>> rows) {
    static SignalMatrix of(int height, int width, BiFunction<Integer, Integer, Signal> entry) {
        return new SignalMatrix(WrittenMatrices.table(height, width, entry));
    }

    /** The sum of the sequences, each times its entry of a row or a column. */
    static Signal weighted(Matrix weights, List<Signal> signals) {
        List<Scalar> factors = weights.entries();
        return IntStream.range(0, signals.size())
                .mapToObj(j -> signals.get(j).times(factors.get(j)))
                .reduce(Signal.ZERO, Signal::plus);
    }

    List<Signal> column(int column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    SignalMatrix times(Matrix right) {
        return of(rows.size(), right.width(), (i, j) -> weighted(right.column(j), rows.get(i)));
    }

    SignalMatrix after(Matrix left) {
        return of(left.height(), rows.get(0).size(), (i, j) -> weighted(left.row(i), column(j)));
    }

    Expr.Matrix toExpr(Expr index) {
        return WrittenMatrices.of(
                rows.size(), rows.get(0).size(), (i, j) -> written(rows.get(i).get(j), index));
    }

    /** With the slowest modes first, so that every entry lists them in the same order. */
    static Expr written(Signal signal, Expr index) {
        Comparator<Mode> order = Comparator.comparingDouble((Mode mode) ->
                        -Math.abs(Probe.ALL.get(0).valueOf(mode.base()).toDouble()))
                .thenComparingInt(Mode::delay);
        return WrittenValues.positiveFirst(signal.modes().stream()
                .sorted(order)
                .map(mode -> mode.toExpr(index))
                .toList());
    }

    /** Mode by mode, since the verifier needs no common denominator. */
    static Expr transform(Signal signal) {
        return sum(
                signal.modes().stream().map(mode -> mode.transform().toExpr(Z)).toList());
    }

    static Expr transforms(List<Signal> signals) {
        return WrittenMatrices.column(
                signals.stream().map(SignalMatrix::transform).toList());
    }

    static List<Signal> read(List<Expr> sequences, Expr.Symbol index) {
        return sequences.stream().map(new SignalParser(index)::read).toList();
    }

    static Expr.Matrix written(List<Signal> column, Expr index) {
        return WrittenMatrices.column(
                column.stream().map(signal -> written(signal, index)).toList());
    }

    static Value sequences(Expr.Matrix matrix, Expr.Symbol index) {
        return new Value.Matrix(WrittenMatrices.table(
                matrix.rows().size(),
                matrix.rows().get(0).size(),
                (i, j) -> new Value.Sequence(matrix.rows().get(i).get(j), index)));
    }
}
