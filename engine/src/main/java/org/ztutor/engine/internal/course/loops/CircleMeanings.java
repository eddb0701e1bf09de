package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Collections;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** What L and W stand for in the working round the unit circle, and what the cells of Nyquist's tables must equal. */
public record CircleMeanings(CircleResponse response) {
    private static final Expr HALF_TURN = LoopFacts.degrees(Scalar.of(180));

    public Meanings labels() {
        return Meanings.NONE
                .function("L", Z, response.inZ().toExpr(Z))
                .function("W", WPlane.W, response.inW().toExpr(WPlane.W));
    }

    /** W(jν), which keeps its digits where the poles in z crowd round 1. */
    public Expr onAxis(Expr nu) {
        return new Expr.At(response.inW().toExpr(WPlane.W), WPlane.W, product(Expr.Constant.J, nu));
    }

    public Expr valueAt(CirclePoint point) {
        return point.isBetween()
                ? onAxis(point.nuExpr())
                : LoopMeanings.at(response.inZ(), point.z().toExpr());
    }

    /** Halfway between two points, where the scale is 1. */
    Expr valueBetween(CirclePoint from, CirclePoint to) {
        Expr halfAngle = over(sum(from.angle().toExpr(), to.angle().toExpr()), integer(4));
        return onAxis(call(Expr.Function.TAN, halfAngle));
    }

    private static Expr angle(Expr nu) {
        return product(integer(2), call(Expr.Function.ATAN, nu));
    }

    /** For the cells ν, θ and L. */
    List<Expr> crossing(CirclePoint point, List<Expr> row) {
        Expr nu = row.get(1).equals(HALF_TURN)
                ? Expr.Constant.INFINITY
                : call(Expr.Function.TAN, over(row.get(1), integer(2)));
        return List.of(nu, angle(row.get(0)), valueAt(point));
    }

    /** For the cells θ, Re L and Im L. The angle is a choice, and is right if the loop has that value there. */
    List<Expr> sample(List<Expr> row) {
        Expr value = LoopMeanings.at(response.inZ(), LoopMeanings.onCircle(row.get(0)));
        Expr miss = minus(sum(row.get(1), product(Expr.Constant.J, row.get(2))), value);
        return List.of(
                sum(row.get(0), over(miss, sum(Exprs.ONE, abs(value)))),
                call(Expr.Function.RE, value),
                call(Expr.Function.IM, value));
    }

    /** For the cells p, m, c and the two ends of the arc. */
    List<Expr> detour(Encirclements.Arc arc, List<Expr> row) {
        Poly below = response.inZ().bottom();
        Poly rest = below.over(Poly.withRoot(arc.at().z()).pow(arc.order()));
        Expr along = negate(product(Expr.Constant.J, row.get(0)));
        return List.of(
                LoopMeanings.root(below, row.get(0), arc.order()),
                over(minus(row.get(3), row.get(4)), HALF_TURN),
                LoopMeanings.at(new RationalFunction(response.inZ().numerator(), Factored.of(rest)), row.get(0)),
                call(Expr.Function.ARG, over(row.get(2), product(Collections.nCopies(arc.order(), along)))),
                minus(row.get(3), product(row.get(1), HALF_TURN)));
    }

    /** For the cells θ, L, direction and count, at a finite crossing. */
    List<Expr> passage(Encirclements turns, CirclePoint point, List<Expr> row) {
        int cut = turns.cuts().indexOf(point);
        Expr count = minus(
                point.isEnd() ? Exprs.ZERO : side(turns, cut), point.isStart() ? Exprs.ZERO : side(turns, cut - 1));
        String direction = row.get(3).equals(Exprs.ZERO)
                ? "touches-only"
                : row.get(3) instanceof Expr.Negation ? "downwards" : "upwards";
        return List.of(angle(point.nuExpr()), valueAt(point), word(direction), count);
    }

    private Expr side(Encirclements turns, int stretch) {
        Expr height = call(
                Expr.Function.IM,
                valueBetween(turns.cuts().get(stretch), turns.cuts().get(stretch + 1)));
        return response.isAlwaysReal() ? Exprs.ONE : over(height, abs(height));
    }

    /** The same on an arc, which crosses at each odd multiple of 180° between its ends. */
    List<Expr> onArc(Encirclements turns, Encirclements.Arc arc) {
        Scalar last = arc.start().minus(Scalar.of(180L * arc.order()));
        Scalar count = turnsPast(arc.start(), turns.before(arc.at())).minus(turnsPast(last, turns.after(arc.at())));
        return List.of(
                angle(arc.at().nuExpr()),
                LoopMeanings.sizeAt(response.inZ(), arc.at().z().toExpr()),
                word("on-the-arc"),
                count.times(arc.at().isBetween() ? 2 : 1).toExpr());
    }

    /** A direction along the real axis is taken a little to the side on which the curve runs. */
    private static Scalar turnsPast(Scalar degrees, int side) {
        Scalar turns = degrees.minus(Scalar.of(180)).over(Scalar.of(360));
        Scalar whole = Functions.floor(turns);
        return side > 0 && whole.sameAs(turns) ? whole.minus(Rational.ONE) : whole;
    }
}
