package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.states.MatrixEquivalence;
import org.ztutor.engine.internal.course.states.MatrixTrial;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.StructureSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Any gain is right that gives the closed loop the wanted poles. With several inputs or outputs, many do. */
record PlacingGain(DualSide side) implements MatrixEquivalence {
    static final AnswerType FEEDBACK = AnswerType.MATRIX.upTo(new PlacingGain(DualSide.INPUT));
    static final AnswerType OBSERVER = AnswerType.MATRIX.upTo(new PlacingGain(DualSide.OUTPUT));

    @Override
    public Optional<Finding> byProperty(Trial trial) {
        return Finding.RIGHT.onlyIf(trial.is(trial.key()) || placesThePoles(trial));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return !(answer.value() instanceof Value.Matrix gain) || gain.rows().size() == 1 || Shapes.width(gain) == 1;
    }

    private boolean placesThePoles(Trial trial) {
        Value.Matrix typed = (Value.Matrix) trial.typed();
        Value.Matrix key = (Value.Matrix) trial.key();
        Matrix a = trial.problem().matrix("A").orElseThrow();
        Expr port = side.oriented(StructureSlips.port(trial, side, a.height()).orElseThrow())
                .toExpr();
        return MatrixTrial.sameSize(typed, key)
                && new MatrixTrial(trial).agrees(List.of(typed), List.of(key), gains -> {
                    Expr loop = side.ordered(port, gains.get(0), (left, right) -> product(left, right));
                    return List.of(
                            call(Expr.Function.DET, MatrixTrial.pencil(group(minus(a.toExpr(), loop)), a.height())));
                });
    }
}
