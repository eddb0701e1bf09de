package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of sampling, and of discrete equivalents by substitution. */
final class SamplingRules {
    static final Rule RATE_FROM_PERIOD =
            Rule.working("rate-from-period", "angular").worth(MINOR);
    static final Rule NYQUIST_FREQUENCY = Rule.working("nyquist-frequency", "side");
    static final Rule FOLD_FREQUENCY = Rule.working("fold-frequency", "angular", "multiple", "several", "side", "tone")
            .worth(MAJOR);
    static final Rule CHECK_SAME_SAMPLES = Rule.check("check-same-samples");
    static final Rule LEAST_RATE = Rule.working("least-rate", "several");
    static final Rule RATE_TO_AVOID_ALIASING = Rule.remark("rate-to-avoid-aliasing");
    static final Rule SAMPLED_SPECTRUM = Rule.remark("sampled-spectrum", "angular", "aliased");

    static final Rule PLACE_THE_INSTANT =
            Rule.working("place-the-instant", "last", "method", "onSample").worth(MINOR);
    static final Rule TAKE_THE_SAMPLE = Rule.working("take-the-sample", "method", "onSample");
    static final Rule SLOPE_OF_THE_HOLD = Rule.working("slope-of-the-hold", "method");
    static final Rule FOLLOW_THE_LINE = Rule.working("follow-the-line");
    static final Rule WEIGH_THE_SAMPLES = Rule.working("weigh-the-samples", "zeros");
    static final Rule ADD_THE_SINC_TERMS = Rule.working("add-the-sinc-terms");

    static final Rule SKETCH_THE_HOLD = Rule.remark("sketch-the-hold", "first");
    static final Rule HOLD_TRANSFER = Rule.working("hold-transfer", "first");
    static final Rule HOLD_ON_THE_AXIS = Rule.working("hold-on-the-axis", "still");
    static final Rule HOLD_MAGNITUDE = Rule.working("hold-magnitude");
    static final Rule HOLD_PHASE = Rule.working("hold-phase", "first", "flipped", "open");
    static final Rule HOLD_NO_PHASE = Rule.working("hold-no-phase");
    static final Rule CHECK_DIRECTLY = Rule.check("check-directly");
    static final Rule DRAW_CONTROL_LOOP = Rule.figure("draw-control-loop").worth(MINOR);
    static final Rule DRAW_CONVERTER = Rule.figure("draw-converter").worth(MINOR);
    static final Rule QUANTIZER_STEP = Rule.working("quantizer-step");
    static final Rule QUANTIZER_ERROR = Rule.working("quantizer-error");
    static final Rule QUANTIZER_LARGEST_INPUT = Rule.working("quantizer-largest-input");
    static final Rule CONVERSION_TABLE =
            Rule.working("conversion-table", "coding", "converts", "whole").worth(NONE);
    static final Rule FIND_LEVEL =
            Rule.working("find-level", "number", "saturated").worth(MAJOR);
    static final Rule ENCODE_LEVEL = Rule.working("encode-level", "bits", "coding", "negative", "number");
    static final Rule CHECK_QUANTIZATION_ERROR = Rule.check("check-quantization-error");
    static final Rule POLE_FROM_DAMPING = Rule.working("pole-from-damping", "open", "oscillates");
    static final Rule MAP_TO_Z = Rule.working("map-to-z", "aliased").worth(MAJOR);
    static final Rule POLAR_FORM = Rule.working("polar-form").worth(MINOR);
    static final Rule MAP_TO_S = Rule.working("map-to-s", "real").worth(MAJOR);
    static final Rule DAMPING_FROM_POLE = Rule.working("damping-from-pole", "origin");
    static final Rule MAP_IN_LETTERS = Rule.working("map-in-letters");
    static final Rule RADIUS_AND_ANGLE = Rule.working("radius-and-angle");
    static final Rule IMAGE_OF_THE_LINE = Rule.working("image-of-the-line", "line");
    static final Rule CHECK_SAME_SIDE = Rule.check("check-same-side", "side");
    static final Rule SUBSTITUTION_RULE =
            Rule.working("substitution-rule", "method").worth(NONE);
    static final Rule SUBSTITUTE_FOR_S =
            Rule.working("substitute-for-s", "multiplier").worth(MAJOR);
    static final Rule NORMALIZE_RESULT = Rule.working("normalize-result").worth(MINOR);
    static final Rule WHOLE_DELAY = Rule.working("whole-delay", "samples").worth(MINOR);
    static final Rule CHECK_LOW_FREQUENCY = Rule.check("check-low-frequency", "type");
    static final Rule CHECK_AT_THE_FREQUENCY = Rule.check("check-at-the-frequency");
    static final Rule MAP_ROOTS = Rule.working("map-roots", "which");
    static final Rule ZEROS_AT_INFINITY =
            Rule.working("zeros-at-infinity", "added", "excess").worth(MINOR);
    static final Rule MATCH_GAIN = Rule.working("match-gain", "type").worth(MAJOR);
    static final Rule MATCH_GAIN_AT_FREQUENCY = Rule.working("match-gain-at-frequency");

    static final Rule WARPING_RELATION = Rule.working("warping-relation").worth(NONE);
    static final Rule WARPED_FREQUENCY = Rule.working("warped-frequency");
    static final Rule PREWARP_AS_CURE = Rule.remark("prewarp-as-cure");
    static final Rule WHY_PREWARP = Rule.remark("why-prewarp");
    static final Rule REGION_OF_THE_RULE = Rule.remark("region-of-the-rule", "forward", "limited", "placed");
    static final Rule WARN_STABILITY_CHANGED = Rule.remark("warn-stability-changed", "after", "before", "forward");

    private SamplingRules() {}
}
