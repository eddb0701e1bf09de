package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

/** How polynomials are written: in which variable, and whether in rising powers, as those in a delay are. */
public record Writing(Expr.Symbol variable, boolean rising) {
    public static Writing in(Expr.Symbol variable) {
        return new Writing(variable, false);
    }

    public Expr of(Poly poly) {
        return sum(poly.terms(variable, 0));
    }

    /** The sum of terms that are listed in falling powers. */
    public Expr sum(List<Expr> falling) {
        List<Expr> terms = new ArrayList<>(falling);
        if (rising) {
            Collections.reverse(terms);
        }
        return Exprs.sum(terms);
    }

    public Expr of(Factored product) {
        List<Expr> parts = new ArrayList<>(List.of(product.gain().toExpr()));
        product.factors().forEach(factor -> parts.add(Exprs.power(of(factor.base()), factor.power())));
        return Exprs.term(parts);
    }

    public Expr of(RationalFunction function) {
        return Exprs.fraction(of(function.numerator()), of(function.denominator()));
    }
}
