package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of design by pole placement. */
final class DesignRules {
    static final Rule DESIGN_IS_POSSIBLE = Rule.working("design-is-possible", "input", "property", "symbolic", "index")
            .worth(MINOR);
    static final Rule OPEN_LOOP_POLYNOMIAL = Rule.working("open-loop-polynomial", "state", "form");
    static final Rule DESIRED_POLYNOMIAL =
            Rule.working("desired-polynomial", "complex", "deadbeat", "order", "unstable");
    static final Rule ALREADY_CONTROLLABLE_FORM = Rule.working(
                    "already-controllable-form", "input", "state", "port", "matrix")
            .worth(NONE);
    static final Rule TRANSFORMATION_MATRIX = Rule.working("transformation-matrix", "input", "matrix");
    static final Rule GAIN_BY_TRANSFORMATION =
            Rule.working("gain-by-transformation", "input", "companion").worth(MAJOR);
    static final Rule CLOSED_LOOP_IN_UNKNOWNS = Rule.working(
                    "closed-loop-in-unknowns", "closed", "gain", "input", "property")
            .worth(MINOR);
    static final Rule MATCH_POLYNOMIALS =
            Rule.working("match-polynomials", "cancelled").worth(MAJOR);
    static final Rule POLYNOMIAL_OF_MATRIX = Rule.working("polynomial-of-matrix", "state", "constant", "polynomial");
    static final Rule ACKERMANN_FORMULA =
            Rule.working("ackermann-formula", "input", "property").worth(MAJOR);
    static final Rule CHECK_PLACED_POLES =
            Rule.check("check-placed-poles", "closed", "plain", "order", "input", "property");
    static final Rule SEPARATION_PRINCIPLE =
            Rule.working("separation-principle", "direct", "index").worth(NONE);
    static final Rule DESIGN_GAIN =
            Rule.working("design-gain", "input", "property").worth(MAJOR);
    static final Rule CONTROLLER_MATRIX = Rule.working("controller-matrix", "index");
    static final Rule CONTROLLER_TRANSFER_FUNCTION =
            Rule.working("controller-transfer-function").worth(MAJOR);
    static final Rule CHECK_COMPENSATED_LOOP = Rule.check("check-compensated-loop");

    static final Rule PLACE_ONE_POLE = Rule.working("place-one-pole", "input").worth(MAJOR);
    static final Rule TEST_THE_PAIR = Rule.working(
                    "test-the-pair", "input", "property", "state", "port", "symbolic", "full")
            .worth(MINOR);
    static final Rule KEEP_THE_FIXED_MODES =
            Rule.working("keep-the-fixed-modes", "factor", "count", "left", "modes", "free");
    static final Rule CHOOSE_CLOSED_LOOP = Rule.working("choose-closed-loop", "input", "closed", "complex");
    static final Rule SOLVE_FOR_THE_GAIN =
            Rule.working("solve-for-the-gain", "closed").worth(MAJOR);
    static final Rule SEPARATE_THE_MODES = Rule.working("separate-the-modes", "input", "gain");
    static final Rule JOIN_THE_PORTS =
            Rule.working("join-the-ports", "input", "shares", "alone").worth(MINOR);
    static final Rule SHARE_OUT_THE_GAIN = Rule.working("share-out-the-gain", "input");
    static final Rule AUGMENT_THE_STATE = Rule.working("augment-the-state", "index", "direct");
    static final Rule SPLIT_THE_GAIN = Rule.working("split-the-gain").worth(MINOR);
    static final Rule WATCH_THE_TRACKING = Rule.remark("watch-the-tracking", "index");
    static final Rule ERROR_OF_CURRENT_OBSERVER = Rule.working("error-of-current-observer", "index");
    static final Rule PUT_THE_OUTPUT_FIRST =
            Rule.working("put-the-output-first", "estimated").worth(NONE);
    static final Rule PARTITION_THE_STATE =
            Rule.working("partition-the-state", "index").worth(MINOR);
    static final Rule WRITE_REDUCED_OBSERVER = Rule.remark("write-reduced-observer", "index");
    static final Rule WATCH_THE_COMPENSATOR = Rule.remark("watch-the-compensator");
    static final Rule WARN_METHOD_REPLACED = Rule.remark("warn-method-replaced", "inverted", "input");

    static final Rule CHECK_PLACED_RESPONSE = Rule.check("check-placed-response", "integral", "measured", "direct");

    private DesignRules() {}
}
