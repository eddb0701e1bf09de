package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.step.Fact;

/** Chooses among the known slips that give a typed answer. */
final class Diagnosis {
    private static final Set<String> OF_THE_PEN = Slips.of(TypingSlips.ALL, ArithmeticSlips.ALL).list().stream()
            .map(Slip::name)
            .collect(Collectors.toSet());

    private Diagnosis() {}

    /** The first slip that fits, and with it a second slip of method if one fits too. */
    static Optional<Finding> of(Trial trial, List<Slip> slips) {
        List<Finding> fitting = new ArrayList<>();
        List<Finding> byChance = new ArrayList<>();
        for (Slip slip : slips) {
            boolean found = !fitting.isEmpty() || !byChance.isEmpty();
            if (fitting.size() < 2
                    && !(found && OF_THE_PEN.contains(slip.name()))
                    && Stream.concat(fitting.stream(), byChance.stream())
                            .noneMatch(other -> other.name().equals(slip.name()))) {
                slip.recognise(trial).ifPresent((slip.coincidental() ? byChance : fitting)::add);
            }
            if (!fitting.isEmpty() && OF_THE_PEN.contains(fitting.get(0).name())) {
                return Optional.of(fitting.get(0));
            }
        }
        if (fitting.isEmpty() && !byChance.isEmpty()) {
            Placing.oneConstant(trial).ifPresent(byChance::add);
        }
        fitting.addAll(byChance);
        return fitting.stream().findFirst().map(first -> fitting.size() > 1 ? both(first, fitting.get(1)) : first);
    }

    private static Finding both(Finding first, Finding second) {
        Finding both = first.with("also", second.name());
        for (Map.Entry<String, Fact> fact : second.facts().entrySet()) {
            if (!fact.getValue().equals(first.facts().getOrDefault(fact.getKey(), fact.getValue()))) {
                return first;
            }
            both = both.with(fact.getKey(), fact.getValue());
        }
        return both;
    }
}
