package org.ztutor.engine.internal.course.questions;

import org.ztutor.engine.step.Rule;

/** The rules of written and choice questions. */
final class QuestionRules {
    static final Rule MARK_BY_HAND = Rule.working("mark-by-hand", "modelled");
    static final Rule WEIGH_OPTIONS = Rule.working("weigh-options", "letters", "several");

    private QuestionRules() {}
}
