package org.ztutor.engine.internal.course.design.optimal;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of the optimal regulator and the Kalman filter. */
public final class OptimalRules {
    public static final Rule STEADY_RICCATI =
            Rule.working("steady-riccati", "input").worth(MINOR);
    public static final Rule SCALAR_RICCATI =
            Rule.working("scalar-riccati", "input").worth(MAJOR);
    public static final Rule CHOOSE_RICCATI_ROOT = Rule.working("choose-riccati-root", "input");
    public static final Rule START_THE_ITERATION =
            Rule.working("start-the-iteration", "weight").worth(NONE);
    public static final Rule ITERATE_RICCATI =
            Rule.working("iterate-riccati", "settled", "steps", "order").worth(MAJOR);
    public static final Rule RICCATI_RECURSION =
            Rule.working("riccati-recursion", "input", "index", "horizon").worth(MINOR);
    public static final Rule FIRST_RICCATI_STEP = Rule.working("first-riccati-step", "start", "first");
    public static final Rule TABULATE_RICCATI =
            Rule.working("tabulate-riccati", "input", "order").worth(MAJOR);
    public static final Rule OPTIMAL_GAIN =
            Rule.working("optimal-gain", "input").worth(MAJOR);
    public static final Rule PREDICTOR_GAIN = Rule.working("predictor-gain");
    public static final Rule OPTIMAL_POLES = Rule.working("optimal-poles", "steady", "stability");
    public static final Rule LEAST_COST = Rule.working("least-cost");
    public static final Rule CHECK_FILTER_POLES = Rule.check("check-filter-poles", "stability");
    public static final Rule CHECK_RICCATI = Rule.check("check-riccati");

    public static final Rule NOISE_IN_THE_STATE =
            Rule.working("noise-in-the-state").worth(MINOR);
    public static final Rule CHECK_LAST_STEP = Rule.check("check-last-step", "input");

    private OptimalRules() {}
}
