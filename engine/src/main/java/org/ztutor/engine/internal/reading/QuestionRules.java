package org.ztutor.engine.internal.reading;

import org.ztutor.engine.step.Rule;

/** What a solution says of the question that it was read from. */
public final class QuestionRules {
    public static final Rule READ_QUESTION = Rule.remark("read-question", "kind", "givens", "asked");
    public static final Rule WARN_WORDS_LEFT = Rule.remark("warn-words-left", "words");

    private QuestionRules() {}
}
