package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.internal.course.design.feedback.FixedModes;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.design.feedback.Trace;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.course.states.realization.DiagramBuilder;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code compensator}: state feedback from the estimate of a prediction observer. */
final class CompensatorSolver {
    static final String RESPONSE = "compensated-response";
    private static final Expr LABEL = apply("G_D", Z);

    private CompensatorSolver() {}

    static Derivation solve(Givens givens) {
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.ALL);
        DesiredPoles regulated = DesiredPoles.read(givens, "poles", "phi_c", "feedback-poles", model.order());
        DesiredPoles estimated = DesiredPoles.read(givens, "observer-poles", "phi_o", "observer-poles", model.order());
        FreeLetters letters = FreeLetters.stated(givens);
        Placement feedback = new Placement(MatrixPair.of(DualSide.INPUT, model), regulated, letters);
        Placement observer = new Placement(MatrixPair.of(DualSide.OUTPUT, model), estimated, letters);
        requireUnique(givens, feedback.pair());
        requireUnique(givens, observer.pair());
        String method = givens.choice("method");
        List<Step> steps = new ArrayList<>();
        NamedMatrix k = design(feedback, method, steps);
        NamedMatrix l = design(observer, method, steps);

        steps.add(0, inTheLoop(model, k, l, letters.index()).asserting(separation(model, feedback, observer)));
        NamedMatrix inner = controllerMatrix(model, k, l, letters.index(), steps);
        TransferMatrix transfer =
                TransferMatrix.of(LABEL, List.of(inner, l, k, NamedMatrix.of("D", Matrix.zero(1, 1))));
        steps.add(transfer.summary(DesignRules.CONTROLLER_TRANSFER_FUNCTION));
        steps.add(check(
                TransferMatrix.of(model), transfer.entries().get(0).get(0), feedback.desired(), observer.desired()));
        if (!givens.asked().wants("controller")) {
            if (givens.asked().namesAny("K")) {
                steps.add(feedback.check(k));
            }
            if (givens.asked().namesAny("L")) {
                steps.add(observer.check(l));
            }
        }
        response(model, new GainLoop(feedback.pair(), k), new GainLoop(observer.pair(), l), letters.index())
                .ifPresent(steps::add);
        return new Derivation(
                steps,
                List.of(k.answer("K"), l.answer("L"), TransferMatrix.answer("controller", LABEL, transfer.reduced())));
    }

    /** The poles fix the compensator only if they fix both gains. */
    private static void requireUnique(Givens givens, MatrixPair pair) {
        boolean input = pair.side() == DualSide.INPUT;
        String key = pair.side().port();
        FixedModes fixed = FixedModes.of(pair);
        String instead = "or design the gain alone with the kind " + (input ? "pole-placement" : "observer");
        if (fixed.count() > 0) {
            throw givens.refusal(
                    key,
                    Placement.whyNot("the pair (A, " + key + ")", pair.side(), fixed) + "; change " + key + ", "
                            + instead);
        } else if (pair.ports() > 1) {
            throw givens.refusal(
                    key,
                    "with several " + (input ? "inputs" : "outputs")
                            + " many compensators give the same poles; keep one " + (input ? "column" : "row") + " of "
                            + key + ", " + instead);
        }
    }

    /** The loop in the state and the error, which start alike since the estimate starts at 0. */
    private static Optional<Step> response(StateSpace model, GainLoop feedback, GainLoop observer, Expr index) {
        int order = model.order();
        Matrix loop = feedback.closed()
                .value()
                .beside(feedback.correction().value())
                .above(Matrix.zero(order, order).beside(observer.closed().value()));
        Matrix k = feedback.gain().value();
        Matrix input = k.negate().beside(k);
        Matrix output = model.c().beside(Matrix.zero(1, order)).plus(model.d().times(input));
        return Trace.motion(loop, Matrix.zero(2 * order, 1), Matrix.ones(2 * order))
                .flatMap(states -> Trace.plot(RESPONSE, index, Trace.ofLoop(index, states, output, input)))
                .map(plot -> DesignRules.WATCH_THE_COMPENSATOR.step().show(plot).build());
    }

    private static Step separation(StateSpace model, Placement feedback, Placement observer) {
        Expr k = feedback.letters().index();
        Expr regulated = minus(symbol("A"), product(symbol("B"), symbol("K")));
        Expr estimated = minus(symbol("A"), product(symbol("L"), symbol("C")));
        UnaryOperator<Expr> both = at -> WrittenMatrices.column(List.of(apply("x", at), apply("e", at)));
        Expr loop = new Expr.Matrix(
                List.of(List.of(regulated, product(symbol("B"), symbol("K"))), List.of(Exprs.ZERO, estimated)));
        UnaryOperator<Expr> characteristic = matrix -> call(Expr.Function.DET, minus(product(Z, symbol("I")), matrix));
        return DesignRules.SEPARATION_PRINCIPLE
                .step()
                .fact("direct", !model.d().isZero())
                .fact("index", k)
                .show(new Block.Picture("observer-loop", loop(k)))
                .show(Line.condition(both.apply(shifted(k, 1))).eq(product(loop, both.apply(k))))
                .show(Line.condition(product(characteristic.apply(regulated), characteristic.apply(estimated)))
                        .eq(product(
                                feedback.desired().label(), observer.desired().label())))
                .build();
    }

    /** The matrices, and one step of the plant and the observer from any state and any error. */
    private static Meanings inTheLoop(StateSpace model, NamedMatrix k, NamedMatrix l, Expr index) {
        int order = model.order();
        Expr a = model.a().toExpr();
        Expr x = WrittenMatrices.of(order, 1, (i, j) -> symbol("x'" + i));
        Expr error = WrittenMatrices.of(order, 1, (i, j) -> symbol("e'" + i));
        Expr estimate = minus(x, error);
        Expr pushed = negate(product(model.b().toExpr(), k.written(), estimate));
        Expr next = sum(product(a, x), pushed);
        Expr nextEstimate =
                sum(product(a, estimate), pushed, product(l.written(), model.c().toExpr(), error));
        return Meanings.NONE
                .name(apply("x", index), x)
                .name(apply("e", index), error)
                .name(apply("x", shifted(index, 1)), next)
                .name(apply("e", shifted(index, 1)), minus(next, nextEstimate))
                .name(symbol("A"), a)
                .name(symbol("B"), model.b().toExpr())
                .name(symbol("C"), model.c().toExpr())
                .name(k.label(), k.written())
                .name(l.label(), l.written())
                .name(symbol("I"), Matrix.identity(order).toExpr())
                .name(Exprs.ZERO, Matrix.zero(order, order).toExpr());
    }

    private static Diagram loop(Expr k) {
        return new DiagramBuilder()
                .box(1, 2, negate(symbol("K")))
                .branch(2, 0)
                .box(3, 0, word("plant"))
                .branch(4, 0)
                .terminal(5, 0, apply("y", k))
                .box(3, 2, word("observer"))
                .wire(1, 2, 0, 2, 0, 0)
                .labelled(apply("u", k), 0, 0, 2, 0)
                .wire(2, 0, 3, 0)
                .wire(2, 0, 2, 1, 3, 1, 3, 2)
                .wire(3, 0, 4, 0)
                .wire(4, 0, 5, 0)
                .wire(4, 0, 4, 2, 3, 2)
                .labelled(apply("x\u0302", k), 3, 2, 1, 2)
                .diagram();
    }

    private static NamedMatrix design(Placement placement, String method, List<Step> steps) {
        Worked<NamedMatrix> gain = placement.design(method);
        List<Step> detail = new ArrayList<>(gain.steps());
        detail.add(Steps.withoutLastLine(detail.remove(detail.size() - 1)));
        steps.add(placement
                .side()
                .step(DesignRules.DESIGN_GAIN)
                .substeps(detail)
                .show(gain.value().line().box())
                .result(gain.value().answer(placement.side().gain()))
                .build());
        return gain.value();
    }

    private static NamedMatrix controllerMatrix(
            StateSpace model, NamedMatrix k, NamedMatrix l, Expr index, List<Step> steps) {
        NamedMatrix a = NamedMatrix.of("A", model.a());
        NamedMatrix fed = NamedMatrix.of("B", model.b()).times(k);
        NamedMatrix corrected = l.times(NamedMatrix.of("C", model.c()));
        NamedMatrix direct = l.times(NamedMatrix.of("D", model.d())).times(k);
        NamedMatrix inner = NamedMatrix.of(
                "A_D", model.a().minus(fed.value()).minus(corrected.value()).plus(direct.value()));
        Function<Function<NamedMatrix, Expr>, Expr> formula = form -> {
            Expr strict = minus(minus(form.apply(a), form.apply(fed)), form.apply(corrected));
            return model.d().isZero() ? strict : sum(strict, form.apply(direct));
        };
        Line line = Line.equal(inner.expr(), formula.apply(NamedMatrix::expr));
        steps.add(DesignRules.CONTROLLER_MATRIX
                .step()
                .fact("index", index)
                .show(WrittenMatrices.multiplied(NamedMatrix.of("B", model.b()), k))
                .show(WrittenMatrices.multiplied(l, NamedMatrix.of("C", model.c())))
                .show((model.order() > WrittenMatrices.LARGEST_WORKED
                                ? line
                                : line.eq(formula.apply(NamedMatrix::written)))
                        .eq(inner.written()))
                .result(inner.answer("matrix"))
                .build());
        return inner;
    }

    private static Step check(
            TransferMatrix given, RationalFunction controller, DesiredPoles feedback, DesiredPoles observer) {
        RationalFunction plant = given.entries().get(0).get(0);
        Poly loop = plant.bottom().times(controller.bottom()).plus(plant.top().times(controller.top()));
        Expr crossed = sum(
                product(plant.bottom().toExpr(Z), controller.bottom().toExpr(Z)),
                term(plant.top().toExpr(Z), controller.top().toExpr(Z)));
        return DesignRules.CHECK_COMPENSATED_LOOP
                .step()
                .show(Line.equal(Witness.of(apply("G", Z), given.formula()), given.formula(), plant.toExpr(Z)))
                .show(Line.equal(
                        crossed,
                        loop.toExpr(Z),
                        product(
                                feedback.polynomial().toExpr(Z),
                                observer.polynomial().toExpr(Z)),
                        product(feedback.label(), observer.label())))
                .build();
    }
}
