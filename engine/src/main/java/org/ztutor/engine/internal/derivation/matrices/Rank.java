package org.ztutor.engine.internal.derivation.matrices;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Finds a rank as by hand: from determinants for a small square matrix, and otherwise by row reduction. */
public record Rank(int value, Matrix echelon, List<Step> steps) {
    public static Rank of(NamedMatrix matrix) {
        return of(matrix, true);
    }

    /** @param exactly whether a rank that falls short is wanted, and not only that it does */
    public static Rank of(NamedMatrix matrix, boolean exactly) {
        Matrix m = matrix.value();
        Rank reduced = byRows(matrix);
        if (m.height() != m.width() || m.height() > WrittenMatrices.LARGEST_WORKED) {
            return reduced;
        }
        int rank = reduced.value();
        boolean full = rank == m.height();
        Step.Builder determinant = MatrixRules.RANK_BY_DETERMINANT
                .step()
                .fact("matrix", matrix.label())
                .fact("full", full)
                .fact("order", m.height())
                .fact("symbolic", !m.determinant().isConstant())
                .show(WrittenMatrices.determinant(matrix))
                .result(Answer.of(
                        "determinant",
                        call(Expr.Function.DET, matrix.label()),
                        m.determinant().toExpr()));
        if (full && exactly) {
            determinant.show(line(matrix, rank));
        }
        return new Rank(
                rank,
                reduced.echelon(),
                full || !exactly ? List.of(determinant.build()) : List.of(determinant.build(), byMinor(matrix, rank)));
    }

    /** For a singular matrix of order 3 at most. */
    private static Step byMinor(NamedMatrix matrix, int rank) {
        Matrix m = matrix.value();
        Step.Builder step =
                MatrixRules.RANK_BY_MINOR.step().fact("matrix", matrix.label()).fact("rank", rank);
        if (rank == 2) {
            List<Integer> rows = m.transpose().echelon().pivots();
            List<Integer> columns = m.echelon().pivots();
            List<Line.Link> working = WrittenMatrices.determinant(
                            NamedMatrix.of("M", Matrix.of(2, 2, (i, j) -> m.get(rows.get(i), columns.get(j)))))
                    .links();
            step.show(new Line(working.get(0).side(), working.subList(1, working.size()), true, false, null)
                    .then(Relation.NOT_EQUAL, Exprs.ZERO));
        }
        return step.show(line(matrix, rank))
                .result(Answer.of("rank", call(Expr.Function.RANK, matrix.label()), integer(rank)))
                .build();
    }

    public static Rank byRows(NamedMatrix matrix) {
        List<Line> lines = new ArrayList<>();
        Matrix work = matrix.value();
        RowOperations operations = new RowOperations(FreeLetters.of(work).subscripted("R", "r"));
        int rank = 0;
        for (int column = 0; column < work.width() && rank < work.height(); column++) {
            int pivot = pivot(work, rank, column);
            if (pivot >= 0) {
                work = cleared(swapped(work, rank, pivot, operations, lines), rank++, column, operations, lines);
            }
        }
        boolean worked = Math.min(work.height(), work.width()) <= WrittenMatrices.LARGEST_WORKED;
        Step.Builder step = MatrixRules.ROW_REDUCE
                .step()
                .fact("matrix", matrix.label())
                .fact("rank", rank)
                .fact("operations", !lines.isEmpty())
                .fact("worked", worked);
        if (worked) {
            step.show(lines);
        } else if (!lines.isEmpty()) {
            Expr reached = product(spansAlike(matrix.value(), work), work.toExpr());
            step.show(Line.of(Witness.of(matrix.label(), reached)).then(Relation.BECOMES, work.toExpr()));
        }
        step.show(line(matrix, rank))
                .result(Answer.of("rank", call(Expr.Function.RANK, matrix.label()), integer(rank)));
        return new Rank(rank, work, List.of(step.build()));
    }

    public static Line line(NamedMatrix matrix, int rank) {
        return Line.equal(call(Expr.Function.RANK, matrix.expr()), integer(rank));
    }

    /** The first row that can be the pivot, a number being preferred to a symbol that might be zero; -1 if none can. */
    private static int pivot(Matrix work, int top, int column) {
        return IntStream.range(top, work.height())
                .boxed()
                .filter(row -> !work.get(row, column).isZero())
                .min(Comparator.comparing(row -> !work.get(row, column).isConstant()))
                .orElse(-1);
    }

    private static Matrix swapped(Matrix work, int top, int pivot, RowOperations operations, List<Line> lines) {
        if (top == pivot) {
            return work;
        }
        List<List<Scalar>> rows = new ArrayList<>(work.rows());
        Collections.swap(rows, top, pivot);
        lines.add(operations.line(work, operations.swap(top, pivot), new Matrix(rows)));
        return new Matrix(rows);
    }

    private static Matrix cleared(Matrix work, int top, int column, RowOperations operations, List<Line> lines) {
        List<List<Scalar>> rows = new ArrayList<>(work.rows());
        List<Expr> additions = new ArrayList<>();
        for (int i = top + 1; i < work.height(); i++) {
            Scalar multiple = work.get(i, column).over(work.get(top, column)).negate();
            if (!multiple.isZero()) {
                rows.set(
                        i,
                        work.row(i).plus(work.row(top).times(multiple)).rows().get(0));
                additions.add(operations.addition(i, multiple, top));
            }
        }
        if (!additions.isEmpty()) {
            lines.add(operations.line(work, Exprs.list(additions), new Matrix(rows)));
        }
        return new Matrix(rows);
    }

    /** Evaluates to 1 exactly when the rows of the two matrices span the same space. */
    public static Expr spansAlike(Matrix one, Matrix other) {
        return Exprs.over(
                sum(call(Expr.Function.RANK, one.toExpr()), call(Expr.Function.RANK, other.toExpr())),
                product(integer(2), call(Expr.Function.RANK, one.above(other).toExpr())));
    }

    /**
     * The rows that are left, as equations for the entries of a column that they send to zero.
     *
     * @param letter that of the entries, as in x₁ and x₂
     * @param solutions the columns that are said to satisfy them
     */
    public List<Line> equations(String letter, List<Matrix> solutions) {
        List<Line> equations = new ArrayList<>();
        for (List<Scalar> row : echelon.rows().subList(0, value)) {
            List<Expr> terms = IntStream.range(0, row.size())
                    .filter(i -> !row.get(i).isZero())
                    .mapToObj(i -> term(
                            row.get(i).toExpr(),
                            Witness.of(
                                    symbol(letter + "_" + (i + 1)),
                                    Vectors.sideBySide(solutions).row(i).toExpr())))
                    .toList();
            equations.add(Line.equal(sum(terms), Exprs.ZERO));
        }
        return equations;
    }
}
