package org.ztutor.engine.internal.derivation.matrices;

import java.util.Comparator;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A block of a Jordan form.
 *
 * @param eigenvalue the upper one, if the block is the real form of a conjugate pair
 * @param length how often the eigenvalue occurs in the block
 * @param paired whether the block holds the conjugate too, in real 2 by 2 cells
 */
public record JordanBlock(Scalar eigenvalue, int length, boolean paired) {
    /** By falling real part and then falling size; a symbolic value is placed where it lies for typical symbols. */
    public static final Comparator<JordanBlock> ORDER = Comparator.comparing(
                    (JordanBlock block) -> block.typical().re(), Scalar::compare)
            .thenComparingInt(JordanBlock::size)
            .thenComparing(block -> block.typical().im().abs(), Scalar::compare)
            .thenComparing(block -> block.typical().im(), Scalar::compare)
            .reversed();

    private Scalar typical() {
        return Probe.ALL.get(0).valueOf(eigenvalue);
    }

    public int size() {
        return paired ? 2 * length : length;
    }

    public Matrix matrix() {
        int cell = paired ? 2 : 1;
        return Matrix.of(size(), size(), (i, j) -> {
            if (i.equals(j)) {
                return paired ? eigenvalue.re() : eigenvalue;
            } else if (i / cell == j / cell) {
                return i < j ? eigenvalue.im() : eigenvalue.im().negate();
            }
            return j - i == cell ? Rational.ONE : Rational.ZERO;
        });
    }
}
