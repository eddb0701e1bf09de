package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of a plant behind a hold, and of the loop round it. */
public final class SampledDataRules {
    public static final Rule HOLD_FORMULA = Rule.working("hold-formula", "delayed", "hold", "plain");
    public static final Rule CHECK_SAMPLED_RESPONSE =
            Rule.check("check-sampled-response", "delayed", "function", "plain");
    public static final Rule DISCRETIZE_PLANT = Rule.working("discretize-plant", "hidden", "sensor");
    public static final Rule HOLD_FROM_TABLE = Rule.working("hold-from-table", "advance", "advanced", "delay", "terms");
    static final Rule SAMPLE_EACH_TERM = Rule.working("sample-each-term", "advanced", "lead", "numeric");
    static final Rule ADD_HELD_TERMS = Rule.working("add-held-terms").worth(MINOR);
    static final Rule FOLLOW_THE_SIGNALS =
            Rule.working("follow-the-signals", "unknown", "source", "reference").worth(NONE);
    static final Rule STABLE_WHEN = Rule.remark("loop-stable-when", "order");
    static final Rule SETTLES_IF_STABLE = Rule.working("settles-if-stable").worth(NONE);
    static final Rule WARN_NO_CLOSED_FORM = Rule.remark("warn-loop-response-in-letters", "sequence");
    static final Rule MODIFIED_TRANSFORM =
            Rule.working("modified-z-transform", "delayed").worth(MAJOR);
    static final Rule MODIFIED_OUTPUT = Rule.working("modified-output", "source");
    static final Rule DIVIDE_FOR_BETWEEN = Rule.working("values-between-samples", "index");
    public static final Rule OPEN_LOOP =
            Rule.working("open-loop", "alone", "cancels").worth(MINOR);
    public static final Rule CLOSE_THE_LOOP =
            Rule.working("close-the-loop", "cancelled", "loop", "usual").worth(MAJOR);
    public static final Rule CONNECT_IN_SERIES =
            Rule.working("connect-in-series").worth(MAJOR);
    public static final Rule LOOP_POLES = Rule.working("loop-poles", "differs", "hidden", "location", "visible");
    public static final Rule LOOP_CHARACTERISTIC = Rule.working("loop-characteristic");

    private SampledDataRules() {}
}
