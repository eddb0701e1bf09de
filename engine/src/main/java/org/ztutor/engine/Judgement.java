package org.ztutor.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * What the {@link Judge} made of one typed answer. It holds nothing of the right answer.
 *
 * @param name the key that the answer was typed under
 * @param reading the answer as it was understood; empty if it is unreadable
 * @param finding the name under which the feedback is worded
 * @param facts what that wording may mention
 * @param recognised whether the finding is a known mistake that reproduces the typed answer
 * @param place the step of the worked solution at which that mistake is made, if there is one
 * @param column where an unreadable text went wrong, from 1, or 0
 * @param follows whether it is incorrect only because an earlier answer is: it is what that one leads to
 */
public record Judgement(
        String name,
        Expr label,
        Verdict verdict,
        List<Line> reading,
        String finding,
        Map<String, Fact> facts,
        boolean recognised,
        @Nullable Place place,
        int column,
        boolean follows) {
    public Judgement {
        reading = List.copyOf(reading);
        facts = Map.copyOf(facts);
    }

    /** A judgement that rests on no earlier answer. */
    public Judgement(
            String name,
            Expr label,
            Verdict verdict,
            List<Line> reading,
            String finding,
            Map<String, Fact> facts,
            boolean recognised,
            @Nullable Place place,
            int column) {
        this(name, label, verdict, reading, finding, facts, recognised, place, column, false);
    }

    /** Value and form are judged apart. */
    public enum Verdict {
        CORRECT,
        /** The value is right, but it is not written as the question asks. */
        WRONG_FORM,
        INCORRECT,
        UNREADABLE,
        /** A written answer, which is for a person to mark. */
        UNCHECKED;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A top-level step and its number, from 1. */
    public record Place(int number, Step step) {}

    /** The name of the recognised mistake. */
    public Optional<String> mistake() {
        return recognised ? Optional.of(finding) : Optional.empty();
    }

    /** The name of another mistake that gives the same answer. */
    public Optional<String> otherMistake() {
        return facts.get("also") instanceof Fact.Keyword other ? Optional.of(other.value()) : Optional.empty();
    }

    /** The same for a reader who has seen only so many steps: its feedback cites none of the others. */
    public Judgement citingUpTo(int stepsShown) {
        return place == null || place.number() <= stepsShown
                ? this
                : new Judgement(name, label, verdict, reading, finding, facts, recognised, null, column, follows);
    }
}
