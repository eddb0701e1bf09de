package org.ztutor.engine.internal.syntax.parsing;

/**
 * A piece of an expression.
 *
 * @param at where it starts in the text as typed, from 0
 * @param spaced whether white space stands before it
 */
record Token(Type type, String text, int at, boolean spaced) {
    enum Type {
        NUMBER,
        NAME,
        FUNCTION,
        /** An operator or a bracket. */
        SIGN,
        END
    }

    boolean is(String sign) {
        return type == Type.SIGN && text.equals(sign);
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }
}
