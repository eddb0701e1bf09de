package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The forced response by the z-transform, entry by entry. */
final class TransformedInput {
    private final StateRecursion stepping;
    private final StateSpace model;
    private final List<Input> inputs;
    private final Expr.Symbol index;
    private final boolean atRest;
    private final Transition transition;
    private final EntryRoute route;

    TransformedInput(StateRecursion stepping, Transition transition, EntryRoute route) {
        this.stepping = stepping;
        this.transition = transition;
        this.route = route;
        model = stepping.model();
        inputs = stepping.inputs();
        index = stepping.index();
        atRest = stepping.start().isZero();
    }

    private Expr drive() {
        List<Expr> transforms =
                inputs.stream().map(input -> input.transform().toExpr(Z)).toList();
        return inputs.size() == 1 ? transforms.get(0) : WrittenMatrices.column(transforms);
    }

    /** The transform of the forced response. */
    Expr driven() {
        return product(transition.inverse(), named("B", model.b().toExpr()), named(apply("U", Z), drive()));
    }

    /** @param resolved whether zI - A has been inverted already */
    Worked<List<Signal>> response(boolean resolved) {
        List<Step> steps = new ArrayList<>();
        if (!resolved && model.order() > 1) {
            steps.add(MotionRules.RESOLVENT_FOR_INPUT
                    .step()
                    .substep(transition.resolvent().adjugateStep(Z))
                    .show(Line.equal(
                            transition.inverse(), transition.written(Exprs.ONE, Matrix.identity(model.order()))))
                    .build());
        }
        List<List<RationalFunction>> entries = WrittenMatrices.table(model.order(), 1, (i, unused) -> IntStream.range(
                        0, inputs.size())
                .mapToObj(j ->
                        transition.entry(model.b(), i, j).times(inputs.get(j).transform()))
                .reduce(RationalFunction::plus)
                .orElseThrow()
                .lowestTerms()
                .monic());

        EntrywiseInversion inverted = EntrywiseInversion.of(
                entries,
                Z,
                (i, j) -> EntrywiseInversion.Labels.of("f", "" + (i + 1), Z, index),
                route.inverter(startsLate(entries) ? InverseZ.Expand.SHORTEST : InverseZ.Expand.OVER_Z));
        List<Signal> forced = SignalMatrix.read(Trees.children(inverted.matrix()), index);
        steps.add(MotionRules.FORCED_RESPONSE
                .step()
                .fact("index", index)
                .fact("whole", atRest)
                .show(inputs.stream().map(Input::transformLine).toList())
                .show(Line.equal(
                        Witness.of(apply("F", Z), SignalMatrix.transforms(forced)),
                        driven(),
                        term(transition.written(Exprs.ONE, model.b()), drive()),
                        EntrywiseInversion.written(entries, Z)))
                .substeps(inverted.steps(driven(), stepping.forced()))
                .show(Line.equal(apply(atRest ? "x" : "x_u", index), SignalMatrix.written(forced, index)))
                .build());
        return new Worked<>(forced, steps);
    }

    /** Whether every term of the state and the output is delayed by one sample. A mixture could not be collected. */
    private boolean startsLate(List<List<RationalFunction>> forced) {
        return atRest
                && model.d().isZero()
                && forced.stream()
                        .flatMap(List::stream)
                        .allMatch(entry -> entry.isZero()
                                || (entry.top().lowestPower() == 0
                                        && entry.bottom().lowestPower() == 0));
    }
}
