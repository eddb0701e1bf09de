package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.apply;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/** Reads matrices whose size the model fixes, and shows them in the statement. */
public final class ShapedGivens {
    public static final GivenSpec START =
            GivenSpec.of("x0", "initial state", GivenType.MATRIX).alsoCalled("x(0)", "x_0", "initial-state");

    private ShapedGivens() {}

    public static Matrix start(Givens givens, int order) {
        return read(givens, START.key(), apply("x", Exprs.ZERO), Matrix.zero(order, 1), "a value for each state");
    }

    /**
     * A vector may be typed as a row or as a column, and a matrix of zeros as 0.
     *
     * @param zero of the size that it must have
     * @param shape that size in words
     */
    static Matrix read(Givens givens, String key, Expr label, Matrix zero, String shape) {
        Matrix typed = new ListReader(givens).matrix(key);
        boolean turned = Math.min(zero.height(), zero.width()) == 1 && typed.height() != zero.height();
        Matrix matrix = typed.isZero() && typed.entries().size() == 1 ? zero : turned ? typed.transpose() : typed;
        if (matrix.height() != zero.height() || matrix.width() != zero.width()) {
            throw givens.refusal(
                    key,
                    givens.name(key) + " must have " + shape + ", so it must be " + zero.height() + " by "
                            + zero.width() + ", but it is " + typed.height() + " by " + typed.width());
        }
        return shown(givens, key, label, matrix);
    }

    /** Notes that a given means this matrix, and returns it with constants such as e^-1 in decimals. */
    public static Matrix shown(Givens givens, String key, Expr label, Matrix matrix) {
        Value value = Value.Matrix.of(matrix.toExpr());
        givens.noteMeaning(key, value);
        if (!(givens.typed().get(key) instanceof Value.Matrix typed)
                || Shapes.items(typed).size() != Shapes.items(value).size()) {
            givens.note(key, value, List.of());
        }
        StateSpaceReader.echoShape(givens, key, matrix);
        givens.statement().show(Line.condition(label).eq(StateSpace.plain(matrix)), key);
        Matrix decimal = matrix.map(WrittenValues::decimal);
        if (!decimal.equals(matrix)) {
            givens.preferDecimals();
        }
        return decimal;
    }
}
