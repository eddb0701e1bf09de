package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.loops.CirclePoint;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.WPlane;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;

/**
 * A function of w as a gain, integrators, and factors that are 1 at w = 0. Each factor's angle then starts at 0 and has no
 * jump, so their sum is the phase that a Bode plot shows.
 *
 * @param integrators negative for zeros at w = 0
 * @param corners real factors of the first or second degree, with a negative power for poles
 */
record BodeForm(Scalar gain, int integrators, List<Corner> corners) {
    /** A factor 1 + pw + qw², and its power. */
    record Corner(Poly base, int power) {
        static Corner of(Scalar timeConstant, int power) {
            return new Corner(Poly.of(timeConstant, Rational.ONE), power);
        }

        Scalar at(Scalar nu) {
            return base.at(nu.times(Surd.J));
        }

        private Expr real(Expr nu) {
            return sum(ONE, term(base.coefficient(2).negate().toExpr(), Exprs.power(nu, 2)));
        }

        private Expr imaginary(Expr nu) {
            return term(base.coefficient(1).abs().toExpr(), nu);
        }

        private Expr size(Expr nu) {
            Expr height = Exprs.power(imaginary(nu), 2);
            return base.degree() == 1
                    ? sqrt(sum(ONE, height))
                    : base.coefficient(1).isZero() ? abs(real(nu)) : sqrt(sum(Exprs.power(real(nu), 2), height));
        }

        private Expr angle(Expr nu) {
            Expr one = base.degree() == 1
                    ? call(Expr.Function.ATAN, imaginary(nu))
                    : call(
                            Expr.Function.ARG,
                            base.coefficient(1).isZero()
                                    ? real(nu)
                                    : sum(real(nu), term(Expr.Constant.J, imaginary(nu))));
            return term(integer(isReversed() ? -power : power), one);
        }

        /** Whether its roots are in the right half-plane, which turns its angle the other way. */
        boolean isReversed() {
            return base.coefficient(1).signum() < 0;
        }

        private Expr toExpr() {
            List<Expr> terms = new ArrayList<>(base.terms(WPlane.W, 0));
            Collections.reverse(terms);
            return sum(terms);
        }
    }

    static BodeForm of(RationalFunction inW) {
        int above = inW.top().lowestPower();
        int below = inW.bottom().lowestPower();
        return new BodeForm(
                Decimals.of(inW.top().coefficient(above).over(inW.bottom().coefficient(below))),
                below - above,
                Stream.concat(corners(inW.numerator(), 1), corners(inW.denominator(), -1))
                        .toList());
    }

    private static Stream<Corner> corners(Factored product, int sign) {
        return Poles.of(product).distinct().stream()
                .filter(root -> !root.value().isZero())
                .map(root -> {
                    Poly factor = Poly.withRoot(root.value().approximate());
                    Poly real = root.value().isReal() ? factor : factor.times(factor.map(Scalar::conjugate));
                    return new Corner(
                            real.map(c -> Decimals.of(c.over(real.coefficient(0)))), sign * root.multiplicity());
                });
    }

    BodeForm times(Scalar factor, List<Corner> more) {
        return new BodeForm(
                Decimals.of(gain.times(factor)),
                integrators,
                Stream.concat(more.stream(), corners.stream()).toList());
    }

    Expr toExpr() {
        return ratio(gain.toExpr(), WPlane.W, Corner::toExpr);
    }

    private Expr ratio(Expr front, Expr variable, Function<Corner, Expr> written) {
        List<Expr> above = new ArrayList<>(List.of(front, Exprs.power(variable, Math.max(0, -integrators))));
        List<Expr> below = new ArrayList<>(List.of(Exprs.power(variable, Math.max(0, integrators))));
        corners.forEach(corner ->
                (corner.power() > 0 ? above : below).add(Exprs.power(written.apply(corner), Math.abs(corner.power()))));
        return fraction(term(above), term(below));
    }

    Expr sizeFormula() {
        return ratio(gain.abs().toExpr(), CirclePoint.NU, corner -> corner.size(CirclePoint.NU));
    }

    /** The magnitude as the product of its factors' sizes at this frequency. */
    Expr sizes(Scalar nu) {
        return ratio(gain.abs().toExpr(), nu.toExpr(), corner -> Decimals.size(corner.at(nu))
                .toExpr());
    }

    Expr phaseFormula() {
        return afterStart(corners.stream().map(corner -> corner.angle(CirclePoint.NU)));
    }

    /** The phase formula by another route, for the verifier. */
    Expr phaseMeaning(Expr nu) {
        return afterStart(corners.stream()
                .map(corner -> product(
                        integer(corner.power()),
                        call(
                                Expr.Function.ARG,
                                new Expr.At(corner.toExpr(), WPlane.W, product(Expr.Constant.J, nu))))));
    }

    /** The phase as the sum of its factors' angles at this frequency. */
    Expr angles(Scalar nu) {
        return afterStart(corners.stream().map(corner -> LoopFacts.sumOfAngles(List.of(angle(corner, nu)), List.of())));
    }

    private Expr afterStart(Stream<Expr> terms) {
        return sum(Stream.concat(
                        Stream.of(start())
                                .filter(start -> !start.isZero() || corners.isEmpty())
                                .map(start -> LoopFacts.sumOfAngles(List.of(start), List.of())),
                        terms)
                .toList());
    }

    private Scalar start() {
        return Scalar.of(-90L * integrators - (gain.signum() < 0 ? 180 : 0));
    }

    private static Scalar angle(Corner corner, Scalar nu) {
        return Decimals.angle(corner.at(nu)).times(corner.power());
    }

    /** In degrees, followed from low frequencies. */
    Scalar phase(Scalar nu) {
        return Decimals.of(corners.stream().map(corner -> angle(corner, nu)).reduce(start(), Scalar::plus));
    }
}
