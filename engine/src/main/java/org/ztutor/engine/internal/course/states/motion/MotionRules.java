package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of state responses and sampled models. */
final class MotionRules {
    static final Rule FACTOR_DETERMINANT = Rule.working("factor-determinant");
    static final Rule SAMPLED_MODEL_FORMULA =
            Rule.working("sampled-model-formula", "input", "output", "index").worth(NONE);
    static final Rule FIND_RESOLVENT = Rule.working("find-resolvent", "general", "order", "variable");
    static final Rule MATRIX_EXPONENTIAL =
            Rule.working("matrix-exponential", "repeats", "direct").worth(MAJOR);
    static final Rule INVERT_ENTRY = Rule.working("invert-entry", "direct", "entry", "full", "residues");
    static final Rule EXPONENTIAL_AT_PERIOD =
            Rule.working("exponential-at-period", "numeric").worth(MINOR);
    static final Rule INTEGRATE_INPUT_MATRIX =
            Rule.working("integrate-input-matrix", "singular", "variable").worth(MAJOR);
    static final Rule SAMPLED_TRANSFER_FUNCTION = Rule.working("sampled-transfer-function");
    static final Rule TRANSFER_FROM_STEP_RESPONSE = Rule.working("transfer-from-step-response");
    static final Rule CHECK_SAMPLED_MODEL = Rule.check("check-sampled-model", "input", "variable");
    static final Rule STATE_TRANSFORM =
            Rule.working("state-transform", "driven", "index").worth(NONE);
    static final Rule TRANSFORM_FROM_REST =
            Rule.working("transform-from-rest", "index").worth(NONE);
    static final Rule MATRIX_POWER = Rule.working("matrix-power", "index", "repeats", "direct", "residues")
            .worth(MAJOR);
    static final Rule NATURAL_RESPONSE = Rule.working("natural-response", "driven", "index");
    static final Rule FORCED_RESPONSE =
            Rule.working("forced-response", "index", "whole").worth(MAJOR);
    static final Rule ADD_STATE_PARTS = Rule.working("add-state-parts").worth(MINOR);
    static final Rule OUTPUT_FROM_STATES = Rule.working("output-from-states", "direct", "index", "sequence");
    static final Rule CHECK_POWER = Rule.check("check-power", "index");
    static final Rule CHECK_STATES = Rule.check("check-states", "index");

    static final Rule CAYLEY_HAMILTON =
            Rule.working("cayley-hamilton", "order", "index").worth(NONE);
    static final Rule EIGENVALUE_EQUATIONS =
            Rule.working("eigenvalue-equations", "index", "lambda", "repeated", "complex", "zero");
    static final Rule SOLVE_FOR_WEIGHTS = Rule.working("solve-for-weights").worth(MAJOR);
    static final Rule COMBINE_POWERS = Rule.working("combine-powers", "index");
    static final Rule MODAL_MATRIX =
            Rule.working("modal-matrix", "form", "diagonal", "complex").worth(MINOR);
    static final Rule POWER_OF_MODES =
            Rule.working("power-of-modes", "already", "index", "form", "diagonal", "complex", "zero");
    static final Rule BACK_FROM_MODES = Rule.working("back-from-modes", "index").worth(MAJOR);
    static final Rule CONSTANT_INPUT_RESPONSE = Rule.working("constant-input-response", "whole");
    static final Rule RESOLVENT_FOR_INPUT = Rule.working("resolvent-for-input");
    static final Rule SERIES_FORMULA =
            Rule.working("series-formula", "input", "index", "terms", "euler").worth(NONE);
    static final Rule SERIES_TERMS = Rule.working("series-terms", "ends", "cut");
    static final Rule FINITE_EXPONENTIAL = Rule.working("finite-exponential").worth(MAJOR);
    static final Rule SERIES_GIVES_WAY = Rule.remark("series-gives-way", "slow");
    static final Rule SUM_STATE_SERIES =
            Rule.working("sum-state-series", "euler").worth(MAJOR);
    static final Rule SUM_INPUT_SERIES =
            Rule.working("sum-input-series", "euler").worth(MAJOR);
    static final Rule WARN_MODEL_UNSTABLE = Rule.remark("warn-model-unstable");

    private MotionRules() {}
}
