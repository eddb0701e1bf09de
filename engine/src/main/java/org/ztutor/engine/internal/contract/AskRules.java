package org.ztutor.engine.internal.contract;

import org.ztutor.engine.step.Rule;

/** The rules of steps that stand only in a solution whose answers were asked for by name. */
public final class AskRules {
    public static final Rule STATE_THE_ANSWER = Rule.working("state-the-answer");
    public static final Rule EVALUATE_SAMPLES = Rule.working("evaluate-samples");
    public static final Rule READ_WEIGHTS = Rule.working("read-weights");
    public static final Rule KEEP_OUTPUT_MATRICES = Rule.working("keep-output-matrices");
    public static final Rule FIND_THE_POLES = Rule.working("find-the-poles", "matrix");
    public static final Rule FIND_THE_ZEROS = Rule.working("find-the-zeros");
    public static final Rule NATURAL_FREQUENCY = Rule.working("natural-frequency");
    public static final Rule STABLE_GAINS = Rule.working("stable-gains", "gain", "critical", "stable");
    public static final Rule CHOSEN_CONSTANTS = Rule.working("chosen-constants", "type", "fewer", "more", "several");
    public static final Rule CHOSEN_ERRORS = Rule.working("chosen-errors", "infinite", "several");

    private AskRules() {}
}
