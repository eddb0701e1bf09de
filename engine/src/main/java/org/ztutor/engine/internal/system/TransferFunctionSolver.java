package org.ztutor.engine.internal.system;

import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.states.StateSpace;
import org.ztutor.engine.internal.states.TransferMatrix;
import org.ztutor.engine.internal.working.Steps;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The kind {@code transfer-function}. */
public final class TransferFunctionSolver {
    public static final KindSpec KIND = KindSpec.of(
                    "transfer-function", "difference-equations", TransferFunctionSolver::solve)
            .takes(SystemModel.KEYS)
            .alias("B", "H")
            .alias("transfer-function", "pulse-transfer-function")
            .example("equation", "y(k+2) - 0.7y(k+1) + 0.1y(k) = 2u(k+1) + u(k)");

    private TransferFunctionSolver() {}

    private static Derivation solve(Givens givens) {
        SystemModel system = SystemModel.read(givens);
        StateSpace states = system.states();
        givens.statement()
                .facts()
                .fact("given", system.key().equals("G") && states == null)
                .fact("matrix", states != null && !states.isSingle());
        if (states != null && !states.isSingle()) {
            return TransferMatrix.derive(states);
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
                            ? states.checkMarkov(List.of(List.of(transfer.value())))
                            : system.checkPulseResponse(transfer.value(), transfer.value()));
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
        steps.add(found.step());
        if (states != null) {
            steps.add(states.checkMarkov(List.of(List.of(found.function()))));
        } else if (system.key().equals("equation") && transfer.value().isProper()) {
            steps.add(system.checkPulseResponse(transfer.value(), found.function()));
        } else if (!found.factored().equals(transfer.value().toExpr(Z))
                && !transfer.value().isZero()) {
            steps.add(Step.of("check-factored")
                    .show(Line.equal(found.factored(), transfer.value().toExpr(Z)))
                    .build());
        }
        return new Derivation(
                steps, List.of(Answer.of("G", system.label(), result), found.poleAnswer(), found.zeroAnswer()));
    }
}
