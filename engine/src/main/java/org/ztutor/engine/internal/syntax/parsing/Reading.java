package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;

/**
 * What an expression is expected to be.
 *
 * @param variables its usual variables, which may be typed as capitals
 */
public record Reading(List<String> variables, Role role) {
    public static final Reading VALUE = of();
    public static final Reading SIGNAL = of("n", "k", "t", "z", "s");
    public static final Reading SIGNALS = new Reading(List.of("n", "k"), Role.EQUATION);
    static final Reading TEMPLATE = new Reading(List.of("n", "k"), Role.TEMPLATE);

    /** It decides what a name before a bracket is, as in y(k+1). */
    public enum Role {
        /** A product. */
        FORMULA,
        /** A fault, since a signal of a problem must be written out. */
        SIGNAL,
        /** A sample of a signal. */
        EQUATION,
        /** Not known yet: whatever depends on the role keeps the form in which it was typed. */
        TEMPLATE
    }

    /** Only the signals of a problem may be in t. */
    public static Reading of(String... variables) {
        return new Reading(List.of(variables), List.of(variables).contains("t") ? Role.SIGNAL : Role.FORMULA);
    }

    boolean is(Role other) {
        return role == other;
    }

    /** Whether a name applied to the index stays in the tree. */
    boolean keepsSignals() {
        return role == Role.EQUATION || role == Role.TEMPLATE;
    }
}
