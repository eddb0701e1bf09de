package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.step.Step.Weight.MAJOR;

import org.ztutor.engine.step.Rule;

/** The rules of the error for a sinusoidal reference. */
final class TrackingRules {
    static final Rule SINUSOID_POLES = Rule.working("sinusoid-poles", "aliased");
    static final Rule SINUSOID_ERROR =
            Rule.working("sinusoid-error", "model", "factor", "settles").worth(MAJOR);
    static final Rule CHECK_SINUSOID_ERROR = Rule.check("check-sinusoid-error", "amplitude");

    private TrackingRules() {}
}
