package org.ztutor.engine.internal.derivation.moves;

import java.util.Locale;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/** Whether free motion dies away, stays bounded, or grows. */
public enum StabilityVerdict {
    STABLE,
    MARGINAL,
    UNSTABLE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Answer answer() {
        return labelled("verdict");
    }

    /** The same answer, said of a closed loop. */
    public Answer answerOfLoop() {
        return labelled("loop-verdict");
    }

    /** The same answer, said beside a transfer function that is stable because the other roots cancel. */
    public Answer answerInternally() {
        return labelled("hidden-verdict");
    }

    private Answer labelled(String label) {
        return Answer.of("verdict", Exprs.word(label), new Value.Keyword(word()));
    }

    public Line line() {
        return Line.condition(Exprs.word(word())).box();
    }
}
