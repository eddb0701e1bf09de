package org.ztutor.engine.step;

import java.util.List;
import org.ztutor.engine.expr.Expr;

/** Something that a step's wording may mention or branch on. */
public sealed interface Fact {
    /** Inline mathematics. */
    record Formula(Expr value) implements Fact {}

    /** A whole number. */
    record Count(int value) implements Fact {}

    /** Yes or no. */
    record Flag(boolean value) implements Fact {}

    /** A keyword, such as a method or a verdict. */
    record Keyword(String value) implements Fact {}

    /** Several pieces of inline mathematics, such as the poles. */
    record Formulas(List<Expr> values) implements Fact {
        public Formulas {
            values = List.copyOf(values);
        }
    }
}
