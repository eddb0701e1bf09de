package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The shortcut for a diagonal state matrix: look for a zero row of B, or a zero column of C. */
final class DiagonalCriterion {
    private DiagonalCriterion() {}

    /** The step that says why the shortcut cannot be used, if it cannot. */
    static Optional<Step> obstacle(MatrixPair pair) {

        List<Scalar> diagonal = diagonal(pair);
        Step.Builder step = pair.side().step(StructureRules.DIAGONAL_TEST_FAILS);
        if (!pair.a().value().isDiagonal()) {
            return Optional.of(
                    step.fact("repeated", List.<Expr>of()).show(pair.a().line()).build());
        }
        return diagonal.stream()
                .filter(value -> diagonal.stream().filter(value::sameAs).count() > 1)
                .findFirst()
                .map(value -> step.fact("repeated", List.of(value.toExpr()))
                        .show(eigenvalues(pair))
                        .build());
    }

    static boolean passes(MatrixPair pair, List<Step> steps) {
        List<Scalar> diagonal = diagonal(pair);
        Matrix port = pair.side().oriented(pair.port().value());
        List<Expr> stuck = IntStream.range(0, pair.order())
                .filter(i -> port.row(i).isZero())
                .mapToObj(i -> diagonal.get(i).toExpr())
                .toList();
        steps.add(pair.side()
                .step(StructureRules.DIAGONAL_CONDITIONS)
                .show(eigenvalues(pair))
                .build());
        steps.add(pair.side()
                .step(StructureRules.DIAGONAL_ZEROS)
                .fact("single", pair.ports() == 1)
                .fact("stuck", stuck)
                .show(pair.port().line())
                .build());
        return stuck.isEmpty();
    }

    private static List<Scalar> diagonal(MatrixPair pair) {
        return IntStream.range(0, pair.order())
                .mapToObj(i -> pair.a().value().get(i, i))
                .toList();
    }

    private static Block eigenvalues(MatrixPair pair) {
        List<Scalar> diagonal = diagonal(pair);
        String letter = pair.letters().subscripted("lambda");
        int order = pair.order();
        return new Block.Row(IntStream.range(0, order)
                .mapToObj(i -> Line.equal(
                        Witness.of(
                                symbol(letter + "_" + (i + 1)),
                                WrittenMatrices.entry(pair.a().expr(), order, order, i, i)),
                        diagonal.get(i).toExpr()))
                .toList());
    }
}
