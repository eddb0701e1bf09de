package org.ztutor.engine.internal.course.design.feedback;

import org.ztutor.engine.step.Rule;

/** The rules of a loop that is closed through a gain on the state. */
public final class FeedbackRules {
    public static final Rule WATCH_THE_MOTION = Rule.remark("watch-the-motion", "input", "order");

    private FeedbackRules() {}
}
