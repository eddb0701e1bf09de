package org.ztutor.engine.internal.course.states.realization;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.course.equations.WorkedSystem;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.moves.Letters;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.ContinuousSystem;
import org.ztutor.engine.internal.models.systems.LaplaceVariable;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.internal.models.systems.SystemModel;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Works the kind {@code realize}. */
final class RealizeSolver {
    /** The steps whose lines relate the signals to the states. */
    private static final List<Rule> CHOICES = List.of(
            RealizationRules.CHOOSE_CONTROLLABLE_STATES,
            RealizationRules.CHOOSE_OBSERVABLE_STATES,
            RealizationRules.CHOOSE_MODAL_STATES,
            RealizationRules.STATES_OF_POLE,
            RealizationRules.STATES_OF_PAIR);

    private RealizeSolver() {}

    /** A system with its transfer function, and the working that finds that. */
    private record Source(String key, Expr label, Realization.Signals signals, Worked<RationalFunction> transfer) {}

    static Derivation solve(Givens givens) {
        Optional<ContinuousSystem> continuous = ContinuousSystem.read(givens);
        if (continuous.isEmpty()) {
            return derive(givens, discrete(givens));
        }
        Derivation inZ = derive(givens, continuous(givens, continuous.get()));
        return new Derivation(
                inZ.steps().stream().map(LaplaceVariable::put).toList(),
                inZ.answers().stream().map(StateSpaceReader::continuous).toList());
    }

    private static Source discrete(Givens givens) {
        WorkedSystem system = WorkedSystem.read(givens);
        Worked<RationalFunction> worked = system.causalTransfer(givens);
        return new Source(
                system.key(),
                system.label(),
                new Realization.Signals(
                        system.input(), system.output(), givens.index(system.index()), FreeLetters.of(givens)),
                new Worked<>(worked.value(), system.summary(worked)));
    }

    private static Source continuous(Givens givens, ContinuousSystem system) {
        Worked<RationalFunction> worked;
        if (system.form() instanceof ContinuousSystem.States states) {
            WorkedSystem alike = WorkedSystem.of(new SystemModel(system.key(), states.model()));
            Worked<RationalFunction> found = givens.reading(system.key(), alike::transfer);
            worked = new Worked<>(found.value(), alike.summary(found));
        } else {
            worked = ((ContinuousSystem.Transfer) system.form()).worked();
        }
        if (!worked.value().isProper()) {
            throw givens.refusal(
                    system.key(),
                    "the input is differentiated more often than the output, which no state model can do; check the degrees");
        }
        return new Source(
                system.key(),
                system.label(),
                new Realization.Signals(system.input(), system.output(), Letters.TIME, FreeLetters.of(givens)),
                worked);
    }

    private static Derivation derive(Givens givens, Source system) {
        String form = givens.choice("form");
        RationalFunction transfer = system.transfer().value().map(WrittenValues::decimal);
        if (transfer.denominator().degree() < 1 || transfer.isZero()) {
            throw givens.refusal(
                    system.key(),
                    "the transfer function is a constant, and a plain gain has no states to realize; check the denominator");
        }
        Realization.Signals signals = system.signals();
        Realization found = givens.reading(system.key(), () -> switch (form) {
            case "controllable", "observable" ->
                CompanionForms.of(system.label(), transfer, signals, form.equals("observable"));
            default -> ModalForms.of(system.label(), transfer, signals, form.equals("diagonal"));
        });
        givens.statement().facts().fact("paired", found.blocks().stream().anyMatch(JordanBlock::paired));
        StateSpace model = found.model();
        FormDiagrams diagrams =
                new FormDiagrams(model, signals.inputAt(), signals.outputAt(), signals.state(), signals.continuous());
        Block diagram = form.equals("controllable")
                ? diagrams.controllable()
                : form.equals("observable") ? diagrams.observable() : diagrams.parallel(found.blocks());
        List<NamedMatrix> matrices = model.named("", StateSpace.Needs.ALL);
        List<Step> steps = new ArrayList<>(system.transfer().steps());
        Meanings meanings = signals.meanings(transfer, model);
        found.steps()
                .forEach(step -> steps.add(
                        CHOICES.stream().anyMatch(rule -> rule.isRuleOf(step)) ? meanings.asserting(step) : step));
        steps.add(signals.step(RealizationRules.STATE_EQUATIONS)
                .fact("paired", found.blocks().stream().anyMatch(JordanBlock::paired))
                .fact("form", form)
                .fact("index", signals.index())
                .show(signals.equations(model).stream().map(meanings::asserting).toList())
                .build());
        steps.add(signals.step(RealizationRules.COLLECT_MATRICES)
                .fact("form", form)
                .fact("index", signals.index())
                .fact("state", Exprs.symbol(signals.state()))
                .fact("input", signals.inputAt())
                .fact("output", signals.outputAt())
                .show(StateSpace.boxed(matrices))
                .build());
        steps.add(signals.step(RealizationRules.DRAW_REALIZATION)
                .fact("form", form)
                .show(diagram)
                .build());
        steps.add(check(TransferMatrix.of(system.label(), matrices), named(system.label(), transfer.toExpr(Z))));
        return new Derivation(steps, StateSpace.answers(matrices));
    }

    private static Step check(TransferMatrix back, Expr given) {
        Line line = Line.equal(
                back.formula(), back.halfway(), back.entries().get(0).get(0).toExpr(Z), given);
        return RealizationRules.CHECK_REALIZATION.step().show(line).build();
    }
}
