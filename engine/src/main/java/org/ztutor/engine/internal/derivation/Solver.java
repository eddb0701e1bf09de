package org.ztutor.engine.internal.derivation;

import org.ztutor.engine.internal.derivation.givens.Givens;

/** Works one kind of problem. */
@FunctionalInterface
public interface Solver {
    Derivation solve(Givens givens);
}
