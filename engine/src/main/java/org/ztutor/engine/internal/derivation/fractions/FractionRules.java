package org.ztutor.engine.internal.derivation.fractions;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;

import org.ztutor.engine.step.Rule;

/** The rules of partial fractions. */
public final class FractionRules {
    public static final Rule SINGLE_FRACTION =
            Rule.working("single-fraction", "delays", "variable").worth(MINOR);
    public static final Rule MONIC_DENOMINATOR =
            Rule.working("monic-denominator", "variable").worth(MINOR);
    public static final Rule CANCEL_COMMON_FACTOR = Rule.working("cancel-common-factor", "factor", "tried");
    public static final Rule FACTOR_DENOMINATOR = Rule.working("factor-denominator");
    public static final Rule POLYNOMIAL_PART = Rule.working("polynomial-part");
    public static final Rule EXPANSION_FORM = Rule.working(
                    "expansion-form", "quadratic", "remainder", "repeated", "simple")
            .worth(MINOR);
    public static final Rule CONSTANTS_BY_LIMITS =
            Rule.working("constants-by-limits", "all", "variable").worth(MAJOR);
    public static final Rule RESIDUE_LIMIT =
            Rule.working("residue-limit", "factor", "multiplicity", "name", "order", "pole", "scaled", "variable");
    public static final Rule CONSTANTS_BY_MATCHING =
            Rule.working("constants-by-matching", "known", "variable").worth(MAJOR);
    public static final Rule CONSTANTS_BY_SUBSTITUTION =
            Rule.working("constants-by-substitution", "variable").worth(MAJOR);
    public static final Rule SUBSTITUTE_POLE = Rule.working("substitute-pole", "name", "value", "variable");
    public static final Rule SUBSTITUTE_VALUE = Rule.working("substitute-value", "value", "variable");

    public static final Rule RESIDUE_AT_POLE =
            Rule.working("residue-at-pole", "complex", "laplace", "order", "pole", "signed", "variable");

    private FractionRules() {}
}
