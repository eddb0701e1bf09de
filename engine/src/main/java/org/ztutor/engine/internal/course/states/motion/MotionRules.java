package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.step.Rule;

/** The rules of state responses and sampled models. */
public final class MotionRules {
    public static final Rule FACTOR_DETERMINANT = Rule.working("factor-determinant");
    public static final Rule SAMPLED_MODEL_FORMULA = Rule.working("sampled-model-formula", "input", "output", "index");
    public static final Rule FIND_RESOLVENT = Rule.working("find-resolvent", "general", "order", "variable");
    public static final Rule MATRIX_EXPONENTIAL = Rule.working("matrix-exponential", "repeats");
    public static final Rule INVERT_ENTRY = Rule.working("invert-entry", "direct", "entry", "full");
    public static final Rule EXPONENTIAL_AT_PERIOD = Rule.working("exponential-at-period", "numeric");
    public static final Rule INTEGRATE_INPUT_MATRIX = Rule.working("integrate-input-matrix", "singular", "variable");
    public static final Rule SAMPLED_TRANSFER_FUNCTION = Rule.working("sampled-transfer-function");
    public static final Rule TRANSFER_FROM_STEP_RESPONSE = Rule.working("transfer-from-step-response");
    public static final Rule CHECK_SAMPLED_MODEL = Rule.check("check-sampled-model", "input", "variable");
    public static final Rule STATE_TRANSFORM = Rule.working("state-transform", "driven", "index");
    public static final Rule MATRIX_POWER = Rule.working("matrix-power", "index", "repeats");
    public static final Rule NATURAL_RESPONSE = Rule.working("natural-response", "driven", "index");
    public static final Rule FORCED_RESPONSE = Rule.working("forced-response", "index", "whole");
    public static final Rule ADD_STATE_PARTS = Rule.working("add-state-parts");
    public static final Rule OUTPUT_FROM_STATES = Rule.working("output-from-states", "direct", "index", "sequence");
    public static final Rule CHECK_POWER = Rule.check("check-power", "index");
    public static final Rule CHECK_STATES = Rule.check("check-states", "index");

    private MotionRules() {}
}
