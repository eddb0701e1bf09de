package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.function.IntFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;

/** A model stepped from a state, under an input that is a column for each instant. */
record Trajectory(StateSpace model, Matrix start, IntFunction<Matrix> input) {
    Matrix state(int instant) {
        Matrix state = start;
        for (int n = 0; n < instant; n++) {
            state = model.next(state, input.apply(n));
        }
        return state;
    }

    Matrix output(int instant) {
        return model.output(state(instant), input.apply(instant));
    }

    Expr inputAt(int instant) {
        return named(apply("u", integer(instant)), input.apply(instant).toExpr());
    }

    /** @param letter that of the state */
    Expr stateAt(String letter, int instant) {
        return named(apply(letter, integer(instant)), state(instant).toExpr());
    }

    /** The state equation that leads to this instant, with the numbers put in. */
    Line stepTo(String letter, int instant) {
        Matrix before = state(instant - 1);
        Expr free = product(named("A", model.a().toExpr()), stateAt(letter, instant - 1));
        Line line = model.b().isZero()
                ? Line.equal(stateAt(letter, instant), free)
                : Line.equal(
                        stateAt(letter, instant),
                        sum(free, product(named("B", model.b().toExpr()), inputAt(instant - 1))),
                        sum(
                                model.a().times(before).toExpr(),
                                model.b().times(input.apply(instant - 1)).toExpr()));
        return line.eq(state(instant).toExpr());
    }
}
