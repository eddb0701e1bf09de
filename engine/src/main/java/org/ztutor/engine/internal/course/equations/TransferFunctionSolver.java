package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code transfer-function}. */
final class TransferFunctionSolver {
    private TransferFunctionSolver() {}

    static Derivation solve(Givens givens) {
        WorkedSystem system = WorkedSystem.read(givens);
        StateSpace states = system.states();
        givens.statement()
                .facts()
                .fact("given", system.key().equals("G") && states == null)
                .fact("matrix", states != null && !states.isSingle());
        if (states != null && !states.isSingle()) {
            return TransferMatrix.derive(states, givens.asked());
        }
        Worked<RationalFunction> transfer = system.transfer();
        boolean splits = PolesAndZeros.canBeFound(transfer.value());
        givens.statement().facts().fact("splits", splits);
        if (!splits && !transfer.steps().isEmpty() && transfer.value().isProper()) {
            Expr whole = transfer.value().lowestTerms().toExpr(Z);
            List<Step> steps = new ArrayList<>(transfer.steps());
            steps.add(Steps.concluded(
                    steps.remove(steps.size() - 1),
                    Line.equal(system.label(), whole).box()));
            steps.add(
                    states != null
                            ? TransferMatrix.checkMarkov(states, List.of(List.of(transfer.value())))
                            : system.checkPulseResponse(system.equation(transfer.value()), transfer.value()));
            return new Derivation(steps, List.of(Answer.of("G", system.label(), whole)));
        }
        PolesAndZeros found = givens.reading(system.key(), () -> PolesAndZeros.of(system.label(), transfer.value()));
        Expr result = found.function().toExpr(Z);
        List<Step> steps = new ArrayList<>(transfer.steps());
        steps.addAll(found.cancelling());
        if (!steps.isEmpty()) {
            steps.add(Steps.concluded(
                    steps.remove(steps.size() - 1),
                    Line.equal(system.label(), result).box()));
        }
        steps.add(found.step(givens.asked()));
        if (states != null) {
            steps.add(TransferMatrix.checkMarkov(states, List.of(List.of(found.function()))));
        } else if (system.key().equals("equation") && transfer.value().isProper()) {
            steps.add(system.checkPulseResponse(system.equation(transfer.value()), found.function()));
        } else if (givens.asked().wants("poles")
                && givens.asked().wants("zeros")
                && !found.factored().equals(transfer.value().toExpr(Z))
                && !transfer.value().isZero()) {
            steps.add(EquationRules.CHECK_FACTORED
                    .step()
                    .show(Line.equal(found.factored(), transfer.value().toExpr(Z)))
                    .build());
        }
        return new Derivation(
                steps, List.of(Answer.of("G", system.label(), result), found.poleAnswer(), found.zeroAnswer()));
    }
}
