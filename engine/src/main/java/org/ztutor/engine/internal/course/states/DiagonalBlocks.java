package org.ztutor.engine.internal.course.states;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.step.Value;

/** The diagonal blocks of a matrix, whose order is a matter of taste. */
public final class DiagonalBlocks {
    private static final int MOST_ORDERS = 720;

    private DiagonalBlocks() {}

    /** The matrix with its blocks in every order, its own first. */
    public static List<Value.Matrix> reordered(Value.Matrix matrix) {
        int size = matrix.rows().size();
        List<List<Integer>> blocks = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= size; end++) {
            if (splitsAt(matrix, end)) {
                blocks.add(IntStream.range(start, end).boxed().toList());
                start = end;
            }
        }
        return orders(blocks)
                .limit(MOST_ORDERS)
                .map(order -> new Value.Matrix(order.stream()
                        .map(i -> order.stream()
                                .map(j -> matrix.rows().get(i).get(j))
                                .toList())
                        .toList()))
                .distinct()
                .toList();
    }

    private static boolean splitsAt(Value.Matrix matrix, int end) {
        return IntStream.range(0, end)
                .allMatch(i -> IntStream.range(end, matrix.rows().size())
                        .allMatch(j -> isZero(matrix, i, j) && isZero(matrix, j, i)));
    }

    static boolean isZero(Value.Matrix matrix, int row, int column) {
        return Points.real(Shapes.expr(matrix.rows().get(row).get(column)).orElseThrow()) == 0;
    }

    private static Stream<List<Integer>> orders(List<List<Integer>> blocks) {
        if (blocks.isEmpty()) {
            return Stream.of(List.of());
        }
        return blocks.stream().flatMap(first -> orders(
                        blocks.stream().filter(other -> !other.equals(first)).toList())
                .limit(MOST_ORDERS)
                .map(rest -> Stream.concat(first.stream(), rest.stream()).toList()));
    }

    /** Whether all that is off the diagonal belongs to blocks [a, b; -b, a]. */
    static boolean isBlockDiagonal(Value.Matrix matrix) {
        List<List<Expr>> rows = Shapes.toExpr(matrix).rows();
        int[] block = new int[rows.size()];
        for (int i = 1; i < block.length; i++) {
            boolean free = i < 2 || block[i - 2] != block[i - 1];
            boolean pair = free
                    && !isZero(matrix, i, i - 1)
                    && Points.real(rows.get(i).get(i - 1))
                            == -Points.real(rows.get(i - 1).get(i))
                    && Points.real(rows.get(i).get(i))
                            == Points.real(rows.get(i - 1).get(i - 1));
            block[i] = block[i - 1] + (pair ? 0 : 1);
        }
        return IntStream.range(0, block.length).allMatch(i -> IntStream.range(0, block.length)
                .allMatch(j -> block[i] == block[j] || isZero(matrix, i, j)));
    }
}
