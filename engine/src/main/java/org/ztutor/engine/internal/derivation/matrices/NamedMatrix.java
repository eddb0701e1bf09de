package org.ztutor.engine.internal.derivation.matrices;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/** A matrix with what it is called on the page. */
public record NamedMatrix(Expr label, Matrix value) {
    public static NamedMatrix of(String name, Matrix value) {
        return new NamedMatrix(symbol(name), value);
    }

    public static NamedMatrix identity(int size) {
        return of("I", Matrix.identity(size));
    }

    /** Prints as the label and evaluates as the matrix. */
    public Expr expr() {
        return named(label, written());
    }

    public Expr.Matrix written() {
        return value.toExpr();
    }

    public Line line() {
        return Line.equal(expr(), written());
    }

    /** The same line, tested against what the label stands for. */
    public Line line(Expr meaning) {
        return Line.equal(Witness.of(label, meaning), written());
    }

    public Answer answer(String name) {
        return Answer.of(name, label, Value.Matrix.of(written()));
    }

    public NamedMatrix times(NamedMatrix right) {
        return new NamedMatrix(product(label, right.label), value.times(right.value));
    }

    public NamedMatrix pow(int exponent) {
        return new NamedMatrix(power(label, exponent), value.pow(exponent));
    }

    public NamedMatrix transposed() {
        return new NamedMatrix(call(Expr.Function.TRANSPOSE, label), value.transpose());
    }

    /** The matrix less a multiple of I, with that multiple called {@code name}. */
    public NamedMatrix less(Expr name, Scalar multiple) {
        return new NamedMatrix(
                minus(label, product(name, symbol("I"))),
                value.minus(Matrix.identity(value.height()).times(multiple)));
    }
}
