package org.ztutor.engine.internal.models.systems;

import org.ztutor.engine.step.Rule;

/** The warnings about input that looks rounded. */
final class RoundingRules {
    static final Rule ROUNDED_ROOT = Rule.remark("warn-rounded-root", "key", "source", "typed", "form", "expanded");
    static final Rule ROUNDED_CANCELLATION =
            Rule.remark("warn-rounded-cancellation", "key", "zero", "pole", "form", "sampled");

    static final Rule ROUNDED_LOOP = Rule.remark("warn-rounded-loop", "key");

    private RoundingRules() {}
}
