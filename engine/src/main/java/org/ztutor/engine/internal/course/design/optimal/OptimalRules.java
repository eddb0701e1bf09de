package org.ztutor.engine.internal.course.design.optimal;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of the optimal regulator and the Kalman filter. */
final class OptimalRules {
    static final Rule STEADY_RICCATI = Rule.working("steady-riccati", "input").worth(MINOR);
    static final Rule SCALAR_RICCATI = Rule.working("scalar-riccati", "input").worth(MAJOR);
    static final Rule CHOOSE_RICCATI_ROOT = Rule.working("choose-riccati-root", "input");
    static final Rule START_THE_ITERATION =
            Rule.working("start-the-iteration", "weight").worth(NONE);
    static final Rule ITERATE_RICCATI =
            Rule.working("iterate-riccati", "settled", "steps", "order").worth(MAJOR);
    static final Rule RICCATI_RECURSION =
            Rule.working("riccati-recursion", "input", "index", "horizon").worth(MINOR);
    static final Rule FIRST_RICCATI_STEP = Rule.working("first-riccati-step", "start", "first");
    static final Rule TABULATE_RICCATI =
            Rule.working("tabulate-riccati", "input", "order").worth(MAJOR);
    static final Rule OPTIMAL_GAIN = Rule.working("optimal-gain", "input").worth(MAJOR);
    static final Rule PREDICTOR_GAIN = Rule.working("predictor-gain");
    static final Rule OPTIMAL_POLES = Rule.working("optimal-poles", "steady", "stability");
    static final Rule LEAST_COST = Rule.working("least-cost");
    static final Rule CHECK_FILTER_POLES = Rule.check("check-filter-poles", "stability");
    static final Rule CHECK_RICCATI = Rule.check("check-riccati");

    static final Rule NOISE_IN_THE_STATE = Rule.working("noise-in-the-state").worth(MINOR);
    static final Rule CHECK_LAST_STEP = Rule.check("check-last-step", "input");

    private OptimalRules() {}
}
