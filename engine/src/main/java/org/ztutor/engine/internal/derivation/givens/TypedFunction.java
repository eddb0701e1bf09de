package org.ztutor.engine.internal.derivation.givens;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Line;

/**
 * A rational function among the givens.
 *
 * @param letter its name: the user's, if a left-hand side was kept
 * @param shown its shape as it was typed, with a given T put in
 */
public record TypedFunction(String letter, Expr.Symbol variable, Expr shown, RationalFunction value) {
    /** Its name with its variable, such as G(z). */
    public Expr label() {
        return Exprs.apply(letter, variable);
    }

    /** Its label, carrying its value. */
    public Expr named() {
        return Exprs.named(label(), shown);
    }

    public Line line() {
        return Line.equal(named(), shown);
    }
}
