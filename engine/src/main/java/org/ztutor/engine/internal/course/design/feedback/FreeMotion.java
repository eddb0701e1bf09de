package org.ztutor.engine.internal.course.design.feedback;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Step;

/** Shows what a gain does: the state under feedback, or the error of an estimate, from a 1 in every entry. */
public final class FreeMotion {
    public static final String OF_STATE = "regulated-state";
    public static final String OF_ERROR = "estimation-error";

    private FreeMotion() {}

    /** @param closed A - BK, or the matrix of the error */
    public static Optional<Step> of(DualSide side, Matrix closed, Matrix gain, Expr index) {
        return of(side, closed, gain, index, Matrix.ones(closed.height()));
    }

    public static Optional<Step> of(DualSide side, Matrix closed, Matrix gain, Expr index, Matrix start) {
        Optional<List<Matrix>> motion = Trace.motion(closed, Matrix.zero(closed.height(), 1), start);
        return side == DualSide.INPUT
                ? motion.flatMap(states -> ofStates(
                        states, states.stream().map(gain.negate()::times).toList(), index))
                : motion.flatMap(errors -> shown(
                        OF_ERROR,
                        Trace.of("e", index, errors).subList(0, Math.min(closed.height(), 2)),
                        start,
                        index,
                        false));
    }

    /** The first state above the inputs. */
    public static Optional<Step> ofStates(List<Matrix> states, List<Matrix> inputs, Expr index) {
        return shown(
                OF_STATE,
                Trace.beside(Trace.of("x", index, states).subList(0, 1), Trace.of("u", index, inputs)),
                states.get(0),
                index,
                false);
    }

    /** The outputs above the inputs. */
    public static Optional<Step> ofOutput(StateSpace plant, GainLoop loop, Expr index) {
        Matrix input = loop.gain().value().negate();
        Matrix output = plant.c().plus(plant.d().times(input));
        Matrix start = Matrix.ones(plant.order());
        return Trace.motion(loop.closed().value(), Matrix.zero(plant.order(), 1), start)
                .flatMap(states -> shown(OF_STATE, Trace.ofLoop(index, states, output, input), start, index, true));
    }

    private static Optional<Step> shown(
            String caption, List<Trace> traces, Matrix start, Expr index, boolean measured) {
        return Trace.plot(caption, index, traces).map(plot -> FeedbackRules.WATCH_THE_MOTION
                .step()
                .fact("input", caption.equals(OF_STATE))
                .fact("measured", measured)
                .fact("order", start.height())
                .fact("ones", start.sameAs(Matrix.ones(start.height())))
                .show(plot)
                .build());
    }
}
