package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;

import org.ztutor.engine.step.Rule;

/** The rules of specifications, and of the ending that all designs share. */
public final class PerformanceRules {
    static final Rule DAMPING_FROM_OVERSHOOT = Rule.working("damping-from-overshoot", "critical");
    static final Rule FREQUENCY_FROM_TIME = Rule.working("frequency-from-time", "speed", "band");
    static final Rule TARGET_IN_S = Rule.working("target-in-s", "critical");
    static final Rule TARGET_IN_Z = Rule.working("target-in-z", "complex").worth(MAJOR);
    public static final Rule CLOSE_DESIGNED_LOOP = Rule.working(
                    "close-designed-loop", "cancelled", "hiddenUnstable", "divided")
            .worth(MINOR);
    public static final Rule CHECK_SPECIFICATION = Rule.check(
            "check-specification",
            "stable",
            "met",
            "rows",
            "estimate",
            "otherZeros",
            "severalZeros",
            "severalPoles",
            "otherPoles",
            "higher",
            "departs",
            "run",
            "between",
            "reference",
            "control");
    static final Rule WARN_OVERSHOOT_AS_PERCENT = Rule.remark("warn-overshoot-as-percent", "overshoot");

    static final Rule TARGET_FROM_POLE = Rule.working("target-from-pole");
    static final Rule DRAW_ALLOWED_REGION = Rule.figure("draw-allowed-region", "speed", "critical");
    static final Rule FITTING_PERIODS = Rule.working("fitting-periods", "fit").worth(MINOR);
    static final Rule CHECK_TARGET = Rule.check("check-target");
    static final Rule STEP_SETTLES = Rule.working("step-settles").worth(MINOR);
    static final Rule STEP_FINAL_VALUE = Rule.working("step-final-value");
    static final Rule STEP_SAMPLES =
            Rule.working("step-samples", "gaps", "input", "renamed").worth(MAJOR);
    static final Rule READ_PEAK = Rule.working("read-peak", "overshoots");
    static final Rule READ_RISE = Rule.working("read-rise");
    static final Rule READ_SETTLING = Rule.working("read-settling", "band", "outside", "first");
    static final Rule CHECK_STEP_PLOT = Rule.check("check-step-plot", "band");
    static final Rule FIND_BANDWIDTH = Rule.working("find-bandwidth", "falls", "several", "doubled");
    static final Rule CHECK_BANDWIDTH = Rule.check("check-bandwidth");
    static final Rule CONSTANT_FOR_ERROR = Rule.working("constant-for-error", "ramp");
    static final Rule GAIN_FROM_CONSTANT =
            Rule.working("gain-from-constant", "gain", "type").worth(MAJOR);
    static final Rule GAIN_AT_POLE =
            Rule.working("gain-at-pole", "gain", "complex", "rounded").worth(MAJOR);
    static final Rule MEET_THE_SPIRAL =
            Rule.working("meet-the-spiral", "several").worth(MAJOR);
    static final Rule FIND_DOUBLE_POLE = Rule.working("find-double-pole", "gain");
    static final Rule LOOP_AT_UNIT_GAIN =
            Rule.working("loop-at-unit-gain", "gain").worth(MINOR);
    static final Rule FIND_WANTED_PHASE = Rule.working("find-wanted-phase", "several");
    static final Rule GAIN_FOR_CROSSOVER =
            Rule.working("gain-for-crossover", "gain").worth(MAJOR);
    static final Rule GAIN_FOR_MARGIN =
            Rule.working("gain-for-margin", "gain", "several").worth(MAJOR);
    static final Rule TRY_THE_GAIN = Rule.working(
                    "try-the-gain", "verdict", "gain", "accuracy", "stableGains", "divided")
            .worth(MINOR);

    private PerformanceRules() {}
}
