package org.ztutor.engine.internal.derivation.verification;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Poly;

/**
 * A value that a printed label carries for the verifier alone. It stands behind a bar, which plain syntax cannot write, so
 * it stays out of a step's {@link Identities}.
 */
public final class Witness {
    private static final Expr.Symbol NOTHING = Exprs.symbol("");

    private static final Expr.Symbol ROOT = Exprs.symbol("'root");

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

    static boolean isHidden(Expr expr) {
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

    /** A table cell that is free to choose, such as a trial value. It is put to the test by the cells worked out from it. */
    public static Expr chosen(Expr value) {
        return Exprs.named(value, value);
    }

    /** An expression that has the value of {@code root} only if the polynomial vanishes there. */
    public static Expr ifRoot(Expr root, Poly polynomial) {
        if (root.equals(Exprs.ZERO)) {
            return new Expr.At(polynomial.toExpr(ROOT), ROOT, root);
        }
        List<Expr> terms = polynomial.withoutOrigin().terms(ROOT, 0);
        // Against the size of its terms, so that neither a large nor a small polynomial sways the test.
        Expr residual = Exprs.over(
                Exprs.sum(terms), Exprs.sum(terms.stream().map(Exprs::abs).toList()));
        return new Expr.At(Exprs.product(ROOT, Exprs.minus(Exprs.ONE, residual)), ROOT, root);
    }

    /** Marks a side of a line as that of a condition on the variable. */
    static Expr about(Expr side, Expr.Symbol variable) {
        return Exprs.named(side, new Expr.At(side, NOTHING, variable));
    }

    static Optional<Expr.Symbol> subject(Expr side) {
        return is(side) && ((Expr.At) ((Expr.Named) side).value()).value() instanceof Expr.Symbol variable
                ? Optional.of(variable)
                : Optional.empty();
    }
}
