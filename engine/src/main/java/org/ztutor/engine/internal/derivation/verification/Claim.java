package org.ztutor.engine.internal.derivation.verification;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Relation;

/** A relation that can be evaluated. */
record Claim(Expr left, Relation relation, Expr right) {
    static Claim equal(Expr left, Expr right) {
        return new Claim(left, Relation.EQUAL, right);
    }

    /** Whether it only gives a value its name, and so cannot fail. */
    boolean isNaming() {
        return relation == Relation.EQUAL
                && (left instanceof Expr.Named || right instanceof Expr.Named)
                && Witness.core(left).equals(Witness.core(right));
    }

    @Override
    public String toString() {
        Printer printer = Printer.text(new Notation(false, 8), key -> key);
        return printer.print(Trees.shown(left)) + " (" + printer.print(Witness.core(left)) + ") is " + relation + " "
                + printer.print(Witness.core(right));
    }
}
