package org.ztutor.engine.internal.models.systems;

import org.ztutor.engine.step.Rule;

/** The rules of systems in continuous time. */
final class ContinuousRules {
    static final Rule LAPLACE_AT_REST = Rule.working("laplace-at-rest");

    private ContinuousRules() {}
}
