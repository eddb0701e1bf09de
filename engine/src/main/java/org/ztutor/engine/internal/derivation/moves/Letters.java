package org.ztutor.engine.internal.derivation.moves;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** The letters that mean the same throughout the course. */
public final class Letters {
    public static final Expr.Symbol Z = Exprs.symbol("z");
    public static final Expr.Symbol S = Exprs.symbol("s");
    public static final Expr.Symbol TIME = Exprs.symbol("t");
    public static final Expr.Symbol PERIOD = Exprs.symbol("T");

    private Letters() {}
}
