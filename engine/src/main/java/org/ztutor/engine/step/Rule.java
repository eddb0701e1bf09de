package org.ztutor.engine.step;

import java.util.Set;

/**
 * A move that steps make. Public for the engine's own packages only; any release may change it.
 *
 * @param name under which its wording is found, in users' wording files too
 * @param facts all that its wording may use
 */
public record Rule(String name, Step.Role role, Set<String> facts) {
    public static Rule working(String name, String... facts) {
        return new Rule(name, Step.Role.WORKING, Set.of(facts));
    }

    public static Rule check(String name, String... facts) {
        return new Rule(name, Step.Role.CHECK, Set.of(facts));
    }

    public static Rule remark(String name, String... facts) {
        return new Rule(name, Step.Role.REMARK, Set.of(facts));
    }

    public static Rule figure(String name, String... facts) {
        return new Rule(name, Step.Role.FIGURE, Set.of(facts));
    }

    /** Starts a step, which may carry only the facts that are declared here. */
    public Step.Builder step() {
        return new Step.Builder(name, role, facts::contains);
    }

    public boolean isRuleOf(Step step) {
        return step.rule().equals(name);
    }
}
