package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The forced response to a constant input, from the power of A and with no transform. */
record ConstantInput(StateSpace model, List<Input> inputs, Expr.Symbol index) {
    /**
     * Empty for any other input, and where an eigenvalue at 1 leaves no state to rest at.
     *
     * @param whole whether the system starts at rest
     */
    Optional<Worked<List<Signal>>> response(SignalMatrix power, boolean whole) {
        NamedMatrix identity = NamedMatrix.identity(model.order());
        NamedMatrix a = NamedMatrix.of("A", model.a());
        NamedMatrix gap = new NamedMatrix(
                minus(identity.label(), a.label()), identity.value().minus(model.a()));
        boolean constant = inputs.stream().allMatch(input -> input.signal()
                .plus(Signal.constant(input.signal().at(0).negate()))
                .modes()
                .isEmpty());
        if (!constant || gap.value().determinant().isZero()) {
            return Optional.empty();
        }
        NamedMatrix push = NamedMatrix.of("B", model.b()).times(NamedMatrix.of("u", Inputs.at(inputs, 0)));
        NamedMatrix rest = NamedMatrix.of("x_e", gap.value().inverse().times(push.value()));
        SignalMatrix fading = power.times(rest.value());
        SignalMatrix forced = SignalMatrix.of(
                model.order(), 1, (i, j) -> Signal.constant(rest.value().get(i, 0))
                        .plus(fading.column(0).get(i).times(Scalar.of(-1))));
        Expr label = apply(whole ? "x" : "x_u", index);
        Line formula = Line.equal(label, minus(rest.expr(), product(Exprs.power(a.expr(), index), rest.expr())));
        Step step = MotionRules.CONSTANT_INPUT_RESPONSE
                .step()
                .fact("whole", whole)
                .show(gap.line(minus(identity.expr(), a.expr())))
                .substep(WrittenMatrices.inversion(gap, false))
                .show(WrittenMatrices.multiplied(rest, gap.pow(-1), push))
                .show(model.order() == 1 ? formula : formula.eq(minus(rest.written(), fading.toExpr(index))))
                .show(Line.equal(label, forced.toExpr(index)))
                .result(rest.answer("equilibrium"))
                .build();
        return Optional.of(new Worked<>(forced.column(0), List.of(step)));
    }
}
