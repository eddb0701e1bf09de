package org.ztutor.bank;

import org.ztutor.engine.InputException;

/**
 * Where something stands in a user's file.
 *
 * @param line from 1, or 0 for the file as a whole
 */
public record Place(String file, int line) {
    /** A refusal whose message starts with this place. */
    public InputException fault(String cause) {
        return new InputException(this + ": " + cause, "", line, 0);
    }

    /** The same refusal with the file in its message, at its own line if it knows one. */
    public InputException locate(InputException refusal) {
        return new Place(file, refusal.line() == 0 ? line : refusal.line()).fault(String.valueOf(refusal.getMessage()));
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ", line " + line;
    }
}
