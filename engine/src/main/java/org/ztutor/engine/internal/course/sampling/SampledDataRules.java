package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.step.Rule;

/** The rules of a plant behind a hold, and of the loop round it. */
public final class SampledDataRules {
    public static final Rule HOLD_FORMULA = Rule.working("hold-formula", "delayed", "hold", "plain");
    public static final Rule CHECK_SAMPLED_RESPONSE =
            Rule.check("check-sampled-response", "delayed", "function", "plain");
    public static final Rule DISCRETIZE_PLANT = Rule.working("discretize-plant", "hidden", "sensor");
    public static final Rule HOLD_FROM_TABLE = Rule.working("hold-from-table", "advance", "advanced", "delay", "terms");
    public static final Rule OPEN_LOOP = Rule.working("open-loop", "alone", "cancels");
    public static final Rule CLOSE_THE_LOOP = Rule.working("close-the-loop");
    public static final Rule CONNECT_IN_SERIES = Rule.working("connect-in-series");
    public static final Rule LOOP_POLES = Rule.working("loop-poles", "hidden", "location");
    public static final Rule LOOP_CHARACTERISTIC = Rule.working("loop-characteristic");

    private SampledDataRules() {}
}
