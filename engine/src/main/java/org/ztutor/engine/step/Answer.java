package org.ztutor.engine.step;

import org.ztutor.engine.expr.Expr;

/**
 * A result.
 *
 * @param name its key in JSON and in answer files
 * @param label what stands before it on the page, such as x(n) or a word
 * @param asked whether the statement asks for it; the others are by-products that only programs read
 */
public record Answer(String name, Expr label, Value value, boolean asked) {
    public static Answer of(String name, Expr label, Value value) {
        return new Answer(name, label, value, true);
    }

    public static Answer of(String name, Expr label, Expr value) {
        return of(name, label, new Value.Formula(value));
    }

    /** The same result as a by-product. */
    public Answer aside() {
        return new Answer(name, label, value, false);
    }
}
