package org.ztutor.engine.internal.course.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.internal.course.design.feedback.FixedModes;
import org.ztutor.engine.internal.course.design.feedback.FreeMotion;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Step;

/** Works the kinds {@code pole-placement} and {@code observer}. */
final class PlacementSolver {
    private PlacementSolver() {}

    static Derivation feedback(Givens givens) {
        if (givens.has("integral") && givens.flag("integral")) {
            return IntegralAction.solve(givens);
        }
        boolean measured = givens.has("C");
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.of(true, measured));
        PolesOrTarget desired = PolesOrTarget.read(givens, "poles", "closed-loop-poles", model.order());
        Placement placement =
                new Placement(MatrixPair.of(DualSide.INPUT, model), desired.value(), PolesOrTarget.letters(givens));
        placement.requirePossible(givens, "the pair (A, B)");
        Worked<NamedMatrix> gain = placement.design(method(givens, placement.pair()));
        GainLoop loop = placement.loop(gain.value());
        List<Step> steps = new ArrayList<>(desired.steps());
        steps.addAll(gain.steps());
        steps.add(placement.check(gain.value()));
        steps.addAll(desired.target()
                .flatMap(target -> PlacedResponse.ofFeedback(model, measured, loop)
                        .beside(target, givens.period().orElse(Rational.ONE)))
                .orElseGet(() -> (measured
                                ? FreeMotion.ofOutput(
                                        model, loop, placement.letters().index())
                                : motion(placement, gain.value()))
                        .stream().toList()));
        return new Derivation(steps, List.of(gain.value().answer("K")), desired.lostDigits());
    }

    static Derivation observer(Givens givens) {
        String form = givens.has("form") ? givens.choice("form") : "prediction";
        if (form.equals("reduced")) {
            return ReducedObserver.solve(givens);
        }
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.OUTPUT);
        PolesOrTarget wanted = PolesOrTarget.read(givens, observerPoles(givens), "observer-poles", model.order());
        DesiredPoles desired = wanted.value();
        FreeLetters letters = PolesOrTarget.letters(givens);
        MatrixPair given = MatrixPair.of(DualSide.OUTPUT, model);
        Placement placement = new Placement(given, desired, letters);
        placement.requirePossible(givens, "the pair (A, C)");
        List<Step> steps = new ArrayList<>(wanted.steps());
        if (form.equals("current")) {
            NamedMatrix ahead = NamedMatrix.of("C_c", model.c().times(model.a()));
            placement = new Placement(new MatrixPair(DualSide.OUTPUT, given.a(), ahead), desired, letters);
            if (!desired.polynomial()
                    .isMultipleOf(FixedModes.of(placement.pair()).polynomial())) {
                throw givens.refusal(
                        "A",
                        "A is singular, so A - LCA has a pole at 0 for every L; put 0 among the poles, once for each eigenvector of A at 0, or use form: prediction");
            }
            steps.add(DesignRules.ERROR_OF_CURRENT_OBSERVER
                    .step()
                    .fact("index", letters.index())
                    .show(WrittenMatrices.multiplied(ahead, given.port(), given.a()))
                    .result(ahead.answer("CA"))
                    .build());
        }
        Worked<NamedMatrix> gain = placement.design(method(givens, placement.pair()));
        steps.addAll(gain.steps());
        return ended(placement, gain.value(), steps, wanted);
    }

    /** Beside a compensator's two lists, poles is the one for the feedback. */
    static String observerPoles(Givens givens) {
        return givens.has("observer-poles") && (!givens.has("poles") || givens.goesWith("observer-poles", "poles"))
                ? "observer-poles"
                : "poles";
    }

    /** The method that was chosen. The statement names it only where the pair leaves a choice. */
    static String method(Givens givens, MatrixPair pair) {
        String method = givens.choice("method");
        boolean inverted = SeveralPorts.isInvertible(pair);
        boolean fixed = FixedModes.of(pair).count() > 0;
        boolean replaced = inverted || (fixed && !method.equals("direct"));
        givens.statement()
                .facts()
                .fact("anyhow", replaced || pair.order() == 1)
                .fact("several", pair.ports() > 1 || fixed);
        if (replaced && givens.has("method")) {
            givens.warn(DesignRules.WARN_METHOD_REPLACED
                    .step()
                    .fact("inverted", inverted)
                    .fact("input", pair.side() == DualSide.INPUT)
                    .build());
        }
        return method;
    }

    /** The working, and after it the check of the poles and the motion that they give. */
    static Derivation ended(Placement placement, NamedMatrix gain, List<Step> working, PolesOrTarget wanted) {
        List<Step> steps = new ArrayList<>(working);
        steps.add(placement.check(gain));
        motion(placement, gain).ifPresent(steps::add);
        return new Derivation(steps, List.of(gain.answer(placement.side().gain())), wanted.lostDigits());
    }

    private static Optional<Step> motion(Placement placement, NamedMatrix gain) {
        return FreeMotion.of(
                placement.side(),
                placement.loop(gain).closed().value(),
                gain.value(),
                placement.letters().index());
    }
}
