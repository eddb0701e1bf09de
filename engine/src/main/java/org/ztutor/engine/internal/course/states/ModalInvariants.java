package org.ztutor.engine.internal.course.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** What a state matrix shows that no change of coordinates alters. */
public final class ModalInvariants {

    private ModalInvariants() {}

    /** The eigenvalues, if blocks of one or two rows on the diagonal show them. */
    public static Optional<Answer> eigenvalues(Answer answer) {
        if (!(answer.value() instanceof Value.Matrix matrix)) {
            return Optional.empty();
        }
        List<List<Expr>> rows = Shapes.toExpr(matrix).rows();
        int size = rows.size();
        List<Expr> eigenvalues = new ArrayList<>();
        while (eigenvalues.size() < size) {
            int i = eigenvalues.size();
            int end = i + 1 < size && !isZero(rows.get(i + 1).get(i)) ? i + 2 : i + 1;
            if (rows.subList(end, size).stream()
                    .flatMap(row -> row.subList(i, end).stream())
                    .anyMatch(entry -> !isZero(entry))) {
                return Optional.empty();
            }
            eigenvalues.addAll(
                    end == i + 1
                            ? List.of(rows.get(i).get(i))
                            : pair(rows.get(i).subList(i, end), rows.get(i + 1).subList(i, end)));
        }
        return Optional.of(Answer.of("eigenvalues", Exprs.word("field-eigenvalues"), Value.Unordered.of(eigenvalues)));
    }

    /** The number of blocks, if the matrix is in Jordan form. */
    public static Optional<Answer> jordanBlocks(Answer answer) {
        if (!(answer.value() instanceof Value.Matrix matrix)) {
            return Optional.empty();
        }
        List<List<Expr>> rows = Shapes.toExpr(matrix).rows();
        int blocks = rows.size();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                if (i != j && !isZero(rows.get(i).get(j))) {
                    if (j != i + 1
                            || !isZero(
                                    Exprs.minus(rows.get(i).get(i), rows.get(j).get(j)))) {
                        return Optional.empty();
                    }
                    blocks--;
                }
            }
        }
        return Optional.of(Answer.of("blocks", Exprs.word("field-blocks"), Exprs.integer(blocks)));
    }

    private static List<Expr> pair(List<Expr> top, List<Expr> bottom) {
        Expr two = Exprs.integer(2);
        Expr centre = Exprs.over(Exprs.sum(top.get(0), bottom.get(1)), two);
        Expr offset = Exprs.sqrt(Exprs.sum(
                Exprs.power(Exprs.over(Exprs.minus(top.get(0), bottom.get(1)), two), 2),
                Exprs.product(top.get(1), bottom.get(0))));
        return List.of(Exprs.sum(centre, offset), Exprs.minus(centre, offset));
    }

    private static boolean isZero(Expr entry) {
        return Evaluate.exactly(entry).isZero();
    }
}
