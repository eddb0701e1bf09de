package org.ztutor.engine.internal.course.questions;

import org.ztutor.engine.step.Rule;

/** The rules of written, choice and theory questions. */
final class QuestionRules {
    static final Rule MARK_BY_HAND = Rule.working("mark-by-hand", "modelled");
    static final Rule WEIGH_OPTIONS = Rule.working("weigh-options", "letters", "several");
    static final Rule RECALL_THEORY = Rule.working("recall-theory", "about", "side");

    private QuestionRules() {}
}
