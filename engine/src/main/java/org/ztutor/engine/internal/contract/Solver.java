package org.ztutor.engine.internal.contract;

import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;

/** Works one kind of problem. */
@FunctionalInterface
public interface Solver {
    Derivation solve(Givens givens);
}
