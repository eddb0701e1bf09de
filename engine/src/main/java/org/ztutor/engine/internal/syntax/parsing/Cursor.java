package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;
import org.ztutor.engine.InputException;

/** A place in the tokens of an expression. */
final class Cursor {
    private final List<Token> tokens;
    private int at;

    Cursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token next() {
        return tokens.get(at++);
    }

    /** The token that was taken last; at the start, the end. */
    Token previous() {
        return tokens.get(Math.floorMod(at - 1, tokens.size()));
    }

    Token peek() {
        return tokens.get(at);
    }

    Token ahead(int distance) {
        return tokens.get(Math.min(at + distance, tokens.size() - 1));
    }

    boolean take(String sign) {
        boolean found = peek().is(sign);
        at += found ? 1 : 0;
        return found;
    }
    /** The tokens within the bracket that opens here. */
    List<Token> inBrackets() {
        int end = at + 1;
        for (int open = 1; end < tokens.size() - 1; end++) {
            open += tokens.get(end).opens() ? 1 : tokens.get(end).closes() ? -1 : 0;
            if (open == 0) {
                break;
            }
        }
        return tokens.subList(at + 1, end);
    }

    InputException fault(String message) {
        return peek().fault(message);
    }
}
