package org.ztutor.engine.internal.derivation.matrices;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Written-out matrices, and the arithmetic on them that a person would put on paper. */
public final class WrittenMatrices {
    /** Above this size, products, determinants, inverses and row reductions are given by their results. */
    public static final int LARGEST_WORKED = 3;

    private static final int LONGEST_WORKED_ENTRY = 6;

    private WrittenMatrices() {}

    public static Expr.Matrix of(int height, int width, BiFunction<Integer, Integer, Expr> entry) {
        return new Expr.Matrix(table(height, width, entry));
    }

    public static <T> List<List<T>> table(int height, int width, BiFunction<Integer, Integer, T> entry) {
        return IntStream.range(0, height)
                .mapToObj(i -> IntStream.range(0, width)
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList();
    }

    public static Expr.Matrix row(List<Expr> entries) {
        return new Expr.Matrix(List.of(entries));
    }

    public static Expr.Matrix column(List<Expr> entries) {
        return of(entries.size(), 1, (i, j) -> entries.get(i));
    }

    /** Evaluates to one entry of an expression whose value is a matrix of that size. The determinant makes it a scalar. */
    public static Expr entry(Expr matrix, int height, int width, int row, int column) {
        return call(
                Expr.Function.DET,
                product(
                        Matrix.identity(height).row(row).toExpr(),
                        matrix,
                        Matrix.identity(width).column(column).toExpr()));
    }

    /** Lines side by side. */
    public static Block beside(Line... lines) {
        return new Block.Row(List.of(lines));
    }

    /** Ends a line with two matrices, each row times each column, and their product. */
    public static Line multiplied(Line line, Matrix left, Matrix right) {
        Expr.Matrix result = left.times(right).toExpr();
        if (Math.max(left.height(), Math.max(left.width(), right.width())) > LARGEST_WORKED) {
            return line.eq(result);
        }
        Line factors = line.eq(product(left.toExpr(), right.toExpr()));
        List<List<List<Expr>>> terms = table(left.height(), right.width(), (i, j) -> IntStream.range(0, left.width())
                .filter(k -> !left.get(i, k).isZero() && !right.get(k, j).isZero())
                .mapToObj(k -> times(left.get(i, k).toExpr(), right.get(k, j).toExpr()))
                .toList());
        boolean adds = terms.stream().flatMap(List::stream).anyMatch(entry -> entry.size() > 1)
                && !onlyPicks(left)
                && !onlyPicks(right);
        boolean brief = Stream.of(left, right)
                .flatMap(m -> Trees.children(m.toExpr()).stream())
                .allMatch(entry -> Trees.nodes(entry).count() <= LONGEST_WORKED_ENTRY);
        return (adds && brief
                        ? factors.eq(of(
                                left.height(),
                                right.width(),
                                (i, j) -> sum(terms.get(i).get(j))))
                        : factors)
                .eq(result);
    }

    /** Zeros and ones pick entries and add them, which needs no line of its own. */
    public static boolean onlyPicks(Matrix factor) {
        return factor.entries().stream().allMatch(entry -> entry.isZero() || entry.isOne());
    }

    /** The line that works out a product from its name. */
    public static Line multiplied(NamedMatrix left, NamedMatrix right) {
        return multiplied(Line.of(left.times(right).expr()), left.value(), right.value());
    }

    /** The same, for a product that has a name of its own. */
    public static Line multiplied(NamedMatrix result, NamedMatrix left, NamedMatrix right) {
        return multiplied(Line.equal(result.expr(), product(left.expr(), right.expr())), left.value(), right.value());
    }

    /** Two entries multiplied, each still to be seen as one. */
    private static Expr times(Expr left, Expr right) {
        if (left.equals(right) && !Trees.symbols(left).isEmpty()) {
            return power(left, 2);
        }
        boolean symbolic =
                !Trees.symbols(left).isEmpty() || !Trees.symbols(right).isEmpty();
        // After j, a factor of 1 would read as the number j1.
        if ((symbolic || left == Expr.Constant.J)
                && Stream.of(left, right).anyMatch(List.of(Exprs.ZERO, Exprs.ONE, integer(-1))::contains)) {
            return term(left, right);
        }
        UnaryOperator<Expr> whole = entry -> Trees.unsigned(entry) instanceof Expr.Product ? group(entry) : entry;
        return product(whole.apply(left), whole.apply(right));
    }

    private static Expr signedInBrackets(Expr entry) {
        return entry instanceof Expr.Negation ? group(entry) : entry;
    }

    static Expr.Matrix minor(Expr.Matrix matrix, int row, int column) {
        int size = matrix.rows().size() - 1;
        return of(size, size, (i, j) -> matrix.rows().get(i < row ? i : i + 1).get(j < column ? j : j + 1));
    }

    /**
     * Ends a line with the expansion of a determinant of size 2, or of size 3 along its first row.
     *
     * @param minors the value of the minor under each entry of the first row
     */
    static Line expanded(Line line, Expr.Matrix matrix, IntFunction<Expr> minors) {
        List<Expr> entries = Trees.children(matrix);
        if (matrix.rows().size() == 2) {
            Expr crossed = times(entries.get(1), entries.get(2));
            // Both factors stay in sight where their product would put two minus signs in a row.
            Expr subtracted = crossed instanceof Expr.Negation
                    ? product(signedInBrackets(entries.get(1)), signedInBrackets(entries.get(2)))
                    : crossed;
            return line.eq(minus(times(entries.get(0), entries.get(3)), subtracted));
        } else if (matrix.rows().size() != LARGEST_WORKED) {
            return line;
        }
        List<Expr> written = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        for (int j = 0; j < LARGEST_WORKED; j++) {
            Expr entry = entries.get(j);
            if (!entry.equals(Exprs.ZERO)) {
                boolean subtracted = (j == 1) != (entry instanceof Expr.Negation);
                Expr size = Trees.unsigned(entry);
                Expr bars = term(size, call(Expr.Function.DET, minor(matrix, 0, j)));
                Expr value = size.equals(Exprs.ONE) ? minors.apply(j) : times(size, minors.apply(j));
                written.add(subtracted ? new Expr.Negation(bars) : bars);
                values.add(subtracted ? new Expr.Negation(value) : value);
            }
        }
        return line.eq(sum(written)).eq(sum(values));
    }

    /** The transposed cofactors of a matrix of size 3, as determinants. */
    static Expr.Matrix cofactors(Expr.Matrix matrix) {
        return of(LARGEST_WORKED, LARGEST_WORKED, (i, j) -> {
            Expr size = call(Expr.Function.DET, minor(matrix, j, i));
            return (i + j) % 2 == 0 ? size : negate(size);
        });
    }

    /** The line that works out a determinant. */
    public static Line determinant(NamedMatrix named) {
        Matrix m = named.value();
        Line line = Line.of(call(Expr.Function.DET, named.expr()));
        if (m.height() == LARGEST_WORKED && (hasZeroRow(m) || hasZeroRow(m.transpose()))) {
            return line.eq(call(Expr.Function.DET, named.written()))
                    .eq(Exprs.ZERO)
                    .noting(word(hasZeroRow(m) ? "zero-row" : "zero-column"));
        } else if (m.height() > 1 && m.height() <= LARGEST_WORKED) {
            IntFunction<Expr> minors = skipped -> Matrix.of(2, 2, (i, j) -> m.get(i + 1, j < skipped ? j : j + 1))
                    .determinant()
                    .toExpr();
            line = expanded(line.eq(call(Expr.Function.DET, named.written())), named.written(), minors);
        }
        return line.eq(m.determinant().toExpr());
    }

    private static boolean hasZeroRow(Matrix matrix) {
        return IntStream.range(0, matrix.height()).anyMatch(i -> matrix.row(i).isZero());
    }

    /** The step that inverts a matrix by its adjugate; the determinant is worked out unless it is {@code known}. */
    public static Step inversion(NamedMatrix matrix, boolean known) {
        int size = matrix.value().height();
        NamedMatrix inverse = matrix.pow(-1);
        boolean identity = matrix.value().sameAs(Matrix.identity(size));
        Step.Builder step = MatrixRules.INVERT_MATRIX
                .step()
                .fact("matrix", matrix.label())
                .fact("order", size)
                .fact("identity", identity)
                .result(inverse.answer("inverse"));
        if (identity || size == 1 || size > LARGEST_WORKED) {
            return step.show(Line.equal(power(matrix.expr(), -1), inverse.written()))
                    .build();
        }
        Scalar determinant = matrix.value().determinant();
        Expr adjugate = inverse.value().times(determinant).toExpr();
        Expr name = call(Expr.Function.ADJ, matrix.expr());
        if (!known) {
            step.show(determinant(matrix));
        }
        if (size == LARGEST_WORKED) {
            step.show(Line.equal(name, cofactors(matrix.written()), adjugate));
        }
        Expr scaled = determinant.isOne() ? adjugate : product(over(Exprs.ONE, determinant.toExpr()), adjugate);
        return step.show(Line.equal(
                        power(matrix.expr(), -1),
                        over(name, call(Expr.Function.DET, matrix.expr())),
                        scaled,
                        inverse.written()))
                .build();
    }
}
