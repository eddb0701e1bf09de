package org.ztutor.engine.internal.derivation.verification;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/**
 * A value that a printed label carries for the verifier alone. It stands behind a bar, which plain syntax cannot write, so
 * it stays out of a step's {@link Identities}.
 */
public final class Witness {
    private static final Expr.Symbol NOTHING = Exprs.symbol("");

    private Witness() {}

    /** Prints as {@code printed}. In a line it evaluates as {@code value}; in a table the two must be equal. */
    public static Expr of(Expr printed, Expr value) {
        return Exprs.named(printed, new Expr.At(value, NOTHING, Exprs.ZERO));
    }

    /** A label for which a line must hold at each of several values, such as z at the roots. */
    public static Expr eachOf(Expr printed, List<Expr> values) {
        return of(printed, new Expr.Tuple(values, Expr.Brackets.CURLY));
    }

    static boolean is(Expr expr) {
        return expr instanceof Expr.Named named && isHidden(named.value());
    }

    private static boolean isHidden(Expr expr) {
        return expr instanceof Expr.At at && at.variable().equals(NOTHING);
    }

    /** The expression with every label replaced by its value. */
    static Expr core(Expr expr) {
        if (expr instanceof Expr.Named named) {
            return core(named.value());
        }
        return isHidden(expr) ? core(((Expr.At) expr).body()) : Trees.mapChildren(expr, Witness::core);
    }

    static boolean isChoice(Expr expr) {
        return expr instanceof Expr.Tuple tuple && tuple.brackets() == Expr.Brackets.CURLY;
    }
}
