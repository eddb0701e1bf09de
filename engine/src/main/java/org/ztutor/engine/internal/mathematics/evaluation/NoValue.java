package org.ztutor.engine.internal.mathematics.evaluation;

/** An expression is a label or an operation that has no value to compute. */
public final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoValue() {
        super(null, null, false, false);
    }
}
