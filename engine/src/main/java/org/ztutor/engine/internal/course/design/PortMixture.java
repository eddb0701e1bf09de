package org.ztutor.engine.internal.course.design;

import java.util.Comparator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * The free choice that leaves one input to design for: K is the first gain, plus the shares times one row.
 *
 * @param shares the proportions in which one signal drives the inputs
 * @param first a gain after which that signal reaches all that the inputs do; mostly zero
 */
record PortMixture(Matrix shares, Matrix first) {
    static PortMixture of(Matrix a, Matrix b) {
        Matrix shares = candidates(b)
                .max(Comparator.comparingInt(tried -> reach(a, b.times(tried))))
                .orElseThrow();
        return new PortMixture(shares, separating(a, b, b.times(shares)));
    }

    /** The row that makes up a gain of this form. */
    Matrix rowOf(Matrix gain) {
        Matrix across = shares.transpose();
        return across.times(shares).inverse().times(across).times(gain.minus(first));
    }

    /** The proportions to try, simplest first: each port alone, all alike, and then by the powers of small numbers. */
    private static Stream<Matrix> candidates(Matrix b) {
        return Stream.concat(
                Vectors.columns(Matrix.identity(b.width())).stream(),
                IntStream.of(1, -1, 2, -2, 3)
                        .mapToObj(base -> Matrix.of(
                                b.width(), 1, (i, j) -> Scalar.of(base).pow(i))));
    }

    private static int reach(Matrix state, Matrix port) {
        return Vectors.sideBySide(
                        Stream.iterate(port, state::times).limit(state.height()).toList())
                .rank();
    }

    /** A gain after which one column reaches all that B does: zero if it does already, and otherwise built entry by entry. */
    private static Matrix separating(Matrix a, Matrix b, Matrix column) {
        int all = reach(a, b);
        ToIntFunction<Matrix> reached = gain -> reach(a.minus(b.times(gain)), column);
        Matrix gain = Matrix.zero(/* height= */ b.width(), /* width= */ a.height());
        while (reached.applyAsInt(gain) < all) {
            int before = reached.applyAsInt(gain);
            gain = singleEntries(b)
                    .map(gain::plus)
                    .filter(tried -> reached.applyAsInt(tried) > before)
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(
                                    "no simple gain lets one input or output do the work of all; design the independent parts of the system one at a time"));
        }
        return gain;
    }

    private static Stream<Matrix> singleEntries(Matrix b) {
        int width = b.height();
        return IntStream.rangeClosed(1, width + 1).boxed().flatMap(size -> IntStream.range(0, b.width() * width)
                .mapToObj(
                        place -> Matrix.of(b.width(), width, (i, j) -> Scalar.of(i * width + j == place ? size : 0))));
    }
}
