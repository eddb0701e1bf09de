package org.ztutor.engine.internal.course.states.realization;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of realizations. */
final class RealizationRules {
    static final Rule READ_COEFFICIENTS = Rule.working(
                    "read-coefficients", "continuous", "common", "observable", "order", "rewritten")
            .worth(NONE);
    static final Rule SPLIT_DIRECT_TERM = Rule.working("split-direct-term", "continuous", "lettered", "direct")
            .worth(MINOR);
    static final Rule CHOOSE_CONTROLLABLE_STATES = Rule.working(
                    "choose-controllable-states", "continuous", "inner", "order")
            .worth(MINOR);
    static final Rule CHOOSE_OBSERVABLE_STATES = Rule.working(
                    "choose-observable-states", "continuous", "last", "order", "innermost", "outermost")
            .worth(MINOR);
    static final Rule REALIZATION_POLES = Rule.working("realization-poles", "common", "fallback", "repeated");
    static final Rule EXPAND_FOR_REALIZATION = Rule.working("expand-for-realization", "continuous", "function");
    static final Rule CHOOSE_MODAL_STATES = Rule.working("choose-modal-states").worth(NONE);
    static final Rule STATES_OF_POLE = Rule.working("states-of-pole", "length", "pole");
    static final Rule STATES_OF_PAIR = Rule.working("states-of-pair", "length", "omega", "pole", "sigma");
    static final Rule STATE_EQUATIONS = Rule.working("state-equations", "continuous", "form", "index", "paired")
            .worth(MAJOR);
    static final Rule COLLECT_MATRICES = Rule.working(
                    "collect-matrices", "continuous", "form", "index", "input", "output", "state")
            .worth(MAJOR);
    static final Rule DRAW_REALIZATION = Rule.figure("draw-realization", "continuous", "form");
    static final Rule CHECK_REALIZATION = Rule.check("check-realization");

    private RealizationRules() {}
}
