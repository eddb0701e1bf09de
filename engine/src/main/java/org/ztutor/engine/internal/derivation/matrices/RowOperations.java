package org.ztutor.engine.internal.derivation.matrices;

import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/** Row operations as they are printed beside a matrix, and what they do to it when they are read back. */
record RowOperations(String letter) {
    Expr.Symbol row(int row) {
        return symbol(letter + "_" + (row + 1));
    }

    Expr swap(int one, int other) {
        return product(word("swap-rows"), new Expr.Tuple(List.of(row(one), row(other)), Expr.Brackets.ROUND));
    }

    /** What takes the place of a row. That row is written first. */
    Expr addition(int row, Scalar multiple, int pivot) {
        return sum(row(row), term(multiple.toExpr(), row(pivot)));
    }

    /** A line that is true only if the note, read as a student would, takes the one matrix to the other. */
    Line line(Matrix before, Expr note, Matrix after) {
        List<Expr> names =
                IntStream.range(0, before.height()).<Expr>mapToObj(this::row).toList();
        List<Expr> rows = new ArrayList<>(names);
        if (note instanceof Expr.Product swap) {
            List<Expr> both = Trees.children(swap.factors().get(1));
            Collections.swap(rows, names.indexOf(both.get(0)), names.indexOf(both.get(1)));
        } else {
            Trees.children(note)
                    .forEach(added -> rows.set(names.indexOf(Trees.terms(added).get(0)), added));
        }
        Map<String, Expr> values = new HashMap<>();
        IntStream.range(0, before.height())
                .forEach(i -> values.put(row(i).name(), before.row(i).toExpr()));
        Expr applied = Trees.substitute(WrittenMatrices.column(rows), values);
        return Line.of(Witness.of(before.toExpr(), applied))
                .then(Relation.BECOMES, after.toExpr())
                .noting(note);
    }
}
