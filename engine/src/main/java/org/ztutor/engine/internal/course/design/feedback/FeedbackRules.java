package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.step.Step.Weight.MAJOR;

import org.ztutor.engine.step.Rule;

/** The rules of a loop that is closed through a gain on the state. */
public final class FeedbackRules {
    public static final Rule WATCH_THE_MOTION = Rule.remark("watch-the-motion", "input", "measured", "order", "ones");

    static final Rule CLOSE_STATE_LOOP =
            Rule.working("close-state-loop", "index", "observed").worth(MAJOR);
    static final Rule POLES_OF_STATE_LOOP = Rule.working("poles-of-state-loop", "observed", "stability");
    static final Rule RUN_THE_LOOP = Rule.working("run-the-loop", "index", "instant", "observed");
    static final Rule SCALE_THE_REFERENCE =
            Rule.working("scale-the-reference", "observed", "direct", "outcome").worth(MAJOR);
    static final Rule CHECK_BY_TRACE = Rule.check("check-by-trace");

    private FeedbackRules() {}
}
