package org.ztutor.engine.internal.models.systems;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** A model in state space. Matrices that a kind does not need, and a missing D, are zero. */
public record StateSpace(Matrix a, Matrix b, Matrix c, Matrix d) implements SystemModel.Form {

    /** Which matrices a kind reads besides A. */
    public enum Needs {
        STATES,
        INPUT,
        OUTPUT,
        ALL;

        public static Needs of(boolean input, boolean output) {
            return input ? (output ? ALL : INPUT) : output ? OUTPUT : STATES;
        }

        public boolean hasInput() {
            return this == INPUT || this == ALL;
        }

        public boolean hasOutput() {
            return this == OUTPUT || this == ALL;
        }
    }

    /** The matrices that a kind needs, in the order A, B, C, D, each under its letter and the suffix. */
    public List<NamedMatrix> named(String suffix, Needs needs) {
        List<NamedMatrix> matrices = new ArrayList<>(List.of(NamedMatrix.of("A" + suffix, a)));
        if (needs.hasInput()) {
            matrices.add(NamedMatrix.of("B" + suffix, b));
        }
        if (needs.hasOutput()) {
            matrices.add(NamedMatrix.of("C" + suffix, c));
        }
        if (needs == Needs.ALL) {
            matrices.add(NamedMatrix.of("D" + suffix, d));
        }
        return matrices;
    }

    /** Each of those as an answer under its bare letter. */
    public static List<Answer> answers(List<NamedMatrix> matrices) {
        return matrices.stream()
                .map(matrix ->
                        matrix.answer(((Expr.Symbol) matrix.label()).name().substring(0, 1)))
                .toList();
    }

    public static Block boxed(List<NamedMatrix> matrices) {
        return new Block.Row(matrices.stream()
                .map(matrix -> Line.equal(matrix.expr(), plain(matrix.value())).box())
                .toList());
    }

    /** A matrix as it is written: one of a single entry without its brackets. */
    public static Expr plain(Matrix matrix) {
        return matrix.height() == 1 && matrix.width() == 1 ? matrix.get(0, 0).toExpr() : matrix.toExpr();
    }

    public int order() {
        return a.height();
    }

    /** Whether there is one input and one output. */
    public boolean isSingle() {
        return b.width() == 1 && c.height() == 1;
    }

    public Matrix next(Matrix state, Matrix input) {
        return a.times(state).plus(b.times(input));
    }

    public Matrix output(Matrix state, Matrix input) {
        return c.times(state).plus(d.times(input));
    }
}
