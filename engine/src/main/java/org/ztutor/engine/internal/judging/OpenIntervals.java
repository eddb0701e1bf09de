package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.step.Rule;

/**
 * A range holds neither of its ends.
 *
 * @param rules the steps at which the ends are left out
 */
public record OpenIntervals(List<Rule> rules) implements Equivalence {
    @Override
    public Optional<Finding> fault(Trial trial) {
        return includedEnd(trial, rules);
    }

    static Optional<Finding> includedEnd(Trial trial, List<Rule> rules) {
        return Finding.mistake("ends-included", rules).onlyIf(RangeReader.includesAnEnd(trial.typed()));
    }
}
