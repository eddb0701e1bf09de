package org.ztutor.engine.internal;

import org.ztutor.engine.step.Rule;

/** The rules of problems in parts. */
public final class PartRules {
    public static final Rule CITE_PART = Rule.remark("cite-part", "part");

    private PartRules() {}
}
