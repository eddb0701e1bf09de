package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;

/** Puts printed roots to the test: multiplied together, their factors must give the polynomial. */
final class PrintedRoots {
    /** Each root is tested at this multiple of itself, so that a small one counts as much as a large one. */
    private static final Expr AWAY = Rational.of(1009, 467).toExpr();

    private PrintedRoots() {}

    /**
     * For each printed root or pair, a value that equals it only if the list is right and complete.
     *
     * @param printed every root as often as it occurs, with a conjugate pair as a ± jb
     */
    static List<Expr> meanings(Factored polynomial, Expr.Symbol variable, List<Expr> printed) {
        Expr whole = polynomial.toExpr(variable);
        List<Expr> factors =
                new ArrayList<>(List.of(polynomial.monicFactors().gain().toExpr()));
        printed.forEach(item -> values(item).forEach(root -> factors.add(Exprs.minus(variable, root))));
        Expr ratio = Exprs.over(whole, Exprs.product(factors));
        return printed.stream()
                .map(item -> values(item).get(0))
                .map(root -> root.equals(Exprs.ZERO)
                        ? Trees.substitute(whole, variable.name(), root)
                        : Exprs.product(root, Trees.substitute(ratio, variable.name(), Exprs.product(AWAY, root))))
                .toList();
    }

    /** A side with a ± in it, standing for both of its values. */
    static Expr both(Expr side) {
        return Witness.of(side, Exprs.list(values(side)));
    }

    /** A pair such as ±j2, which has no value as it is printed, standing for its upper one. */
    static Expr upper(Expr item) {
        return item instanceof Expr.PlusMinus pair && pair.centre().equals(Exprs.BLANK)
                ? Witness.of(item, pair.offset())
                : item;
    }

    private static List<Expr> values(Expr item) {
        return Trees.any(item, Expr.PlusMinus.class::isInstance)
                ? List.of(signed(item, UnaryOperator.identity()), signed(item, Exprs::negate))
                : List.of(item);
    }

    private static Expr signed(Expr expr, UnaryOperator<Expr> sign) {
        if (expr instanceof Expr.PlusMinus pair) {
            Expr offset = sign.apply(pair.offset());
            return pair.centre().equals(Exprs.BLANK) ? offset : Exprs.sum(pair.centre(), offset);
        }
        return Trees.mapChildren(expr, child -> signed(child, sign));
    }
}
