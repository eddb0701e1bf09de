package org.ztutor.engine.internal.course.design;

import org.ztutor.engine.step.Rule;

/** The rules of design by pole placement. */
public final class DesignRules {
    public static final Rule DESIGN_IS_POSSIBLE =
            Rule.working("design-is-possible", "input", "property", "symbolic", "index");
    public static final Rule OPEN_LOOP_POLYNOMIAL = Rule.working("open-loop-polynomial", "form");
    public static final Rule DESIRED_POLYNOMIAL =
            Rule.working("desired-polynomial", "complex", "deadbeat", "order", "unstable");
    public static final Rule ALREADY_CONTROLLABLE_FORM = Rule.working("already-controllable-form", "matrix");
    public static final Rule TRANSFORMATION_MATRIX = Rule.working("transformation-matrix", "matrix");
    public static final Rule GAIN_BY_TRANSFORMATION = Rule.working("gain-by-transformation", "companion");
    public static final Rule CLOSED_LOOP_IN_UNKNOWNS = Rule.working("closed-loop-in-unknowns", "input", "property");
    public static final Rule MATCH_POLYNOMIALS = Rule.working("match-polynomials");
    public static final Rule POLYNOMIAL_OF_MATRIX = Rule.working("polynomial-of-matrix", "constant", "polynomial");
    public static final Rule ACKERMANN_FORMULA = Rule.working("ackermann-formula", "input", "property");
    public static final Rule CHECK_PLACED_POLES = Rule.check("check-placed-poles", "input", "property");
    public static final Rule SEPARATION_PRINCIPLE = Rule.working("separation-principle", "direct", "index");
    public static final Rule DESIGN_GAIN = Rule.working("design-gain", "input", "property");
    public static final Rule CONTROLLER_MATRIX = Rule.working("controller-matrix", "index");
    public static final Rule CONTROLLER_TRANSFER_FUNCTION = Rule.working("controller-transfer-function");
    public static final Rule CHECK_COMPENSATED_LOOP = Rule.check("check-compensated-loop");

    private DesignRules() {}
}
