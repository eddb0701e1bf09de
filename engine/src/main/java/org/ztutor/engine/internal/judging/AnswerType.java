package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/**
 * How an answer is asked for, read and compared.
 *
 * @param shape what it is when it exists; null if the value shows that, and is a formula unless it is none
 * @param label what to ask for it by; null if its own label gives nothing away
 * @param property the adjective that may be typed in place of yes, or empty
 * @param words all that a keyword may be, or none if that is open
 */
public record AnswerType(
        Prompt.@Nullable Shape shape,
        Equivalence equivalence,
        @Nullable Expr label,
        Shorthand shorthand,
        String property,
        List<String> words) {
    public static final AnswerType PLAIN = of(Equivalence.BY_VALUE);
    public static final AnswerType COUNT = shaped(Prompt.Shape.COUNT);
    public static final AnswerType VERDICT = shaped(Prompt.Shape.VERDICT);
    public static final AnswerType CODE = shaped(Prompt.Shape.CODE);
    public static final AnswerType MATRIX = shaped(Prompt.Shape.MATRIX);
    public static final AnswerType INPUT_MATRIX = MATRIX.typedWith(Shorthand.COLUMN_AS_ROW, "");
    public static final AnswerType FEEDTHROUGH = MATRIX.typedWith(Shorthand.ZERO_OF_ANY_SIZE, "");
    public static final AnswerType SAMPLES = shaped(Prompt.Shape.SAMPLES).upTo(FirstSamples.OF_ANY_SEQUENCE);
    public static final AnswerType OPTION = shaped(Prompt.Shape.OPTION).upTo(WordedAnswers.CHOSEN);
    public static final AnswerType WRITTEN = shaped(Prompt.Shape.WRITTEN).upTo(WordedAnswers.WRITTEN);

    public static final AnswerType RADIUS_OF_CONVERGENCE = PLAIN.typedWith(Shorthand.REGION, "");
    public static final AnswerType BOUND = PLAIN.typedWith(Shorthand.EITHER_SIGN, "");

    /** An angle in degrees. */
    public static final AnswerType PHASE = of(new WholeTurns());

    public static final AnswerType LOWEST_TERMS = of(new LowestTerms());

    /** What may be typed in place of the plain value. */
    public enum Shorthand {
        NONE,
        /** A typed row is a column, even where the right matrix has one row. */
        COLUMN_AS_ROW,
        /** A single 0 is a matrix of zeros. */
        ZERO_OF_ANY_SIZE,
        /** A radius may be typed as the region outside it. */
        REGION,
        /** A bound may be typed with both signs. */
        EITHER_SIGN
    }

    public static AnswerType of(Equivalence equivalence) {
        return new AnswerType(null, equivalence, null, Shorthand.NONE, "", List.of());
    }

    public static AnswerType shaped(Prompt.Shape shape) {
        return new AnswerType(shape, Equivalence.BY_VALUE, null, Shorthand.NONE, "", List.of());
    }

    /** One of a few words. */
    public static AnswerType oneOf(String... words) {
        return new AnswerType(Prompt.Shape.KEYWORD, Equivalence.BY_VALUE, null, Shorthand.NONE, "", List.of(words));
    }

    /** Whether something has the property. */
    public static AnswerType truth(String property) {
        return shaped(Prompt.Shape.TRUTH).typedWith(Shorthand.NONE, property);
    }

    public AnswerType upTo(Equivalence other) {
        return new AnswerType(shape, other, label, shorthand, property, words);
    }

    public AnswerType labelled(Expr other) {
        return new AnswerType(shape, equivalence, other, shorthand, property, words);
    }

    private AnswerType typedWith(Shorthand allowed, String adjective) {
        return new AnswerType(shape, equivalence, label, allowed, adjective, words);
    }

    public Prompt prompt(Answer answer) {
        Prompt.Shape shown = shape == null ? shapeOf(answer.value()) : shape;
        return new Prompt(
                label == null ? Trees.shown(answer.label()) : label,
                shown,
                switch (shown) {
                    case TRUTH -> List.of("yes", "no");
                    case VERDICT ->
                        Stream.of(StabilityVerdict.values())
                                .map(StabilityVerdict::word)
                                .toList();
                    default -> words;
                });
    }

    private static Prompt.Shape shapeOf(Value value) {
        if (value instanceof Value.Sequence) {
            return Prompt.Shape.SEQUENCE;
        } else if (value instanceof Value.Ordered) {
            return Prompt.Shape.ORDERED;
        } else if (value instanceof Value.Unordered) {
            return Prompt.Shape.UNORDERED;
        } else if (value instanceof Value.Matrix) {
            return Prompt.Shape.MATRIX;
        } else if (value instanceof Value.Range || value instanceof Value.Inequalities) {
            return Prompt.Shape.RANGE;
        } else if (value instanceof Value.Equation) {
            return Prompt.Shape.EQUATION;
        } else if (value instanceof Value.Truth) {
            return Prompt.Shape.TRUTH;
        }
        return value instanceof Value.Formula || value.equals(Value.NONE) ? Prompt.Shape.FORMULA : Prompt.Shape.KEYWORD;
    }
}
