package org.ztutor.engine.internal.mathematics.evaluation;

/** Matrices are added, multiplied or inverted whose sizes do not allow it. In a solver's own lines that is a fault. */
public final class UnfitSizes extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    UnfitSizes() {
        super("matrices of sizes that do not fit");
    }
}
