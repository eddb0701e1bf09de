package org.ztutor.engine.internal.solve;

/** Works one kind of problem. */
@FunctionalInterface
public interface Solver {
    Derivation solve(Givens givens);
}
