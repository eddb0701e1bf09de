package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;

import org.ztutor.engine.step.Rule;

/** The rules of steering a state, and of finding one from the outputs. */
final class ReachRules {
    static final Rule UNROLL_STATE = Rule.working("unroll-state", "steps").worth(MINOR);
    static final Rule SUBTRACT_DRIFT = Rule.working("subtract-drift", "steps");
    static final Rule STEERING_MATRIX = Rule.working("steering-matrix", "steps").worth(MAJOR);
    static final Rule STEERING_EQUATIONS = Rule.working("steering-equations", "rest");
    static final Rule REACHABLE_SET = Rule.working("reachable-set", "steps", "rest", "later", "missed");
    static final Rule LEAST_ENERGY = Rule.working(
                    "least-energy", "equations", "unknowns", "reduced", "matrix", "vector")
            .worth(MAJOR);
    static final Rule LIST_INPUTS = Rule.working("list-inputs").worth(MINOR);
    static final Rule CHECK_STEERING = Rule.check("check-steering");
    static final Rule UNROLL_OUTPUTS =
            Rule.working("unroll-outputs", "driven", "index").worth(MINOR);
    static final Rule SUBTRACT_FORCED_OUTPUT = Rule.working("subtract-forced-output");
    static final Rule OUTPUT_EQUATIONS =
            Rule.working("output-equations", "driven", "count", "matrix").worth(MAJOR);
    static final Rule STATE_FOUND = Rule.working("state-found").worth(MINOR);
    static final Rule UNOBSERVABLE_SET = Rule.working("unobservable-set", "observable", "complete", "order");
    static final Rule SOLVE_WITH_FREE_ENTRIES = Rule.working("solve-with-free-entries", "rank", "order");
    static final Rule OUTPUTS_DISAGREE = Rule.working("outputs-disagree", "spare");
    static final Rule CHECK_OUTPUTS = Rule.check("check-outputs");
    static final Rule CONTRADICTORY_EQUATIONS = Rule.working("contradictory-equations", "single");
    static final Rule REDUNDANT_EQUATIONS =
            Rule.working("redundant-equations", "count").worth(MINOR);

    private ReachRules() {}
}
