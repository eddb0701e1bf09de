package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;

/** The matrices of a recursion, one row for each instant, and each verified against what it is made from. */
public record RecursionTable(Expr index, List<Column> columns) {
    /** With more entries than this in a row, each matrix stands whole in one cell. */
    private static final int MOST_ENTRIES = 9;

    /** A matrix, and the formula in earlier ones that gives it. */
    public record Cell(Matrix value, Expr definition) {
        /** One that is given, and is put to the test by those that follow. */
        public static Cell given(Matrix value) {
            return new Cell(value, value.toExpr());
        }
    }

    /**
     * @param symmetric whether the entries below the diagonal are left out
     * @param at empty where the matrix does not exist
     */
    public record Column(String letter, boolean symmetric, IntFunction<Optional<Cell>> at) {}

    private record Place(Column column, Expr head, Function<Cell, Expr> printed) {}

    /** @param instants in the order of the rows; where some are left out, dots stand for them if {@code dotted} */
    public Block.Table at(List<Integer> instants, boolean dotted) {
        List<Place> entries =
                columns.stream().flatMap(column -> entries(column, instants)).toList();
        List<Place> places = entries.size() <= MOST_ENTRIES
                ? entries
                : columns.stream()
                        .map(column -> new Place(
                                column,
                                symbol(column.letter()),
                                cell -> Witness.of(StateSpace.plain(cell.value()), cell.definition())))
                        .toList();
        List<List<Expr>> rows = new ArrayList<>();
        for (int i = 0; i < instants.size(); i++) {
            int k = instants.get(i);
            if (dotted && i > 0 && Math.abs(k - instants.get(i - 1)) > 1) {
                rows.add(Collections.nCopies(places.size() + 1, Expr.Constant.ELLIPSIS));
            }
            rows.add(Stream.concat(
                            Stream.of(new Expr.Verbatim(String.valueOf(k))),
                            places.stream().map(place -> place.column()
                                    .at()
                                    .apply(k)
                                    .map(place.printed())
                                    .orElse(Exprs.BLANK)))
                    .toList());
        }
        return new Block.Table(
                Stream.concat(Stream.of(index), places.stream().map(Place::head))
                        .toList(),
                rows,
                true,
                0);
    }

    private static Stream<Place> entries(Column column, List<Integer> instants) {
        Matrix shape = instants.stream()
                .flatMap(k -> column.at().apply(k).stream())
                .findFirst()
                .orElseThrow()
                .value();
        int height = shape.height();
        int width = shape.width();
        return IntStream.range(0, height).boxed().flatMap(i -> IntStream.range(column.symmetric() ? i : 0, width)
                .mapToObj(j -> {
                    String subscript = (height > 1 ? "" + (i + 1) : "") + (width > 1 ? "" + (j + 1) : "");
                    return new Place(
                            column,
                            symbol(column.letter() + (subscript.isEmpty() ? "" : "_" + subscript)),
                            cell -> Witness.of(
                                    cell.value().get(i, j).toExpr(),
                                    WrittenMatrices.entry(cell.definition(), height, width, i, j)));
                }));
    }
}
