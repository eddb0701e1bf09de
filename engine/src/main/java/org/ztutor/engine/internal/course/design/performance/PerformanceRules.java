package org.ztutor.engine.internal.course.design.performance;

import org.ztutor.engine.step.Rule;

/** The rules of specifications, and of the ending that all designs share. */
public final class PerformanceRules {
    public static final Rule DAMPING_FROM_OVERSHOOT = Rule.working("damping-from-overshoot", "critical");
    public static final Rule FREQUENCY_FROM_TIME = Rule.working("frequency-from-time", "speed", "band");
    public static final Rule TARGET_IN_S = Rule.working("target-in-s", "critical");
    public static final Rule TARGET_IN_Z = Rule.working("target-in-z");
    public static final Rule CLOSE_DESIGNED_LOOP = Rule.working("close-designed-loop", "cancelled", "hiddenUnstable");
    public static final Rule CHECK_SPECIFICATION = Rule.check(
            "check-specification",
            "stable",
            "met",
            "rows",
            "estimate",
            "otherZeros",
            "otherPoles",
            "higher",
            "departs",
            "between",
            "reference",
            "control");
    static final Rule WARN_OVERSHOOT_AS_PERCENT = Rule.remark("warn-overshoot-as-percent", "overshoot");

    private PerformanceRules() {}
}
