package org.ztutor.engine.internal.contract;

import java.util.List;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/**
 * What an answer needs of the working when it is asked for by name. A main step whose rule no answer claims is needed by
 * all, so an answer that declares nothing keeps the whole working.
 *
 * @param steps the rules of the main steps that it claims; these are left out unless an answer that is needed claims them
 * @param after the answers from which it is worked, whose steps and lines stay
 * @param readOff the rule of the step that is added if no other states it
 * @param condition when the kind gives it, and what to change; empty if it always does
 */
public record Needs(List<Rule> steps, List<String> after, Rule readOff, String condition) {
    static final Needs ALL = new Needs(List.of(), List.of(), AskRules.STATE_THE_ANSWER, "");

    public boolean claims(Step step) {
        return steps.stream().anyMatch(rule -> rule.isRuleOf(step));
    }
}
