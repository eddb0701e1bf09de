package org.ztutor.engine.step;

import java.util.Set;

/**
 * A move that steps make. Public for the engine's own packages only; any release may change it.
 *
 * @param name under which its wording is found, in users' wording files too
 * @param facts all that its wording may use
 * @param weight how much its result counts when it is a main step
 */
public record Rule(String name, Step.Role role, Set<String> facts, Step.Weight weight) {
    private Rule(String name, Step.Role role, String... facts) {
        this(name, role, Set.of(facts), Step.Weight.usualFor(role));
    }

    public static Rule working(String name, String... facts) {
        return new Rule(name, Step.Role.WORKING, facts);
    }

    public static Rule check(String name, String... facts) {
        return new Rule(name, Step.Role.CHECK, facts);
    }

    public static Rule remark(String name, String... facts) {
        return new Rule(name, Step.Role.REMARK, facts);
    }

    public static Rule figure(String name, String... facts) {
        return new Rule(name, Step.Role.FIGURE, facts);
    }

    public Rule worth(Step.Weight importance) {
        return new Rule(name, role, facts, importance);
    }

    /** Starts a step, which may carry only the facts that are declared here. */
    public Step.Builder step() {
        return new Step.Builder(name, role, weight, facts::contains);
    }

    public boolean isRuleOf(Step step) {
        return step.rule().equals(name);
    }
}
