package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;

/**
 * What an expression is expected to be.
 *
 * @param variables its usual variables, which may be typed as capitals
 * @param signals whether a letter applied to an index, as in y(k+1), is a signal and not a product
 */
public record Reading(List<String> variables, boolean signals) {
    public static final Reading VALUE = of();
    public static final Reading SIGNALS = new Reading(List.of("n", "k"), true);

    public static Reading of(String... variables) {
        return new Reading(List.of(variables), false);
    }
}
