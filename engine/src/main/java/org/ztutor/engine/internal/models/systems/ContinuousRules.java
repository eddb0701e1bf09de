package org.ztutor.engine.internal.models.systems;

import org.ztutor.engine.step.Rule;

/** The rules of systems in continuous time. */
public final class ContinuousRules {
    public static final Rule LAPLACE_AT_REST = Rule.working("laplace-at-rest");

    private ContinuousRules() {}
}
