package org.ztutor.engine.internal.models.signals;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Givens;

/** The letter k where it is a constant, so that the index of the problem must be n. */
public final class ConstantK {
    private static final Expr.Symbol K = Exprs.symbol("k");

    private ConstantK() {}

    /** Whether a given read so far holds it. */
    public static boolean isNoted(Givens givens) {
        return !givens.index(K).equals(K);
    }

    /** An expression in the index k, written in n. */
    public static Expr inN(Expr inK) {
        return Trees.substitute(inK, K.name(), Exprs.symbol("n"));
    }
}
