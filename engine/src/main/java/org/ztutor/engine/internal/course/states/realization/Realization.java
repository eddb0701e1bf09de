package org.ztutor.engine.internal.course.states.realization;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A model in a canonical form, and the working that leads to its state equations.
 *
 * @param blocks those of a diagonal or Jordan form; none for a companion form
 */
record Realization(StateSpace model, List<JordanBlock> blocks, List<Step> steps) {
    /** The names of a system's signals. */
    record Signals(String input, String output, Expr.Symbol index) {
        Expr inputAt() {
            return apply(input, index);
        }

        Expr outputAt() {
            return apply(output, index);
        }

        Expr inputTransform() {
            return apply(input.toUpperCase(Locale.ROOT), Z);
        }

        Expr outputTransform() {
            return apply(output.toUpperCase(Locale.ROOT), Z);
        }

        /** One line for each state, and one for the output. */
        List<Line> equations(StateSpace model) {
            List<Line> lines = new ArrayList<>();
            for (int i = 0; i < model.order(); i++) {
                lines.add(Line.condition(apply("x_" + (i + 1), shifted(index, 1)))
                        .eq(combination(model.a().row(i), model.b().get(i, 0))));
            }
            lines.add(Line.condition(outputAt())
                    .eq(combination(model.c(), model.d().get(0, 0))));
            return lines;
        }

        private Expr combination(Matrix row, Scalar direct) {
            List<Expr> terms = new ArrayList<>();
            for (int j = 0; j < row.width(); j++) {
                terms.add(term(row.get(0, j).toExpr(), apply("x_" + (j + 1), index)));
            }
            terms.add(term(direct.toExpr(), inputAt()));
            terms.removeIf(Exprs.ZERO::equals);
            return sum(terms);
        }
    }
}
