package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The output in closed form, from the state and the inputs. */
final class OutputEquation {
    private OutputEquation() {}

    static Derivation of(StateRecursion stepping, List<Signal> state, int terms) {
        StateSpace model = stepping.model();
        List<Input> inputs = stepping.inputs();
        Expr.Symbol index = stepping.index();
        List<Signal> drive =
                inputs.stream().map(input -> input.signal().inDecimals()).toList();
        List<Signal> outputs = IntStream.range(0, model.c().height())
                .mapToObj(i -> SignalMatrix.weighted(model.c().row(i), state)
                        .plus(SignalMatrix.weighted(model.d().row(i), drive)))
                .toList();
        Expr formula =
                product(named("C", model.c().toExpr()), named(apply("x", index), SignalMatrix.written(state, index)));
        Expr direct = model.d().isZero()
                ? formula
                : sum(
                        formula,
                        product(
                                named("D", model.d().toExpr()),
                                named(apply("u", index), SignalMatrix.written(drive, index))));
        Step.Builder step = MotionRules.OUTPUT_FROM_STATES
                .step()
                .fact("index", index)
                .fact("direct", !model.d().isZero());
        if (outputs.size() > 1) {
            return new Derivation(
                    List.of(step.show(Line.equal(apply("y", index), direct, SignalMatrix.written(outputs, index))
                                    .box())
                            .build()),
                    List.of(Answer.of(
                            "y",
                            apply("y", index),
                            SignalMatrix.sequences(SignalMatrix.written(outputs, index), index))));
        }
        Expr sequence = SignalMatrix.written(outputs.get(0), index);
        Samples samples = new Samples("y", index, stepping.outputs(terms));
        List<Expr> parts = new ArrayList<>(IntStream.range(0, model.order())
                .mapToObj(i -> term(
                        model.c().get(0, i).toExpr(),
                        named(apply("x_" + (i + 1), index), state.get(i).toExpr(index))))
                .toList());
        IntStream.range(0, drive.size())
                .forEach(j -> parts.add(term(
                        model.d().get(0, j).toExpr(),
                        named(inputs.get(j).label(), drive.get(j).toExpr(index)))));
        return new Derivation(
                List.of(step.fact("sequence", samples.label())
                        .show(Line.equal(apply("y", index), direct, WrittenValues.sumOfNonzero(parts), sequence)
                                .box())
                        .show(samples.plot().stream().toList())
                        .build()),
                List.of(samples.closedForm("y", sequence), samples.answer().aside()));
    }
}
