package org.ztutor.engine;

/** A derivation failed its own verification. This is a fault in ztutor, and the solution is withheld. */
public final class SelfCheckException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SelfCheckException(String message) {
        super(message);
    }
}
