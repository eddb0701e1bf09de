package org.ztutor.engine.step;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What marks can be given for: an answer that is asked for, or a main step that arrives at none. Public for the other
 * modules only; any release may change it.
 *
 * @param name by which the problem's {@code scheme} sets its marks; steps that repeat a move share one
 * @param number of its main step, from 1
 * @param results the values that it arrives at, if any
 * @param set the marks that the {@code scheme} gives to the name, or null
 */
public record Milestone(String name, int number, List<Answer> results, @Nullable BigDecimal set) {
    public Milestone {
        results = List.copyOf(results);
    }
}
