package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of design by root locus and by frequency response. */
final class ShapingRules {
    static final Rule ANGLES_AT_THE_TARGET =
            Rule.working("angles-at-the-target", "far", "loop", "negative", "repeated", "zeros");
    static final Rule MISSING_ANGLE =
            Rule.working("missing-angle", "form", "sign").worth(MAJOR);
    static final Rule CANCEL_A_POLE = Rule.working("cancel-a-pole", "form").worth(MINOR);
    static final Rule SUPPLY_THE_ANGLE = Rule.working("supply-the-angle", "form", "split", "turned");
    static final Rule ROOT_FROM_ITS_ANGLE = Rule.working("root-from-its-angle", "found", "lags");
    static final Rule MAGNITUDE_CONDITION =
            Rule.working("magnitude-condition", "alone", "loop").worth(MAJOR);
    static final Rule SLOWEST_CLOSED_LOOP_POLE =
            Rule.working("slowest-closed-loop-pole", "loop").worth(MINOR);
    static final Rule PLACE_THE_LAG =
            Rule.working("place-the-lag", "complex", "given").worth(MAJOR);
    static final Rule WRITE_THE_COMPENSATOR =
            Rule.working("write-the-compensator", "series").worth(MINOR);
    static final Rule DRAW_COMPENSATED_LOCUS =
            Rule.figure("draw-compensated-locus", "cancels", "close", "exact").worth(MINOR);
    static final Rule TARGET_NOT_DOMINANT = Rule.remark("target-not-dominant", "form", "pole", "zero");
    static final Rule UNSTABLE_DESIGN = Rule.remark("warn-unstable-design", "method", "pole");
    static final Rule UNSTABLE_COMPENSATOR = Rule.remark("warn-unstable-compensator", "lead", "pole");
    static final Rule GAIN_FROM_THE_ERROR = Rule.working("gain-from-the-error", "type");
    static final Rule MAGNITUDE_AND_PHASE_IN_W = Rule.working(
                    "magnitude-and-phase-in-w", "free", "negative", "reversed")
            .worth(NONE);
    static final Rule MARGIN_AT_THE_GAIN = Rule.working("margin-at-the-gain", "above", "found", "several");
    static final Rule RAISE_THE_ALLOWANCE = Rule.working("raise-the-allowance").worth(MINOR);
    static final Rule LEAD_TO_ADD =
            Rule.working("lead-to-add", "chosen", "large").worth(MAJOR);
    static final Rule CENTRE_THE_LEAD = Rule.working("centre-the-lead").worth(MAJOR);
    static final Rule CORNERS_OF_THE_LEAD = Rule.working("corners-of-the-lead");
    static final Rule CROSSOVER_FOR_THE_LAG =
            Rule.working("crossover-for-the-lag", "chosen").worth(MAJOR);
    static final Rule CORNERS_OF_THE_LAG = Rule.working("corners-of-the-lag");
    static final Rule NEEDED_AT_THE_CROSSOVER = Rule.working("needed-at-the-crossover");
    static final Rule MEET_MAGNITUDE_AND_PHASE =
            Rule.working("meet-magnitude-and-phase").worth(MAJOR);
    static final Rule CONTROLLER_IN_W = Rule.working("controller-in-w").worth(MINOR);
    static final Rule GAIN_IS_ENOUGH = Rule.working("gain-is-enough", "form");
    static final Rule BACK_TO_Z = Rule.working("compensator-in-z", "constant", "series");
    static final Rule PHASE_MARGIN_ACHIEVED =
            Rule.working("phase-margin-achieved", "constant", "found", "placed", "several", "shortfall", "short");
    static final Rule GAIN_MARGIN_ACHIEVED =
            Rule.working("gain-margin-achieved", "decibels", "end", "found", "several");
    static final Rule DRAW_BEFORE_AND_AFTER =
            Rule.figure("draw-before-and-after").worth(MINOR);

    private ShapingRules() {}
}
