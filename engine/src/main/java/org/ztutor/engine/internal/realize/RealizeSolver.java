package org.ztutor.engine.internal.realize;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.states.JordanBlock;
import org.ztutor.engine.internal.states.NamedMatrix;
import org.ztutor.engine.internal.states.StateSpace;
import org.ztutor.engine.internal.states.TransferMatrix;
import org.ztutor.engine.internal.system.SystemModel;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The kind {@code realize}. */
public final class RealizeSolver {
    public static final KindSpec KIND = KindSpec.of("realize", StateSpace.MODEL_TOPIC, RealizeSolver::solve)
            .takes(SystemModel.KEYS)
            .choice("form", "controllable", "observable", "diagonal", "jordan")
            .alias("B", "H")
            .alias("realize", "realise", "realization", "realisation", "canonical-form")
            .alias("controllable", "controller", "companion", "phase-variable")
            .alias("observable", "observer")
            .alias("diagonal", "modal", "parallel")
            .example("G", "(z+1)/(z^2+1.3z+0.4)")
            .example("form", "diagonal");

    private RealizeSolver() {}

    private static Derivation solve(Givens givens) {
        SystemModel system = SystemModel.read(givens);
        String form = givens.choice("form");
        Worked<RationalFunction> worked = system.causalTransfer(givens);
        RationalFunction transfer = worked.value().map(Tidy::decimal);
        if (transfer.denominator().degree() < 1 || transfer.isZero()) {
            throw givens.refusal(
                    system.key(),
                    "the transfer function is a constant, and a plain gain has no states to realize; check the denominator");
        }
        Realization.Signals signals = new Realization.Signals(system.input(), system.output(), system.index());
        Realization found = givens.reading(system.key(), () -> switch (form) {
            case "controllable", "observable" ->
                CompanionForms.of(system.label(), transfer, signals, form.equals("observable"));
            default -> ModalForms.of(system.label(), transfer, signals, form.equals("diagonal"));
        });
        givens.statement().facts().fact("paired", found.blocks().stream().anyMatch(JordanBlock::paired));
        StateSpace model = found.model();
        FormDiagrams diagrams = new FormDiagrams(model, signals.inputAt(), signals.outputAt());
        Block diagram = form.equals("controllable")
                ? diagrams.controllable()
                : form.equals("observable") ? diagrams.observable() : diagrams.parallel(found.blocks());
        List<NamedMatrix> matrices = model.named("", StateSpace.Needs.ALL);
        List<Step> steps = new ArrayList<>(system.summary(worked));
        steps.addAll(found.steps());
        steps.add(Step.of("state-equations")
                .fact("paired", found.blocks().stream().anyMatch(JordanBlock::paired))
                .fact("form", form)
                .fact("index", system.index())
                .show(signals.equations(model))
                .build());
        steps.add(Step.of("collect-matrices")
                .fact("form", form)
                .fact("index", system.index())
                .fact("input", signals.inputAt())
                .fact("output", signals.outputAt())
                .show(StateSpace.boxed(matrices))
                .build());
        steps.add(Step.of("draw-realization").fact("form", form).show(diagram).build());
        steps.add(check(TransferMatrix.of(system.label(), matrices), named(system.label(), transfer.toExpr(Z))));
        return new Derivation(steps, StateSpace.answers(matrices));
    }

    private static Step check(TransferMatrix back, Expr given) {
        Line line = Line.equal(
                back.formula(), back.halfway(), back.entries().get(0).get(0).toExpr(Z), given);
        return Step.of("check-realization").show(line).build();
    }
}
