package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;

import org.ztutor.engine.step.Rule;

/** The rules of PID, direct and polynomial design. */
final class AlgebraicRules {
    static final Rule CONTROL_LAW = Rule.working("control-law", "index", "degree", "feedforward", "incremental");

    static final Rule GAINS_FROM_TIMES = Rule.working("pid-gains-from-times").worth(MINOR);
    static final Rule PID_TERMS = Rule.working("pid-terms", "integral", "derivative");
    static final Rule PID_FRACTION =
            Rule.working("pid-one-fraction", "denominator").worth(MAJOR);
    static final Rule ULTIMATE_GAIN = Rule.working("ultimate-gain", "first").worth(MAJOR);
    static final Rule ULTIMATE_PERIOD = Rule.working("ultimate-period", "alternates");
    static final Rule ZIEGLER_NICHOLS = Rule.working("ziegler-nichols", "form").worth(MAJOR);
    static final Rule CHECK_PID = Rule.check("check-pid-terms");

    static final Rule FACTOR_PLANT =
            Rule.working("factor-the-plant", "delays", "common").worth(MINOR);
    static final Rule CAUSALITY =
            Rule.working("causality-constraint", "delay", "given", "added").worth(MINOR);
    static final Rule STABILITY = Rule.working("stability-constraint", "zeros", "poles", "smooth");
    static final Rule ACCURACY = Rule.working("accuracy-constraint", "ramp", "covered");
    static final Rule SHORTEST_LOOP =
            Rule.working("shortest-loop", "degree", "solved", "unknowns").worth(MAJOR);
    static final Rule UNIT_GAIN = Rule.working("deadbeat-unit-gain");
    static final Rule MATCH_DELAYS = Rule.working("deadbeat-match").worth(MAJOR);
    static final Rule DAHLIN_MODEL = Rule.working("dahlin-model").worth(MAJOR);
    static final Rule KEEP_ZEROS = Rule.working("keep-the-zeros");
    static final Rule MODEL_STABILITY = Rule.working("model-stability", "zeros", "poles");
    static final Rule MODEL_ACCURACY = Rule.working("model-accuracy", "ramp", "follows");
    static final Rule SOLVE_FOR_CONTROLLER =
            Rule.working("solve-for-controller", "unstable").worth(MAJOR);
    static final Rule OUTPUT_SAMPLES = Rule.working("designed-output");
    static final Rule CONTROL_SAMPLES = Rule.working("designed-control", "settles");
    static final Rule RINGING = Rule.remark("ringing-pole", "poles", "stable", "method", "held");
    static final Rule WARN_ROUNDED_MODEL = Rule.remark("warn-rounded-model", "gain");
    static final Rule WARN_RAMP_RIPPLE = Rule.remark("warn-ramp-ripple");

    static final Rule PLANT_POLYNOMIALS =
            Rule.working("plant-polynomials", "order").worth(MINOR);
    static final Rule WANTED_POLYNOMIAL = Rule.working("wanted-loop-polynomial", "observer", "deadbeat");
    static final Rule CHOOSE_DEGREES =
            Rule.working("diophantine-degrees", "order", "integral", "monic").worth(MINOR);
    static final Rule DIOPHANTINE =
            Rule.working("diophantine-equation", "integral").worth(MAJOR);
    static final Rule MAKE_MONIC = Rule.working("make-r-monic", "lead").worth(MINOR);
    static final Rule FEEDFORWARD = Rule.working("feedforward-polynomial", "observer", "scaled");
    static final Rule CHECK_DIOPHANTINE = Rule.check("check-diophantine");
    static final Rule WARN_UNSTABLE_WISH = Rule.remark("warn-unstable-wish");

    private AlgebraicRules() {}
}
