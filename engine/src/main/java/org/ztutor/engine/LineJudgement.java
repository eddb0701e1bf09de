package org.ztutor.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * What the {@link Judge} made of one line of a student's own working. It holds nothing that the student did not write.
 *
 * @param reading its claims as they were understood; empty for words, and for what could not be read
 * @param finding the name under which the feedback is worded
 * @param facts what that wording may mention
 * @param hint for the first wrong line, where one can be had
 */
public record LineJudgement(
        String typed,
        Verdict verdict,
        List<Line> reading,
        String finding,
        Map<String, Fact> facts,
        @Nullable Hint hint) {
    public LineJudgement {
        reading = List.copyOf(reading);
        facts = Map.copyOf(facts);
    }

    /** The main step of the worked solution whose hint may help, and its number from 1. */
    public record Hint(int number, Step step) {}

    /** From the least to the most telling. */
    public enum Verdict {
        /** It is words, or could not be judged. */
        UNCHECKED,
        /** It is true of the problem within rounding, by whatever route, or it brings in the student's own letters. */
        RIGHT,
        /** It is false only because an earlier line is. */
        FOLLOWS,
        /** It is false, and does not follow from the lines above. */
        WRONG;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
