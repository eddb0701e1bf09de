package org.ztutor.engine.internal;

import org.ztutor.engine.step.Rule;

/** The rules of problems in parts, and of givens that are left over. */
public final class PartRules {
    public static final Rule CITE_PART = Rule.remark("cite-part", "part", "renamed");

    static final Rule UNUSED_GIVEN = Rule.remark("warn-unused-given", "key", "given", "kind");
    static final Rule UNUSED_BY_PARTS = Rule.remark("warn-unused-by-parts", "key");

    static final Rule NOTHING_IN_THEIR_PLACE = Rule.remark("warn-hidden-givens");
    static final Rule LIST_SAMPLES = Rule.remark("list-wanted-samples");

    static final Rule OTHER_PERIOD = Rule.remark("warn-other-period", "part", "there", "here");

    static final Rule BOTH_TIMES = Rule.remark("warn-both-times", "part");

    private PartRules() {}
}
