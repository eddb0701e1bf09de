package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of the stability tests. */
public final class StabilityRules {
    public static final Rule DENOMINATOR_AS_CHARACTERISTIC =
            Rule.working("denominator-as-characteristic").worth(NONE);
    public static final Rule MULTIPLY_OUT_POLYNOMIAL =
            Rule.working("multiply-out-polynomial", "delays").worth(MINOR);
    public static final Rule MAKE_LEAD_POSITIVE =
            Rule.working("make-lead-positive").worth(NONE);
    public static final Rule FIND_POLES = Rule.working("find-poles", "names").worth(MAJOR);
    public static final Rule STABILITY_VERDICT =
            Rule.working("stability-verdict", "internal", "method", "reason", "subject");
    public static final Rule BIBO_STABILITY = Rule.working(
                    "bibo-stability", "bibo", "differs", "hidden", "resonates", "verdict")
            .worth(MINOR);
    public static final Rule LOOK_AT_THE_TAIL =
            Rule.working("look-at-the-tail", "index", "tail").worth(MINOR);
    public static final Rule ABSOLUTE_SUM =
            Rule.working("absolute-sum", "index", "way", "weighted").worth(MAJOR);
    public static final Rule BIBO_FROM_SUM = Rule.working("bibo-from-sum", "bibo");
    public static final Rule SUMMABLE_RANGE = Rule.working("summable-range", "index", "letter");
    public static final Rule CHECK_ROOTS = Rule.check("check-roots");
    public static final Rule CHECK_ROOT_SUM = Rule.check("check-root-sum");
    public static final Rule JURY_COEFFICIENTS =
            Rule.working("jury-coefficients", "degree", "negated").worth(NONE);
    public static final Rule JURY_CONDITIONS = Rule.working(
                    "jury-conditions", "degree", "failed", "function", "outright", "rows", "whole")
            .worth(MAJOR);
    public static final Rule JURY_START_TABLE =
            Rule.working("jury-start-table", "normalized").worth(NONE);
    public static final Rule JURY_ROW =
            Rule.working("jury-row", "letter", "normalized", "zero").worth(MAJOR);
    public static final Rule JURY_DETERMINANT = Rule.working("jury-determinant", "name");
    public static final Rule JURY_TABLE = Rule.remark("jury-table", "normalized");
    public static final Rule JURY_EQUALITY = Rule.working("jury-equality");
    public static final Rule JURY_BOUNDARY = Rule.working("jury-boundary", "factor", "mirrored", "zeroRow");
    public static final Rule JURY_OTHER_FACTOR = Rule.working("jury-other-factor", "factor", "inside");
    public static final Rule BILINEAR_MAP =
            Rule.working("bilinear-map", "degree", "lost").worth(MAJOR);
    public static final Rule ROUTH_ARRAY = Rule.working("routh-array", "worked").worth(MAJOR);
    public static final Rule ROUTH_ROW = Rule.working("routh-row", "carried", "power");
    public static final Rule ROUTH_ZERO_PIVOT = Rule.working("routh-zero-pivot", "power");
    public static final Rule ROUTH_ZERO_ROW = Rule.working("routh-zero-row", "power");
    public static final Rule ROUTH_SIGNS =
            Rule.working("routh-signs", "changes", "counts", "epsilon", "lost", "zeroRows");
    public static final Rule GAIN_CONDITION = Rule.working(
            "gain-condition", "degree", "fraction", "gain", "number", "power", "signed", "squared", "which");
    public static final Rule REAL_ROOTS = Rule.working("real-roots", "count", "factor", "way");
    public static final Rule SIGN_BETWEEN_ROOTS = Rule.working("sign-between-roots", "gain", "roots");
    public static final Rule INTERSECT_CONDITIONS =
            Rule.working("intersect-conditions", "gain", "intervals").worth(MAJOR);
    public static final Rule OSCILLATION_AT_THE_LIMIT = Rule.remark("oscillation-at-the-limit", "gain", "timed");
    public static final Rule CONDITION_ON_TWO =
            Rule.working("condition-on-two", "degree", "number", "outcome", "signed", "which");
    public static final Rule REGION_OF_STABILITY = Rule.working("region-of-stability", "empty");
    public static final Rule CHECK_A_POINT = Rule.check("check-a-point");
    public static final Rule SEPARATE_THE_GAIN =
            Rule.working("separate-the-gain", "gain", "regrouped").worth(MINOR);
    public static final Rule MOVE_THE_CRITICAL_POINT = Rule.working("move-the-critical-point", "gain", "lying");
    public static final Rule GAINS_BY_NYQUIST = Rule.working(
                    "gains-by-nyquist", "empty", "gain", "stuck", "throughZero")
            .worth(MAJOR);
    public static final Rule CHECK_TRIAL_GAINS = Rule.check("check-trial-gains", "gain");

    private StabilityRules() {}
}
