package org.ztutor.engine.internal.contract;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of steps that stand only in a solution whose answers were asked for by name. */
public final class AskRules {
    public static final Rule STATE_THE_ANSWER = Rule.working("state-the-answer").worth(NONE);
    public static final Rule EVALUATE_SAMPLES = Rule.working("evaluate-samples").worth(MINOR);
    public static final Rule READ_WEIGHTS = Rule.working("read-weights").worth(MINOR);
    public static final Rule KEEP_OUTPUT_MATRICES =
            Rule.working("keep-output-matrices").worth(NONE);
    public static final Rule FIND_THE_POLES = Rule.working("find-the-poles", "matrix");
    public static final Rule FIND_THE_ZEROS = Rule.working("find-the-zeros");
    public static final Rule NATURAL_FREQUENCY = Rule.working("natural-frequency");
    public static final Rule STABLE_GAINS = Rule.working("stable-gains", "gain", "critical", "stable");
    public static final Rule CHOSEN_CONSTANTS =
            Rule.working("chosen-constants", "type", "fewer", "more", "several").worth(MAJOR);
    public static final Rule CHOSEN_ERRORS = Rule.working("chosen-errors", "infinite", "several");

    private AskRules() {}
}
