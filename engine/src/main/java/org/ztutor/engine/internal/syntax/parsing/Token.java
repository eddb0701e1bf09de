package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.PlainSyntax;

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
        /** Where a template will put a value; the text is the character that stands for it. */
        SLOT,
        /** An operator or a bracket. */
        SIGN,
        END
    }

    static String spelling(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    /** Whether a text is a single one of these characters. */
    static boolean isAmong(String text, String characters) {
        return text.length() == 1 && characters.contains(text);
    }

    boolean is(String sign) {
        return type == Type.SIGN && text.equals(sign);
    }

    boolean isWhole() {
        return type == Type.NUMBER && text.chars().allMatch(Character::isDigit);
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    boolean names(String name) {
        return type == Type.NAME && text.equals(name);
    }

    Token renamed(String name) {
        return new Token(type, name, at, spaced);
    }

    InputException fault(String message) {
        return new InputException(message, "", 0, at + 1);
    }

    InputException ambiguous(Expr first, Expr second) {
        return fault("this is ambiguous: it may mean " + PlainSyntax.of(first, Notation.DECIMALS) + " or "
                + PlainSyntax.of(second, Notation.DECIMALS) + "; add brackets or * to say which");
    }
}
