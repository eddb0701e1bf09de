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
        return Answer.of("verdict", Exprs.word("verdict"), new Value.Keyword(word()));
    }

    public Line line() {
        return Line.condition(Exprs.word(word())).box();
    }
}
