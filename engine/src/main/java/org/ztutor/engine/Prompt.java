package org.ztutor.engine;

import java.util.List;
import org.ztutor.engine.expr.Expr;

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
}
