package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.step.Rule;

/** The rules of sampling, and of discrete equivalents by substitution. */
public final class SamplingRules {
    public static final Rule RATE_FROM_PERIOD = Rule.working("rate-from-period", "angular");
    public static final Rule NYQUIST_FREQUENCY = Rule.working("nyquist-frequency", "side");
    public static final Rule FOLD_FREQUENCY = Rule.working("fold-frequency", "multiple", "side");
    public static final Rule CHECK_SAME_SAMPLES = Rule.check("check-same-samples");
    public static final Rule HOLD_TRANSFER = Rule.working("hold-transfer", "first");
    public static final Rule HOLD_ON_THE_AXIS = Rule.working("hold-on-the-axis", "still");
    public static final Rule HOLD_MAGNITUDE = Rule.working("hold-magnitude");
    public static final Rule HOLD_PHASE = Rule.working("hold-phase", "first", "flipped");
    public static final Rule HOLD_NO_PHASE = Rule.working("hold-no-phase");
    public static final Rule CHECK_DIRECTLY = Rule.check("check-directly");
    public static final Rule DRAW_CONTROL_LOOP = Rule.figure("draw-control-loop");
    public static final Rule DRAW_CONVERTER = Rule.figure("draw-converter");
    public static final Rule QUANTIZER_STEP = Rule.working("quantizer-step");
    public static final Rule QUANTIZER_ERROR = Rule.working("quantizer-error");
    public static final Rule QUANTIZER_LARGEST_INPUT = Rule.working("quantizer-largest-input");
    public static final Rule CONVERSION_TABLE = Rule.working("conversion-table", "coding", "converts", "whole");
    public static final Rule FIND_LEVEL = Rule.working("find-level", "number", "saturated");
    public static final Rule ENCODE_LEVEL = Rule.working("encode-level", "bits", "coding", "negative", "number");
    public static final Rule CHECK_QUANTIZATION_ERROR = Rule.check("check-quantization-error");
    public static final Rule POLE_FROM_DAMPING = Rule.working("pole-from-damping", "oscillates");
    public static final Rule MAP_TO_Z = Rule.working("map-to-z", "aliased");
    public static final Rule POLAR_FORM = Rule.working("polar-form");
    public static final Rule MAP_TO_S = Rule.working("map-to-s");
    public static final Rule DAMPING_FROM_POLE = Rule.working("damping-from-pole", "origin");
    public static final Rule CHECK_SAME_SIDE = Rule.check("check-same-side", "side");
    public static final Rule SUBSTITUTION_RULE = Rule.working("substitution-rule", "method");
    public static final Rule SUBSTITUTE_FOR_S = Rule.working("substitute-for-s");
    public static final Rule NORMALIZE_RESULT = Rule.working("normalize-result");
    public static final Rule WHOLE_DELAY = Rule.working("whole-delay", "samples");
    public static final Rule CHECK_LOW_FREQUENCY = Rule.check("check-low-frequency", "type");
    public static final Rule CHECK_AT_THE_FREQUENCY = Rule.check("check-at-the-frequency");
    public static final Rule MAP_ROOTS = Rule.working("map-roots", "which");
    public static final Rule ZEROS_AT_INFINITY = Rule.working("zeros-at-infinity", "added", "excess");
    public static final Rule MATCH_GAIN = Rule.working("match-gain", "type");

    private SamplingRules() {}
}
