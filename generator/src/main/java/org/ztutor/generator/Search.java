package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ztutor.engine.InputException;
import org.ztutor.engine.SelfCheckException;

/** Walks through a template's seeds in a random order, for as long as variants keep turning up. */
final class Search {
    static final int MOST_UNMET_IN_A_ROW = 50_000;
    private static final int MOST_SOLVED_IN_VAIN = 500;

    private final Variants variants;
    private final Iterator<Long> seeds;
    private final List<Variants.Failed> failures = new ArrayList<>();
    private final Map<String, Integer> unmet = new TreeMap<>();
    private int rejectedAfterSolving;

    Search(Variants variants, RandomStream random) {
        this.variants = variants;
        this.seeds = random.tour(variants.size()).iterator();
    }

    Optional<Variants.Solved> next() {
        int solved = 0;
        for (int tried = 0; tried < MOST_UNMET_IN_A_ROW && solved < MOST_SOLVED_IN_VAIN && seeds.hasNext(); tried++) {
            Variants.Outcome outcome = variants.draw(seeds.next());
            if (outcome instanceof Variants.Solved found) {
                return Optional.of(found);
            } else if (outcome instanceof Variants.Failed failed) {
                failures.add(failed);
                solved += 5;
            } else if (outcome instanceof Variants.Unmet condition) {
                unmet.merge(condition.reason(), 1, Integer::sum);
                rejectedAfterSolving += condition.solved() ? 1 : 0;
                solved += condition.solved() ? 1 : 0;
            }
        }
        return Optional.empty();
    }

    /** Whether every seed has been tried. */
    boolean isComplete() {
        return !seeds.hasNext();
    }

    List<Variants.Failed> failures() {
        return failures;
    }

    int rejectedAfterSolving() {
        return rejectedAfterSolving;
    }

    /** Why there is no variant at all. */
    RuntimeException nothingFound() {
        String start = "the template " + variants.template().id() + " gives no problem: ";
        if (failures.isEmpty()) {
            String reason = unmet.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse("");
            return variants.template().place().fault(start + "no draw meets its conditions; most often " + reason);
        }
        Variants.Failed first = failures.get(0);
        String cause = start + first.message() + ", in " + ProblemText.of(first.problem());
        return first.ours()
                ? new SelfCheckException(cause)
                : variants.template().place().locate(new InputException(cause));
    }
}
