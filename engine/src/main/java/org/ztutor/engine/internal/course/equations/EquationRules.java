package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of difference equations and transfer functions. */
public final class EquationRules {
    public static final Rule CONVOLUTION_SUM =
            Rule.working("convolution-sum", "index").worth(NONE);
    public static final Rule CONVOLUTION_SAMPLES = Rule.working("convolution-samples", "finite", "index");
    public static final Rule WRITE_WITH_IMPULSES = Rule.working("write-with-impulses", "sequence");
    public static final Rule CONVOLUTION_THEOREM =
            Rule.working("convolution-theorem").worth(NONE);
    public static final Rule CHECK_AGAINST_SUMS = Rule.check("check-against-sums");
    public static final Rule CHECK_BY_POLYNOMIALS = Rule.check("check-by-polynomials");
    public static final Rule TRANSFER_FORMULA = Rule.working(
                    "transfer-formula", "derived", "direct", "function", "order")
            .worth(NONE);
    public static final Rule MULTIPLY_OUT_TRANSFER = Rule.working(
                    "multiply-out-transfer", "direct", "input", "order", "output")
            .worth(MAJOR);
    public static final Rule REDUCE_ENTRIES = Rule.working("reduce-entries");
    public static final Rule CHECK_MARKOV = Rule.check("check-markov");
    public static final Rule CARRY_INITIAL_VALUES = Rule.working("carry-initial-values", "backwards", "index");
    public static final Rule WARN_FORCING_AT_REST = Rule.remark("warn-forcing-at-rest", "index", "output");
    public static final Rule POSE_EQUATION =
            Rule.working("pose-equation", "driven", "index", "shift").worth(NONE);
    public static final Rule TRANSFORM_SHIFTS = Rule.working("transform-shifts", "advances", "atRest");
    public static final Rule SOLVE_FOR_TRANSFORM =
            Rule.working("solve-for-transform", "function").worth(MAJOR);
    public static final Rule NATURAL_AND_FORCED = Rule.remark("natural-and-forced", "byTransform", "parts");
    public static final Rule FIT_NATURAL_PART = Rule.working("fit-natural-part", "corrected");
    public static final Rule CHECK_BY_RECURSION = Rule.check("check-by-recursion");
    public static final Rule SOLVE_FOR_NEWEST = Rule.working("solve-for-newest").worth(MINOR);
    public static final Rule CHARACTERISTIC_EQUATION = Rule.working("characteristic-equation", "index", "rootless");
    public static final Rule HOMOGENEOUS_SOLUTION =
            Rule.working("homogeneous-solution", "complex", "index", "repeated").worth(MINOR);
    public static final Rule PARTICULAR_SOLUTION =
            Rule.working("particular-solution", "drive", "index", "resonance").worth(MAJOR);
    public static final Rule START_UP_SAMPLES = Rule.working("start-up-samples", "from", "index");
    public static final Rule FIT_INITIAL_VALUES =
            Rule.working("fit-initial-values", "corrected", "sequence").worth(MAJOR);
    public static final Rule FIND_TRANSFER_FUNCTION = Rule.working("find-transfer-function");
    public static final Rule TRANSFORM_EQUATION_AT_REST = Rule.working("transform-equation-at-rest", "index");
    public static final Rule OUTPUT_OVER_INPUT =
            Rule.working("output-over-input", "delays").worth(MAJOR);
    public static final Rule OUTPUT_TRANSFORM = Rule.working("output-transform");
    public static final Rule POLES_AND_ZEROS = Rule.working("poles-and-zeros");
    public static final Rule CHECK_FACTORED = Rule.check("check-factored");
    public static final Rule RATIO_IN_DELAYS =
            Rule.working("ratio-in-delays", "degree").worth(MINOR);
    public static final Rule CROSS_MULTIPLY = Rule.working("cross-multiply").worth(NONE);
    public static final Rule DELAYS_TO_TIME =
            Rule.working("delays-to-time", "index").worth(MAJOR);
    public static final Rule CHECK_PULSE_RESPONSE = Rule.check("check-pulse-response", "function");
    public static final Rule SET_OUTPUT_TO_ZERO =
            Rule.working("set-output-to-zero", "derived", "index", "rootless").worth(MINOR);
    public static final Rule FIND_ZEROS = Rule.working("find-zeros");
    public static final Rule ZEROING_BASIS =
            Rule.working("zeroing-basis", "count", "index").worth(MAJOR);
    public static final Rule CHECK_ZEROING = Rule.check("check-zeroing");

    public static final Rule FIND_MISSING_VALUES = Rule.working("find-missing-values", "all", "missing");
    public static final Rule NAME_INITIAL_VALUES =
            Rule.working("name-initial-values").worth(NONE);
    public static final Rule ADD_GENERAL_SOLUTION = Rule.working("add-general-solution");
    public static final Rule CHECK_IN_THE_EQUATION = Rule.check("check-in-the-equation");
    public static final Rule TRANSFORM_STATE_EQUATIONS =
            Rule.working("transform-state-equations", "direct", "laplace").worth(NONE);

    private EquationRules() {}
}
