package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of state responses and sampled models. */
public final class MotionRules {
    public static final Rule FACTOR_DETERMINANT = Rule.working("factor-determinant");
    public static final Rule SAMPLED_MODEL_FORMULA =
            Rule.working("sampled-model-formula", "input", "output", "index").worth(NONE);
    public static final Rule FIND_RESOLVENT = Rule.working("find-resolvent", "general", "order", "variable");
    public static final Rule MATRIX_EXPONENTIAL =
            Rule.working("matrix-exponential", "repeats", "direct").worth(MAJOR);
    public static final Rule INVERT_ENTRY = Rule.working("invert-entry", "direct", "entry", "full", "residues");
    public static final Rule EXPONENTIAL_AT_PERIOD =
            Rule.working("exponential-at-period", "numeric").worth(MINOR);
    public static final Rule INTEGRATE_INPUT_MATRIX =
            Rule.working("integrate-input-matrix", "singular", "variable").worth(MAJOR);
    public static final Rule SAMPLED_TRANSFER_FUNCTION = Rule.working("sampled-transfer-function");
    public static final Rule TRANSFER_FROM_STEP_RESPONSE = Rule.working("transfer-from-step-response");
    public static final Rule CHECK_SAMPLED_MODEL = Rule.check("check-sampled-model", "input", "variable");
    public static final Rule STATE_TRANSFORM =
            Rule.working("state-transform", "driven", "index").worth(NONE);
    public static final Rule TRANSFORM_FROM_REST =
            Rule.working("transform-from-rest", "index").worth(NONE);
    public static final Rule MATRIX_POWER = Rule.working("matrix-power", "index", "repeats", "direct", "residues")
            .worth(MAJOR);
    public static final Rule NATURAL_RESPONSE = Rule.working("natural-response", "driven", "index");
    public static final Rule FORCED_RESPONSE =
            Rule.working("forced-response", "index", "whole").worth(MAJOR);
    public static final Rule ADD_STATE_PARTS = Rule.working("add-state-parts").worth(MINOR);
    public static final Rule OUTPUT_FROM_STATES = Rule.working("output-from-states", "direct", "index", "sequence");
    public static final Rule CHECK_POWER = Rule.check("check-power", "index");
    public static final Rule CHECK_STATES = Rule.check("check-states", "index");

    public static final Rule CAYLEY_HAMILTON =
            Rule.working("cayley-hamilton", "order", "index").worth(NONE);
    public static final Rule EIGENVALUE_EQUATIONS =
            Rule.working("eigenvalue-equations", "index", "lambda", "repeated", "complex", "zero");
    public static final Rule SOLVE_FOR_WEIGHTS =
            Rule.working("solve-for-weights").worth(MAJOR);
    public static final Rule COMBINE_POWERS = Rule.working("combine-powers", "index");
    public static final Rule MODAL_MATRIX =
            Rule.working("modal-matrix", "form", "diagonal", "complex").worth(MINOR);
    public static final Rule POWER_OF_MODES =
            Rule.working("power-of-modes", "already", "index", "form", "diagonal", "complex", "zero");
    public static final Rule BACK_FROM_MODES =
            Rule.working("back-from-modes", "index").worth(MAJOR);
    public static final Rule CONSTANT_INPUT_RESPONSE = Rule.working("constant-input-response", "whole");
    public static final Rule RESOLVENT_FOR_INPUT = Rule.working("resolvent-for-input");
    public static final Rule SERIES_FORMULA =
            Rule.working("series-formula", "input", "index", "terms", "euler").worth(NONE);
    public static final Rule SERIES_TERMS = Rule.working("series-terms", "ends", "cut");
    public static final Rule FINITE_EXPONENTIAL =
            Rule.working("finite-exponential").worth(MAJOR);
    public static final Rule SERIES_GIVES_WAY = Rule.remark("series-gives-way", "slow");
    public static final Rule SUM_STATE_SERIES =
            Rule.working("sum-state-series", "euler").worth(MAJOR);
    public static final Rule SUM_INPUT_SERIES =
            Rule.working("sum-input-series", "euler").worth(MAJOR);
    public static final Rule WARN_MODEL_UNSTABLE = Rule.remark("warn-model-unstable");

    private MotionRules() {}
}
