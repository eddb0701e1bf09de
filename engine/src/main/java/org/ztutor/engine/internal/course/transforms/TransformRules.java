package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of forward transforms and the value theorems. */
public final class TransformRules {
    public static final Rule SAMPLE_SIGNAL = Rule.working("sample-signal").worth(MINOR);
    public static final Rule STANDARD_FORM =
            Rule.working("standard-form", "delayed", "index", "waves").worth(MINOR);
    public static final Rule TRANSFORM_TERM =
            Rule.working("transform-term", "term").worth(MAJOR);
    public static final Rule TABLE_ENTRY = Rule.working("table-entry", "entry");
    public static final Rule TIMES_INDEX = Rule.working("times-index", "base", "delay", "index", "timed");
    public static final Rule TIMES_POWER = Rule.working("times-power", "base", "delay", "index", "timed");
    public static final Rule DELAY = Rule.working("delay", "base", "delay", "index", "timed");
    public static final Rule ADVANCE = Rule.working("advance", "lead", "original");
    public static final Rule IMPULSE_SERIES = Rule.working("impulse-series", "index");
    public static final Rule FINITE_SUM = Rule.working("finite-sum", "index").worth(MAJOR);
    public static final Rule GEOMETRIC_SERIES =
            Rule.working("geometric-series", "ratio").worth(MAJOR);
    public static final Rule EULER_SERIES = Rule.working("euler-series", "cosine");
    public static final Rule DIFFERENTIATE_SERIES =
            Rule.working("differentiate-series", "base", "delay", "index", "timed");
    public static final Rule SHIFT_SERIES = Rule.working("shift-series", "base", "delay", "index", "timed");
    public static final Rule LINEARITY = Rule.working("linearity", "terms");
    public static final Rule REGION_OF_CONVERGENCE =
            Rule.working("region-of-convergence", "delayed", "finite").worth(MINOR);
    public static final Rule COMPLETE_THE_SQUARE = Rule.working("complete-the-square", "repeated");
    public static final Rule LAPLACE_TABLE = Rule.working("laplace-table", "terms");
    public static final Rule SPLIT_DELAY =
            Rule.working("split-delay", "fractional", "lead", "samples").worth(MINOR);
    public static final Rule SAMPLE_AND_TRANSFORM =
            Rule.working("sample-and-transform", "advanced", "lead", "numeric").worth(MAJOR);
    public static final Rule TAKE_OUT_DELAYS =
            Rule.working("take-out-delays", "rest").worth(MINOR);
    public static final Rule FIND_TIME_FUNCTION = Rule.working("find-time-function", "function");
    public static final Rule ADD_TRANSFORMS = Rule.working("add-transforms", "delay", "function", "terms");
    public static final Rule INITIAL_VALUE = Rule.working("initial-value");
    public static final Rule FINAL_VALUE_CONDITION =
            Rule.working("final-value-condition", "function", "outcome", "poles");
    public static final Rule POLES_OF_THE_PRODUCT = Rule.working("poles-of-the-product");
    public static final Rule FINAL_VALUE = Rule.working("final-value").worth(MAJOR);
    public static final Rule CHECK_TREND = Rule.check("check-trend", "index", "sequence");
    public static final Rule APPLY_HOLD_FACTOR = Rule.working("apply-hold-factor", "plain");
    public static final Rule ALREADY_EXPANDED = Rule.working("already-expanded").worth(NONE);
    public static final Rule CHECK_AT_A_POINT = Rule.check("check-at-a-point", "value", "variable");
    public static final Rule WARN_BEFORE_ZERO = Rule.remark("warn-before-zero", "step");

    public static final Rule SAMPLING_INTEGRAL =
            Rule.working("sampling-integral", "advanced", "delayed").worth(MINOR);
    public static final Rule GENERAL_DEFINITION = Rule.working("general-definition");
    public static final Rule GENERAL_SHIFT = Rule.working("general-shift", "dummy", "index", "shift");
    public static final Rule GENERAL_SHIFT_BY_LETTER =
            Rule.working("general-shift-by-letter", "dummy", "index", "count", "advance");
    public static final Rule GENERAL_RUNNING_SUM = Rule.working("general-running-sum", "dummy", "index", "late");
    public static final Rule GENERAL_CONVOLUTION = Rule.working("general-convolution", "dummy", "index");
    public static final Rule GENERAL_TIMES_INDEX = Rule.working("general-times-index", "index");
    public static final Rule GENERAL_TIMES_POWER = Rule.working("general-times-power", "index", "wave");
    public static final Rule GENERAL_LINEARITY = Rule.working("general-linearity", "terms");
    public static final Rule CHECK_WITH_A_SEQUENCE = Rule.check("check-with-a-sequence", "several");

    private TransformRules() {}
}
