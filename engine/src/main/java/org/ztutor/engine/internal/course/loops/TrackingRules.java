package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.step.Rule;

/** The rules of the error for a sinusoidal reference. */
final class TrackingRules {
    static final Rule SINUSOID_POLES = Rule.working("sinusoid-poles", "aliased");
    static final Rule SINUSOID_ERROR = Rule.working("sinusoid-error", "model", "factor", "settles");
    static final Rule CHECK_SINUSOID_ERROR = Rule.check("check-sinusoid-error", "amplitude");

    private TrackingRules() {}
}
