package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.CircleResponse;
import org.ztutor.engine.internal.course.loops.Margin;
import org.ztutor.engine.internal.course.loops.WPlane;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The factor (1 + aw)/(1 + bw) of a controller, which leaves the gain at low frequencies as it is. */
record Stage(Letter a, Letter b) {
    static final Stage NONE = new Stage(Letter.of("a", Rational.ZERO), Letter.of("b", Rational.ZERO));

    boolean isNone() {
        return a.value().sameAs(b.value());
    }

    List<BodeForm.Corner> corners() {
        return isNone() ? List.of() : List.of(BodeForm.Corner.of(a.value(), 1), BodeForm.Corner.of(b.value(), -1));
    }

    /** The factor with these written for K, a and b. */
    static Expr written(Expr gain, Expr a, Expr b) {
        return over(term(gain, sum(ONE, term(a, WPlane.W))), sum(ONE, term(b, WPlane.W)));
    }

    Expr toExpr(Expr gain) {
        return isNone() ? gain : written(gain, a.number(), b.number());
    }

    /** (1 + cw)(z + 1) at w = scale (z - 1)/(z + 1). */
    static Poly cleared(Letter c, Scalar scale) {
        Scalar scaled = c.value().times(scale);
        return Poly.of(Rational.ONE.plus(scaled), Rational.ONE.minus(scaled)).map(Decimals::of);
    }

    RationalFunction inZ(Scalar scale) {
        if (isNone()) {
            return RationalFunction.ONE;
        }
        Poly above = cleared(a, scale);
        Poly below = cleared(b, scale);
        return new RationalFunction(
                Factored.of(above.monic().map(Decimals::of))
                        .times(Decimals.of(above.lead().over(below.lead()))),
                Factored.of(below.monic().map(Decimals::of)));
    }

    /** The phase margin of a loop with this in front. */
    Optional<Margin> marginOf(CircleResponse loop) {
        return Margin.phaseOf(before(loop));
    }

    CircleResponse before(CircleResponse loop) {
        return CircleResponse.timed(
                inZ(loop.scale()).times(loop.inZ()).lowestTerms().monic(),
                loop.scale().inverse().times(2));
    }
}
