package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** Works a sampled model that is only approximate: Euler's, or that of a given number of terms. */
final class Truncation {
    private Truncation() {}

    /** @param terms how many are kept, or 0 for all */
    static Step.Builder formula(Expr index, StateSpace.Needs needs, int terms, boolean euler) {
        return MotionRules.SERIES_FORMULA
                .step()
                .fact("index", index)
                .fact("input", needs.hasInput())
                .fact("terms", terms)
                .fact("euler", euler);
    }

    static Derivation derive(Givens givens, PowerSeries series, StateSpace.Needs needs) {
        StateSpace model = series.model();
        StateSpace sampled = new StateSpace(series.stateMatrix(), series.inputMatrix(), model.c(), model.d());
        List<Step> steps = series.steps(
                sampled,
                needs.hasInput(),
                true,
                formula(
                        FreeLetters.of(givens).index(),
                        needs,
                        series.count(),
                        givens.choice("method").equals("euler")));
        List<Answer> answers = new ArrayList<>(DiscretizeModelSolver.answers(sampled.named("_d", needs)));
        if (needs == StateSpace.Needs.ALL) {
            List<NamedMatrix> matrices = new ArrayList<>(sampled.named("_d", StateSpace.Needs.INPUT));
            matrices.addAll(model.named("", needs).subList(2, 4));
            TransferMatrix transfer = TransferMatrix.of(apply("G", Z), matrices);
            steps.add(transfer.summary(MotionRules.SAMPLED_TRANSFER_FUNCTION));
            answers.add(TransferMatrix.answer("G", transfer.label(), transfer.reduced()));
        }
        if (Vectors.symbols(sampled.a(), model.a()).isEmpty()
                && losesStability(eigenvalues(model).all(), eigenvalues(sampled))) {
            givens.warn(MotionRules.WARN_MODEL_UNSTABLE.step().build());
        }
        return new Derivation(steps, answers);
    }

    /** An integrator keeps its pole on the circle, and does not excuse another mode that leaves it. */
    private static boolean losesStability(List<Scalar> continuous, Poles sampled) {
        return continuous.stream().allMatch(value -> value.re().signum() < 0)
                ? !sampled.areInside()
                : continuous.stream().noneMatch(value -> value.re().signum() > 0) && sampled.countOutside() > 0;
    }

    private static Poles eigenvalues(StateSpace model) {
        return Poles.of(Resolvent.of(model.a()).factored());
    }
}
