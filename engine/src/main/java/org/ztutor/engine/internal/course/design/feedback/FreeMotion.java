package org.ztutor.engine.internal.course.design.feedback;

import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Step;

/** Shows what a gain does: the state under feedback, or the error of an estimate, from a 1 in every entry. */
public final class FreeMotion {
    public static final String OF_STATE = "regulated-state";
    public static final String OF_ERROR = "estimation-error";

    private FreeMotion() {}

    /** @param closed A - BK, or the matrix of the error */
    public static Optional<Step> of(DualSide side, Matrix closed, Matrix gain, Expr index) {
        return of(side, closed, gain, index, Trace.ones(closed.height()));
    }

    public static Optional<Step> of(DualSide side, Matrix closed, Matrix gain, Expr index, Matrix start) {
        boolean input = side == DualSide.INPUT;
        int order = closed.height();
        return Trace.motion(closed, Matrix.zero(order, 1), start)
                .map(states -> input
                        ? Trace.beside(
                                Trace.of("x", index, states).subList(0, 1),
                                Trace.of(
                                        "u",
                                        index,
                                        states.stream()
                                                .map(gain.times(Scalar.of(-1))::times)
                                                .toList()))
                        : Trace.of("e", index, states).subList(0, Math.min(order, 2)))
                .flatMap(traces -> Trace.plot(input ? OF_STATE : OF_ERROR, index, traces))
                .map(plot -> FeedbackRules.WATCH_THE_MOTION
                        .step()
                        .fact("input", input)
                        .fact("order", order)
                        .fact("ones", start.sameAs(Trace.ones(order)))
                        .show(plot)
                        .build());
    }
}
