package org.ztutor.engine.internal.slips;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Interruption;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Names a mistake, but only when making it gives the very answer that was typed. */
public final class Slips {
    /** A mistake of method is tried before one of arithmetic, which could give the same number by chance. */
    private static final List<Slip> ALL = Stream.of(
                    TypingSlips.ALL,
                    TransformSlips.ALL,
                    SequenceSlips.ALL,
                    LoopSlips.ALL,
                    SamplingSlips.ALL,
                    StateSlips.ALL,
                    ArithmeticSlips.ALL)
            .flatMap(List::stream)
            .toList();

    private Slips() {}

    /** A mistake that fits, and the rules of the steps at which it is made. */
    public record Recognised(String name, Map<String, Fact> facts, List<String> rules) {}

    /** Each slip's name, with the rules of the steps at which it is made. */
    public static Map<String, List<String>> catalogue() {
        Map<String, List<String>> rules = new LinkedHashMap<>();
        ALL.forEach(slip ->
                rules.computeIfAbsent(slip.name(), name -> new ArrayList<>()).addAll(slip.rules()));
        return rules;
    }

    /** Many roads lead to such an answer, so that a slip gives it too is no sign that the slip was made. */
    private static boolean isPlain(Trial trial) {
        if (trial.typed() instanceof Value.Keyword) {
            return !trial.asks("code");
        }
        boolean count = trial.asks("rank", "type", "order", "N", "Z", "changes")
                || (trial.isKind("nyquist") && trial.asks("P"));
        return count
                || Shapes.exprs(trial.typed()).stream()
                        .mapToDouble(Points::real)
                        .allMatch(value -> value == 0 || Double.isInfinite(value));
    }

    public static Optional<Recognised> recognise(Trial trial) {
        boolean plain = isPlain(trial);
        for (Slip slip : ALL) {
            Interruption.check();
            if (plain && !slip.plainAnswers()) {
                continue;
            }
            try {
                Optional<Slip.Outcome> fitting = slip.outcomes()
                        .apply(trial)
                        .filter(outcome -> trial.is(outcome.value()))
                        .findFirst();
                if (fitting.isPresent()) {
                    return Optional.of(new Recognised(slip.name(), fitting.get().facts(), slip.rules()));
                }
            } catch (InputException | ArithmeticException | NoValue impossible) {
                // This mistake leads to no answer here, so it is not the one.
            }
        }
        return Optional.empty();
    }
}
