package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

/** Writes functions of z in powers of 1/z, in which a delay shows as a factor. */
final class Delays {
    private Delays() {}

    /** Divided by its highest power: z - 2 becomes 1 - 2/z. */
    static Expr of(Poly poly) {
        return poly.toExpr(Z, -poly.degree());
    }

    /** The same for each factor, so that a power of z leaves nothing. The gain is left out. */
    static Expr of(Factored product) {
        return term(product.factors().stream()
                .map(factor -> factor.base().equals(Poly.X) ? Exprs.ONE : power(of(factor.base()), factor.power()))
                .toList());
    }

    /** As a gain, a delay, and factors that start with 1. */
    static Expr of(RationalFunction function) {
        Factored above = function.numerator().monicFactors();
        Factored below = function.denominator().monicFactors();
        return fraction(
                term(above.gain().over(below.gain()).toExpr(), power(Z, above.degree() - below.degree()), of(above)),
                of(below));
    }

    /** Both sides multiplied out, ready for long division. */
    static Expr expanded(RationalFunction function) {
        RationalFunction monic = function.expanded();
        return fraction(monic.top().toExpr(Z, -monic.bottom().degree()), of(monic.bottom()));
    }

    /** One over a function, with its gain and its delay below the bar. */
    static Expr inverse(RationalFunction function) {
        RationalFunction monic = ClosedLoopModel.tidy(function);
        return over(
                of(monic.denominator()),
                term(monic.numerator().gain().toExpr(), power(Z, -Samples.lag(monic)), of(monic.numerator())));
    }
}
