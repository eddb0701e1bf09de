package org.ztutor.engine;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/**
 * How to ask for an answer. It tells nothing of the value, not even whether there is one.
 *
 * @param shape what the answer is when it exists
 * @param choices every word that could be the answer, if they are few; otherwise empty
 */
public record Prompt(Expr label, Shape shape, List<String> choices) {
    public Prompt {
        choices = List.copyOf(choices);
    }

    /** The sorts of answer. */
    public enum Shape {
        /** A number or a function, which may be rounded. */
        FORMULA,
        /** A whole number, which must be exact. */
        COUNT,
        SEQUENCE,
        /** The first values of a sequence. */
        SAMPLES,
        ORDERED,
        UNORDERED,
        MATRIX,
        RANGE,
        EQUATION,
        TRUTH,
        /** Stable, marginal or unstable. */
        VERDICT,
        /** Binary digits. */
        CODE,
        KEYWORD,
        /** The letters of options. */
        OPTION,
        /** Free text, which a person marks. */
        WRITTEN
    }

    /**
     * What an answer could be, for all that a student knows before the work.
     *
     * @param least the least number, which may be infinite
     * @param most the greatest
     */
    public record Domain(double least, double most, Lack lack) {
        public static final Domain ANY = new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Lack.NEVER);

        public boolean contains(double number) {
            return least <= number && number <= most;
        }
    }

    /** How an answer may fail to be a number. */
    public enum Lack {
        NEVER,
        /** It may not exist. */
        NONE,
        INFINITE,
        /** It may be infinite or not exist, and these are different answers. */
        EITHER,
        /** It may be infinite or not exist, and there is no need to tell which. */
        ALIKE
    }

    /**
     * What a quiz asks for, with what it takes to mark it fairly.
     *
     * @param standsFor the name of the answer in whose place it is asked
     * @param wrong what the known slips make of it, and the possible values next to it
     */
    public record Quizzed(Answer answer, String standsFor, Domain domain, List<Value> wrong) {}
}
