package org.ztutor.engine.internal.derivation.givens;

import org.ztutor.engine.step.Rule;

/** The warnings about givens that can be read in more than one way. */
public final class ReadingRules {
    public static final Rule WARN_LISTS_IN_Z = Rule.remark("warn-lists-in-z", "given");
    public static final Rule WARN_CONSTANT_I = Rule.remark("warn-constant-i", "given");
    public static final Rule WARN_REGION_ASSUMED = Rule.remark("warn-region-assumed", "given", "radius");
    public static final Rule WARN_MATRICES_AS_DISCRETE = Rule.remark("warn-matrices-as-discrete");
    public static final Rule WARN_OUTPUT_BY_CAUSALITY = Rule.remark("warn-output-by-causality", "output", "input");

    private ReadingRules() {}
}
