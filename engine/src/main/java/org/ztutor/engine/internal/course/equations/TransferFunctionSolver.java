package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.ContinuousSystem;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code transfer-function}. */
final class TransferFunctionSolver {
    private TransferFunctionSolver() {}

    static Derivation solve(Givens givens) {
        return ContinuousSystem.read(givens)
                .map(system -> ContinuousTransfer.derive(givens, system))
                .orElseGet(() -> discrete(givens));
    }

    private static Derivation discrete(Givens givens) {
        WorkedSystem system = WorkedSystem.read(givens);
        StateSpace states = system.states();
        givens.statement()
                .facts()
                .fact("given", system.key().equals("G") && states == null)
                .fact("matrix", states != null && !states.isSingle());
        if (states != null && !states.isSingle()) {
            return TransferMatrix.derive(states, givens.asked(), false);
        }
        Worked<RationalFunction> transfer = states == null ? system.transfer() : TransferMatrix.derived(states, false);
        return finished(givens, system.key(), system.label(), transfer, reduced -> {
            if (states != null) {
                return Optional.of(TransferMatrix.checkMarkov(states, List.of(List.of(reduced))));
            }
            boolean runs =
                    reduced.isProper() && (system.key().equals("equation") || !PolesAndZeros.canBeFound(reduced));
            return runs
                    ? Optional.of(system.checkPulseResponse(system.equation(transfer.value()), reduced))
                    : Optional.empty();
        });
    }

    /**
     * Cancels, and finds the poles and zeros where letters allow it.
     *
     * @param check the step that tests the function in lowest terms against the system, if there is one
     */
    static Derivation finished(
            Givens givens,
            String key,
            Expr label,
            Worked<RationalFunction> transfer,
            Function<RationalFunction, Optional<Step>> check) {
        boolean splits = PolesAndZeros.canBeFound(transfer.value());
        givens.statement().facts().fact("splits", splits);
        List<Step> steps = new ArrayList<>(transfer.steps());
        if (!splits && !steps.isEmpty() && transfer.value().isProper()) {
            Answer whole = Answer.of("G", label, transfer.value().lowestTerms().toExpr(Z));
            Steps.conclude(
                    steps,
                    Line.equal(label, transfer.value().lowestTerms().toExpr(Z)).box());
            check.apply(transfer.value()).ifPresent(steps::add);
            return new Derivation(steps, List.of(whole));
        }
        PolesAndZeros found = givens.reading(key, () -> PolesAndZeros.of(label, transfer.value()));
        Expr result = found.function().toExpr(Z);
        steps.addAll(found.cancelling());
        if (!steps.isEmpty()) {
            Steps.conclude(steps, Line.equal(label, result).box());
        }
        steps.add(found.step(givens.asked()));
        boolean rebuilds = givens.asked().wants("poles")
                && givens.asked().wants("zeros")
                && !found.factored().equals(transfer.value().toExpr(Z))
                && !transfer.value().isZero();
        check.apply(found.function())
                .or(() -> rebuilds
                        ? Optional.of(EquationRules.CHECK_FACTORED
                                .step()
                                .show(Line.equal(
                                        found.factored(), transfer.value().toExpr(Z)))
                                .build())
                        : Optional.empty())
                .ifPresent(steps::add);
        return new Derivation(steps, List.of(Answer.of("G", label, result), found.poleAnswer(), found.zeroAnswer()));
    }
}
