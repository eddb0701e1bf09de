package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.Scorecard;
import org.ztutor.engine.internal.course.sampling.PlantInZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** Works the kind {@code pid}. */
final class PidSolver {
    private PidSolver() {}

    static Derivation solve(Givens givens) {
        boolean tuned = isTuned(givens);
        Optional<PlantInZ> plant = givens.has("plant") ? Optional.of(PlantInZ.read(givens, true)) : Optional.empty();
        List<Step> steps = new ArrayList<>(plant.map(PlantInZ::steps).orElse(List.of()));
        List<Answer> answers = new ArrayList<>();
        PidGains gains;
        boolean measured = tuned && isMeasured(givens);
        if (measured) {
            gains = ZieglerNichols.measured(givens);
        } else if (tuned) {
            ZieglerNichols tuning = ZieglerNichols.of(givens, plant.orElseThrow());
            gains = tuning.gains();
            answers.addAll(tuning.answers());
        } else {
            gains = PidGains.read(givens);
        }
        Scalar period = plant.map(PlantInZ::period).orElseGet(() -> Sampling.periodOrSymbol(givens));
        PidTerms terms = PidTerms.of(gains, period, gains.integral().isZero() ? "none" : givens.choice("method"));
        RationalFunction controller = terms.controller();
        if (plant.isPresent() && !controller.symbols().isEmpty()) {
            throw givens.refusal(
                    "plant",
                    "the loop can be closed only with numbers for the gains; give numbers, or leave the plant out");
        }
        plant.ifPresent(given -> Plants.drawLoop(givens, given));
        givens.statement()
                .facts()
                .fact("actions", gains.terms())
                .fact("tuned", tuned)
                .fact("measured", measured)
                .fact("closes", plant.isPresent());
        ControlLaw law = terms.law(givens.index(symbol("k")));
        steps.addAll(gains.steps());
        steps.addAll(terms.steps());
        steps.add(law.step(true));
        answers.addAll(List.of(terms.answer(), law.answer()));
        if (plant.isPresent()) {
            ClosedLoop loop = ClosedLoop.of(
                    controller, Plants.inNumbers(givens, plant.get().value()), period);
            steps.addAll(loop.steps());
            steps.add(scorecard(loop).build());
            answers.add(loop.polesAnswer());
        } else {
            steps.add(terms.check());
        }
        return new Derivation(steps, answers, plant.map(PlantInZ::lostDigits).orElse(0));
    }

    private static boolean isMeasured(Givens givens) {
        return givens.has("Ku") || givens.has("Pu");
    }

    private static boolean isTuned(Givens givens) {
        Optional<String> gain = PidGains.KEYS.stream().filter(givens::has).findFirst();
        if (isMeasured(givens)
                && (gain.isEmpty()
                        || !givens.oneOf(givens.has("Ku") ? "Ku" : "Pu", gain.get())
                                .equals(gain.get()))) {
            return givens.choice("tuning").equals("ziegler-nichols");
        } else if (gain.isEmpty() && !givens.has("tuning")) {
            throw new InputException(
                    "pid needs gains, such as Kp: 2, Ki: 0.5 and Kd: 0.1, or a plant with tuning: ziegler-nichols");
        } else if (!givens.has("tuning")
                || (gain.isPresent() && !givens.oneOf("tuning", gain.get()).equals("tuning"))) {
            return false;
        } else if (!givens.has("plant")) {
            throw givens.refusal("tuning", "tuning needs the plant, such as plant: 1/(s+1)^3, or Ku and Pu");
        }
        return givens.choice("tuning").equals("ziegler-nichols");
    }

    /** Gains are no specification, so the loop is only shown to be stable or not, by its largest pole. */
    private static Scorecard scorecard(ClosedLoop loop) {
        Scorecard card = loop.scorecard();
        List<Root> poles = loop.poles().distinct();
        IntStream.range(0, poles.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> poles.get(i).value().absSquared().toDouble()))
                .ifPresent(largest -> card.show(loop.poles().sizes().get(largest)));
        return card;
    }
}
