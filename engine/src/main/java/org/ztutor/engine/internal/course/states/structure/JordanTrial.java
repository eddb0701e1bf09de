package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.states.DiagonalBlocks;
import org.ztutor.engine.internal.course.states.MatrixTrial;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/** Judges a Jordan form, or its basis beside the form that was typed with it. */
final class JordanTrial extends MatrixTrial {
    JordanTrial(Trial trial) {
        super(trial);
    }

    private Expr stateMatrix() {
        return trial.problem().matrix("A").orElseThrow().toExpr();
    }

    Optional<Finding> jordanMatrix() {
        Value.Matrix typed = typed("J").orElseThrow();
        if (isModal(typed, key("J"))) {
            return Optional.of(Finding.RIGHT);
        } else if (isReordered(Shapes.transposed(typed), key("J"))) {
            return Optional.of(Finding.wrongForm("ones-below"));
        } else if (!hasTheEigenvalues(typed, key("J"))) {
            return Optional.of(Finding.wrong(sameSize(typed, key("J")) ? "other-eigenvalues" : "wrong-size")
                    .with("rows", typed.rows().size())
                    .with("columns", Shapes.width(typed)));
        }
        return Optional.of(
                trial.is(Value.Matrix.of((Expr.Matrix) stateMatrix()))
                        ? Finding.wrongForm("not-jordan")
                        : Finding.wrong("other-blocks"));
    }

    Optional<Finding> jordanBasis() {
        Value.Matrix basis = typed("S").orElseThrow();
        if (!sameSize(basis, key("S"))) {
            return Optional.empty();
        }

        Optional<Value.Matrix> own =
                typed("J").filter(j -> isModal(j, key("J")) || isReordered(Shapes.transposed(j), key("J")));
        List<Value.Matrix> forms = own.map(List::of).orElseGet(() -> DiagonalBlocks.reordered(key("J")));
        if (forms.stream().anyMatch(j -> transforms(basis, j, false))) {
            return Optional.of(Finding.RIGHT);
        } else if (forms.stream().anyMatch(j -> transforms(basis, j, true))) {
            return Optional.of(Finding.right("right-inverse"));
        } else if (own.isPresent()
                && DiagonalBlocks.reordered(key("J")).stream()
                        .anyMatch(j -> transforms(basis, j, false) || transforms(basis, j, true))) {
            return Optional.of(Finding.mistake("basis-out-of-order", List.of()));
        }
        boolean singular = Points.value(call(Expr.Function.DET, Shapes.toExpr(basis)), Points.at("z", 1))
                        .abs()
                < 1e-12;
        return Optional.of(Finding.wrong("not-a-jordan-basis").with("singular", singular));
    }

    /** @param columns whether the basis holds the vectors as its columns, and so is the inverse of our S */
    private boolean transforms(Value.Matrix basis, Value.Matrix jordan, boolean columns) {
        int size = basis.rows().size();
        // Shifted by zI, so that an entry which should be zero is compared on the scale of the others.
        return match.holds(
                List.of(Shapes.toExpr(basis), Shapes.toExpr(jordan)),
                typed -> {
                    Expr inverse = power(typed.get(0), integer(-1));
                    return List.of(pencil(
                            product(columns ? typed.get(0) : inverse, typed.get(1), columns ? inverse : typed.get(0)),
                            size));
                },
                List.of(pencil(stateMatrix(), size)),
                List.of(Points.at("z", 7)));
    }
}
