package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of design by pole placement. */
public final class DesignRules {
    public static final Rule DESIGN_IS_POSSIBLE = Rule.working(
                    "design-is-possible", "input", "property", "symbolic", "index")
            .worth(MINOR);
    public static final Rule OPEN_LOOP_POLYNOMIAL = Rule.working("open-loop-polynomial", "state", "form");
    public static final Rule DESIRED_POLYNOMIAL =
            Rule.working("desired-polynomial", "complex", "deadbeat", "order", "unstable");
    public static final Rule ALREADY_CONTROLLABLE_FORM = Rule.working(
                    "already-controllable-form", "input", "state", "port", "matrix")
            .worth(NONE);
    public static final Rule TRANSFORMATION_MATRIX = Rule.working("transformation-matrix", "input", "matrix");
    public static final Rule GAIN_BY_TRANSFORMATION =
            Rule.working("gain-by-transformation", "input", "companion").worth(MAJOR);
    public static final Rule CLOSED_LOOP_IN_UNKNOWNS = Rule.working(
                    "closed-loop-in-unknowns", "closed", "gain", "input", "property")
            .worth(MINOR);
    public static final Rule MATCH_POLYNOMIALS =
            Rule.working("match-polynomials", "cancelled").worth(MAJOR);
    public static final Rule POLYNOMIAL_OF_MATRIX =
            Rule.working("polynomial-of-matrix", "state", "constant", "polynomial");
    public static final Rule ACKERMANN_FORMULA =
            Rule.working("ackermann-formula", "input", "property").worth(MAJOR);
    public static final Rule CHECK_PLACED_POLES =
            Rule.check("check-placed-poles", "closed", "plain", "order", "input", "property");
    public static final Rule SEPARATION_PRINCIPLE =
            Rule.working("separation-principle", "direct", "index").worth(NONE);
    public static final Rule DESIGN_GAIN =
            Rule.working("design-gain", "input", "property").worth(MAJOR);
    public static final Rule CONTROLLER_MATRIX = Rule.working("controller-matrix", "index");
    public static final Rule CONTROLLER_TRANSFER_FUNCTION =
            Rule.working("controller-transfer-function").worth(MAJOR);
    public static final Rule CHECK_COMPENSATED_LOOP = Rule.check("check-compensated-loop");

    public static final Rule PLACE_ONE_POLE =
            Rule.working("place-one-pole", "input").worth(MAJOR);
    public static final Rule TEST_THE_PAIR = Rule.working(
                    "test-the-pair", "input", "property", "state", "port", "symbolic", "full")
            .worth(MINOR);
    public static final Rule KEEP_THE_FIXED_MODES =
            Rule.working("keep-the-fixed-modes", "factor", "count", "left", "modes", "free");
    public static final Rule CHOOSE_CLOSED_LOOP = Rule.working("choose-closed-loop", "input", "closed", "complex");
    public static final Rule SOLVE_FOR_THE_GAIN =
            Rule.working("solve-for-the-gain", "closed").worth(MAJOR);
    public static final Rule SEPARATE_THE_MODES = Rule.working("separate-the-modes", "input", "gain");
    public static final Rule JOIN_THE_PORTS =
            Rule.working("join-the-ports", "input", "shares", "alone").worth(MINOR);
    public static final Rule SHARE_OUT_THE_GAIN = Rule.working("share-out-the-gain", "input");
    public static final Rule AUGMENT_THE_STATE = Rule.working("augment-the-state", "index", "direct");
    public static final Rule SPLIT_THE_GAIN = Rule.working("split-the-gain").worth(MINOR);
    public static final Rule WATCH_THE_TRACKING = Rule.remark("watch-the-tracking", "index");
    public static final Rule ERROR_OF_CURRENT_OBSERVER = Rule.working("error-of-current-observer", "index");
    public static final Rule PUT_THE_OUTPUT_FIRST =
            Rule.working("put-the-output-first", "estimated").worth(NONE);
    public static final Rule PARTITION_THE_STATE =
            Rule.working("partition-the-state", "index").worth(MINOR);
    public static final Rule WRITE_REDUCED_OBSERVER = Rule.remark("write-reduced-observer", "index");
    public static final Rule WATCH_THE_COMPENSATOR = Rule.remark("watch-the-compensator");
    public static final Rule WARN_METHOD_REPLACED = Rule.remark("warn-method-replaced", "inverted", "input");

    public static final Rule CHECK_PLACED_RESPONSE =
            Rule.check("check-placed-response", "integral", "measured", "direct");

    private DesignRules() {}
}
