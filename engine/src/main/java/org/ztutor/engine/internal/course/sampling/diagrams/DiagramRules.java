package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;

import org.ztutor.engine.step.Rule;

/** The rules of solving a diagram by starring. */
final class DiagramRules {
    static final Rule WRITE_EQUATIONS = Rule.working("write-diagram-equations", "digital", "samplers");
    static final Rule STAR_EQUATIONS = Rule.working("star-the-equations").worth(MAJOR);
    static final Rule SOLVE_STARRED = Rule.working("solve-starred-equations", "closed", "several", "signal")
            .worth(MAJOR);
    static final Rule DIVIDE_BY_INPUT = Rule.working("divide-by-the-input").worth(MINOR);
    static final Rule NO_TRANSFER_FUNCTION = Rule.working("no-pulse-transfer-function", "groups");
    static final Rule TRANSFORM_GROUP = Rule.working("transform-blocks", "blocks", "group", "held", "shift");
    static final Rule TRANSFORM_INPUT = Rule.working("transform-diagram-input", "group");
    static final Rule PUT_IN_VALUES = Rule.working("put-in-the-blocks", "closed");
    static final Rule MULTIPLY_BY_INPUT = Rule.working("multiply-by-the-input").worth(MINOR);
    static final Rule WARN_SAMPLER_ADDED = Rule.remark("warn-sampler-added", "block");

    private DiagramRules() {}
}
