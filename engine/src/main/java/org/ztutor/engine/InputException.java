package org.ztutor.engine;

/** The user's input cannot be read or solved. The message gives the cause and what to try. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final int line;
    private final int column;

    public InputException(String message) {
        this(message, "", 0, 0);
    }

    public InputException(String message, String key, int line, int column) {
        super(message);
        this.key = key;
        this.line = line;
        this.column = column;
    }

    /** The given at fault, or empty. */
    public String key() {
        return key;
    }

    /** The line of the file, or 0. */
    public int line() {
        return line;
    }

    /** The position within the given's text, from 1, or 0. */
    public int column() {
        return column;
    }

    /** The same fault with its place filled in, where it had none. */
    public InputException at(String newKey, int newLine) {
        return new InputException(
                String.valueOf(getMessage()), key.isEmpty() ? newKey : key, line == 0 ? newLine : line, column);
    }
}
