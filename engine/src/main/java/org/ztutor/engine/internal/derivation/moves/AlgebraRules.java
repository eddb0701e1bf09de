package org.ztutor.engine.internal.derivation.moves;

import static org.ztutor.engine.step.Step.Weight.MINOR;

import org.ztutor.engine.step.Rule;

/** The rules of everyday algebra. */
public final class AlgebraRules {
    public static final Rule COMPARE_WITH_CIRCLE =
            Rule.working("compare-with-circle").worth(MINOR);
    public static final Rule TRIAL_ROOT = Rule.working("trial-root", "factor", "root", "variable");
    public static final Rule SPLIT_INTO_FACTORS = Rule.working("split-into-factors");
    public static final Rule NUMERIC_ROOTS = Rule.working("numeric-roots", "exact");
    public static final Rule QUADRATIC_FORMULA = Rule.working("quadratic-formula", "quadratic", "roots");
    public static final Rule DIVISION_ROW = Rule.working("division-row", "number", "term", "unit");
    public static final Rule COEFFICIENT_MATCH = Rule.working("coefficient-match", "constant", "power");
    public static final Rule SOLVE_EQUATIONS = Rule.working("solve-equations", "eliminated", "known", "several");

    private AlgebraRules() {}
}
