package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.design.feedback.Trace;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Places the poles of a plant and of the sum of its errors, v(k + 1) = v + r - y, under u = -Kx + Ki v. */
final class IntegralAction {
    static final String RESPONSE = "tracking-response";

    private IntegralAction() {}

    /** The pair whose state is x above v. */
    static MatrixPair augmented(StateSpace model) {
        int outputs = model.c().height();

        return new MatrixPair(
                DualSide.INPUT,
                NamedMatrix.of(
                        "A_a",
                        model.a()
                                .beside(Matrix.zero(model.order(), outputs))
                                .above(model.c().negate().beside(Matrix.identity(outputs)))),
                NamedMatrix.of("B_a", model.b().above(model.d().negate())));
    }

    static Derivation solve(Givens givens) {
        if (!givens.has("C")) {
            throw givens.refusal(
                    "integral", "integral action sums the error of an output, so it needs C; add it, as in C: [1, 0]");
        }
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.ALL);
        int order = model.order();
        int outputs = model.c().height();
        givens.statement().facts().fact("integral", true);
        PolesOrTarget desired = PolesOrTarget.read(
                givens,
                "poles",
                "closed-loop-poles",
                order + outputs,
                "the plant has order " + order + " and integral action adds " + outputs);
        Placement placement = new Placement(augmented(model), desired.value(), PolesOrTarget.letters(givens), "K_a");
        requireSteerable(givens, model);
        placement.requirePossible(givens, "the pair (A, B)");
        Expr index = placement.letters().index();
        Worked<NamedMatrix> joint = placement.found(PlacementSolver.method(givens, placement.pair()));
        Matrix both = joint.value().value();
        NamedMatrix k = NamedMatrix.of("K", Matrix.of(both.height(), order, both::get));
        NamedMatrix ki = NamedMatrix.of("K_i", Matrix.of(both.height(), outputs, (i, j) -> both.get(i, order + j)
                .negate()));
        Answer integral =
                both.height() == 1 ? Answer.of("Ki", ki.label(), StateSpace.plain(ki.value())) : ki.answer("Ki");

        List<Step> steps = new ArrayList<>(desired.steps());
        steps.add(augmenting(model, placement.pair(), index));
        steps.addAll(joint.steps());
        steps.add(DesignRules.SPLIT_THE_GAIN
                .step()
                .show(Line.equal(joint.value().expr(), WrittenMatrices.row(List.of(k.expr(), negate(ki.expr())))))
                .show(StateSpace.boxed(List.of(k, ki)))
                .result(k.answer("K"))
                .result(integral)
                .build());
        steps.add(placement.check(joint.value()));
        PlacedResponse tracking = tracking(model, placement.loop(joint.value()));
        steps.addAll(desired.target()
                .flatMap(target -> tracking.beside(target, givens.period().orElse(Rational.ONE)))
                .orElseGet(() -> plotted(tracking, index).stream().toList()));
        return new Derivation(steps, List.of(k.answer("K"), integral), desired.lostDigits());
    }

    /** A constant input must be able to hold the outputs at any constant values. */
    private static void requireSteerable(Givens givens, StateSpace model) {
        int outputs = model.c().height();
        Matrix atRest = model.a().minus(Matrix.identity(model.order())).beside(model.b());
        if (model.b().width() < outputs) {
            throw givens.refusal(
                    "C",
                    outputs + " outputs need as many inputs to hold them at their references, but B has "
                            + model.b().width() + "; keep fewer rows of C");
        } else if (atRest.rank() == model.order()
                && atRest.above(model.c().beside(model.d())).rank() < model.order() + outputs) {
            throw givens.refusal(
                    "C",
                    "the plant has a zero at z = 1, which cancels the integrator's pole: no constant input holds this output at a reference; change C, or leave integral out");
        }
    }

    private static Step augmenting(StateSpace model, MatrixPair pair, Expr index) {
        int outputs = model.c().height();
        BiFunction<String, Matrix, Expr> less = (name, value) -> negate(named(name, value.toExpr()));
        Expr one = outputs == 1 ? Exprs.ONE : NamedMatrix.identity(outputs).expr();
        Expr state = new Expr.Matrix(List.of(
                List.of(
                        named("A", model.a().toExpr()),
                        named(Exprs.ZERO, Matrix.zero(model.order(), outputs).toExpr())),
                List.of(less.apply("C", model.c()), one)));
        Expr port = WrittenMatrices.column(List.of(
                named("B", model.b().toExpr()),
                model.d().isZero() ? named(Exprs.ZERO, model.d().toExpr()) : less.apply("D", model.d())));
        return DesignRules.AUGMENT_THE_STATE
                .step()
                .fact("index", index)
                .fact("direct", !model.d().isZero())
                .show(WrittenMatrices.beside(
                        Line.equal(pair.a().expr(), state, pair.a().written()),
                        Line.equal(pair.port().expr(), port, pair.port().written())))
                .result(pair.a().answer("Aa"))
                .result(pair.port().answer("Ba"))
                .build();
    }

    private static PlacedResponse tracking(StateSpace model, GainLoop loop) {
        int outputs = model.c().height();
        Matrix input = loop.gain().value().negate();
        Matrix output =
                model.c().beside(Matrix.zero(outputs, outputs)).plus(model.d().times(input));
        Matrix reference = Matrix.zero(model.order(), 1).above(Matrix.ones(outputs));
        return new PlacedResponse(
                new StateSpace(loop.closed().value(), reference, output, Matrix.zero(outputs, 1)),
                input,
                PlacedResponse.Source.INTEGRATOR);
    }

    private static Optional<Step> plotted(PlacedResponse tracking, Expr index) {
        StateSpace closed = tracking.closed();
        return Trace.motion(closed.a(), closed.b(), Matrix.zero(closed.order(), 1))
                .flatMap(states ->
                        Trace.plot(RESPONSE, index, Trace.ofLoop(index, states, closed.c(), tracking.control())))
                .map(plot -> DesignRules.WATCH_THE_TRACKING
                        .step()
                        .fact("index", index)
                        .show(plot)
                        .build());
    }
}
