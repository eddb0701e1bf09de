package org.ztutor.engine.internal.course.states.structure;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/** Mistakes in changing a model's coordinates and in testing it. */
public final class StructureSlips {

    static final Slip SIMILARITY_INVERTED = Slip.of(
            "similarity-inverted",
            trial -> trial.problem().matrix("S").stream().flatMap(s -> trial.with("S", s.inverse())),
            StructureRules.SIMILARITY_FORMULA);

    static final Slip LYAPUNOV_TRANSPOSED = Slip.of(
                    "lyapunov-transposed",
                    trial -> SystemSlips.withA(trial, Matrix::transpose),
                    StructureRules.LYAPUNOV_PRODUCTS)
            .asking("P");

    private StructureSlips() {}

    static Slip diagonalTest(DualSide side) {
        return Slip.of(
                        "diagonal-test-on-repeated",
                        trial -> byDiagonalTest(trial, side),
                        StructureRules.DIAGONAL_CONDITIONS)
                .asking(side.property())
                .alsoForPlainAnswers();
    }

    static Slip fullRankDemanded(DualSide side) {
        return Slip.of(
                        "full-rank-demanded",
                        trial -> trial.answer(side.property()).filter(new Value.Truth(false)::equals).stream(),
                        StructureRules.TEST_LASTING_MODES)
                .asking(side.weaker(), HautusCriterion.TO_ORIGIN)
                .alsoForPlainAnswers();
    }

    /** The given B, or C transposed. */
    public static Optional<Matrix> port(Trial trial, DualSide side, int order) {
        return (side == DualSide.INPUT
                        ? trial.problem().columns(side.port(), order)
                        : trial.problem().rows(side.port(), order))
                .map(side::oriented);
    }

    /** For a diagonal A with a repeated eigenvalue, what the absence of zeros in B or C would suggest. */
    private static Stream<Value> byDiagonalTest(Trial trial, DualSide side) {
        Matrix a = trial.problem().matrix("A").orElseThrow();
        int order = a.height();

        return port(trial, side, order)
                .filter(port -> a.isDiagonal()
                        && IntStream.range(0, order).noneMatch(i -> port.row(i).isZero()))
                .stream()
                .map(port -> new Value.Truth(true));
    }
}
