package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;

import org.ztutor.engine.step.Rule;

/** The rules of steering a state, and of finding one from the outputs. */
public final class ReachRules {
    public static final Rule UNROLL_STATE =
            Rule.working("unroll-state", "steps").worth(MINOR);
    public static final Rule SUBTRACT_DRIFT = Rule.working("subtract-drift", "steps");
    public static final Rule STEERING_MATRIX =
            Rule.working("steering-matrix", "steps").worth(MAJOR);
    public static final Rule STEERING_EQUATIONS = Rule.working("steering-equations", "rest");
    public static final Rule REACHABLE_SET = Rule.working("reachable-set", "steps", "rest", "later", "missed");
    public static final Rule LEAST_ENERGY = Rule.working(
                    "least-energy", "equations", "unknowns", "reduced", "matrix", "vector")
            .worth(MAJOR);
    public static final Rule LIST_INPUTS = Rule.working("list-inputs").worth(MINOR);
    public static final Rule CHECK_STEERING = Rule.check("check-steering");
    public static final Rule UNROLL_OUTPUTS =
            Rule.working("unroll-outputs", "driven", "index").worth(MINOR);
    public static final Rule SUBTRACT_FORCED_OUTPUT = Rule.working("subtract-forced-output");
    public static final Rule OUTPUT_EQUATIONS =
            Rule.working("output-equations", "driven", "count", "matrix").worth(MAJOR);
    public static final Rule STATE_FOUND = Rule.working("state-found").worth(MINOR);
    public static final Rule UNOBSERVABLE_SET = Rule.working("unobservable-set", "observable", "complete", "order");
    public static final Rule SOLVE_WITH_FREE_ENTRIES = Rule.working("solve-with-free-entries", "rank", "order");
    public static final Rule OUTPUTS_DISAGREE = Rule.working("outputs-disagree", "spare");
    public static final Rule CHECK_OUTPUTS = Rule.check("check-outputs");
    public static final Rule CONTRADICTORY_EQUATIONS = Rule.working("contradictory-equations", "single");
    public static final Rule REDUNDANT_EQUATIONS =
            Rule.working("redundant-equations", "count").worth(MINOR);

    private ReachRules() {}
}
