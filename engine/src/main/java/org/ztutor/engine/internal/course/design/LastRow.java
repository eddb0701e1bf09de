package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;

/**
 * Asks for one of many right gains by showing all of it but one row. What is left is a design through one port, where the
 * poles fix what that row makes of b, Ab and so on.
 *
 * @param gain as the input side has it
 */
record LastRow(MatrixPair pair, Matrix gain) {
    /** @param label the gain's own */
    List<Answer> asked(String name, Expr label) {
        int row = IntStream.range(0, gain.height())
                .boxed()
                .max(Comparator.comparingInt(tried -> reached(tried).size()))
                .orElseThrow();
        DualSide side = pair.side();
        List<Expr> unknowns = IntStream.rangeClosed(1, gain.width())
                .<Expr>mapToObj(i -> symbol(side.gain().toLowerCase(Locale.ROOT) + "_" + i))
                .toList();
        Expr form = side.oriented(Matrix.of(
                        gain.height(),
                        gain.width(),
                        (i, j) -> i == row ? Scalar.symbol(((Expr.Symbol) unknowns.get(j)).name()) : gain.get(i, j)))
                .toExpr();
        Function<Expr, Expr> within = asked ->
                product(asked, word("in-a-gain-of-the-form"), Exprs.COLON, label, new Expr.Verbatim("="), form);
        List<Matrix> reached = reached(row);
        if (reached.size() == gain.width()) {
            return List.of(
                    new NamedMatrix(within.apply(side.joined(unknowns)), side.oriented(gain.row(row))).answer(name));
        }
        return reached.stream()
                .map(column -> Answer.of(
                        name,
                        within.apply(product(WrittenMatrices.row(unknowns), column.toExpr())),
                        gain.row(row).times(column).get(0, 0).toExpr()))
                .toList();
    }

    /** The independent columns that a port reaches, once the other rows have closed their loops. */
    private List<Matrix> reached(int row) {
        Matrix ports = pair.side().oriented(pair.port().value());
        Matrix port = ports.column(row);
        Matrix state =
                pair.side().oriented(pair.a().value()).minus(ports.times(gain)).plus(port.times(gain.row(row)));
        List<Matrix> columns =
                Stream.iterate(port, state::times).limit(gain.width()).toList();
        return columns.subList(0, Vectors.sideBySide(columns).rank());
    }
}
