package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Value;

/** Recognises the modal form of a matrix without Jordan chains. */
final class Modes {
    private Modes() {}

    /** Whether all that is off the diagonal belongs to blocks [a, b; -b, a]. */
    static boolean isBlockDiagonal(Value.Matrix matrix) {
        List<List<Expr>> rows = Shapes.toExpr(matrix).rows();
        int[] block = new int[rows.size()];
        for (int i = 1; i < block.length; i++) {
            boolean free = i < 2 || block[i - 2] != block[i - 1];
            boolean pair = free
                    && !Blocks.isZero(matrix, i, i - 1)
                    && Points.real(rows.get(i).get(i - 1))
                            == -Points.real(rows.get(i - 1).get(i))
                    && Points.real(rows.get(i).get(i))
                            == Points.real(rows.get(i - 1).get(i - 1));
            block[i] = block[i - 1] + (pair ? 0 : 1);
        }
        return IntStream.range(0, block.length).allMatch(i -> IntStream.range(0, block.length)
                .allMatch(j -> block[i] == block[j] || Blocks.isZero(matrix, i, j)));
    }
}
