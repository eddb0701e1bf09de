package org.ztutor.engine.internal.mathematics.algebra;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** A polynomial of degree 1 or more, to a positive power. */
public record Factor(Poly base, int power) {
    public Poly expand() {
        return base.pow(power);
    }

    public Expr toExpr(Expr variable) {
        return Exprs.power(base.toExpr(variable), power);
    }
}
