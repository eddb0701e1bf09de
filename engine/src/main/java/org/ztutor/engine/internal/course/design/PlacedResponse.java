package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.Target;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * Sets the step response of a loop whose poles come from a target beside that target.
 *
 * @param closed from the reference to y
 * @param control the row that gives u from the state
 */
record PlacedResponse(StateSpace closed, Matrix control, Source source) {
    /** Where the reference enters, and what is taken for the output. */
    enum Source {
        OUTPUT,
        FIRST_STATE,
        INTEGRATOR
    }

    /** Under u = Nr - Kx. Without C, the first state is the output. */
    static PlacedResponse ofFeedback(StateSpace plant, boolean measured, GainLoop loop) {
        Matrix control = loop.gain().value().negate();
        Matrix output = measured
                ? plant.c().plus(plant.d().times(control))
                : Matrix.identity(plant.order()).row(0);
        return new PlacedResponse(
                new StateSpace(loop.closed().value(), plant.b(), output, plant.d()),
                control,
                measured ? Source.OUTPUT : Source.FIRST_STATE);
    }

    /** Empty unless there is one input and one output, which follows a step and holds no letter. */
    Optional<List<Step>> beside(Target target, Scalar period) {
        if (!closed.isSingle()
                || control.height() > 1
                || !Vectors.symbols(closed.a(), closed.b(), closed.c(), closed.d(), control)
                        .isEmpty()) {
            return Optional.empty();
        }
        List<NamedMatrix> matrices = closed.named("_c", StateSpace.Needs.ALL);
        TransferMatrix transfer = TransferMatrix.of(apply("G_c", Z), matrices);
        RationalFunction output = transfer.entries().get(0).get(0);
        if (!Poles.of(output.denominator()).areInside()
                || output.at(Rational.ONE).isZero()) {
            return Optional.empty();
        }
        boolean scaled = source != Source.INTEGRATOR;
        Scalar scale = output.at(Rational.ONE).inverse();
        RationalFunction input = TransferMatrix.of(new StateSpace(
                        closed.a(), closed.b(), control, Matrix.columnOf(List.of(Scalar.of(scaled ? 1 : 0)))))
                .entries()
                .get(0)
                .get(0);
        Step.Builder step = DesignRules.CHECK_PLACED_RESPONSE
                .step()
                .fact("integral", !scaled)
                .fact("measured", source != Source.FIRST_STATE)
                .fact("direct", !closed.d().isZero())
                .show(new Block.Row(matrices.subList(1, closed.d().isZero() ? 3 : 4).stream()
                        .map(NamedMatrix::line)
                        .toList()))
                .show(Line.equal(
                        Witness.of(transfer.label(), transfer.formula()),
                        transfer.formula(),
                        output.expanded().toExpr(Z)));
        if (scaled) {
            Expr atRest = output.at(Rational.ONE).toExpr();
            step.show(Line.equal(
                    named("N_r", scale.toExpr()),
                    over(Exprs.ONE, named(apply("G_c", Exprs.ONE), atRest)),
                    over(
                            output.bottom().at(Rational.ONE).toExpr(),
                            output.top().at(Rational.ONE).toExpr()),
                    scale.toExpr()));
        }
        ClosedLoop loop = ClosedLoop.given(output.times(scale), input.times(scale), output.denominator(), period);
        return Optional.of(List.of(step.build(), loop.scorecard().target(target).build()));
    }
}
