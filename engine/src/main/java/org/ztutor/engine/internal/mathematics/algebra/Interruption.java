package org.ztutor.engine.internal.mathematics.algebra;

import java.util.concurrent.CancellationException;

/** Lets a caller with a time limit stop a long calculation by interrupting its thread. */
public final class Interruption {
    private Interruption() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the calculation was interrupted");
        }
    }
}
