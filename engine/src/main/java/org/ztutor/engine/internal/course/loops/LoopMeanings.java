package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Block;

/** Ways to put the equations, roots and tables of this chapter to the verifier's test. */
public final class LoopMeanings {
    private LoopMeanings() {}

    /**
     * The right side of an equation that is to be solved. The equation is the right one if its left side exceeds this side by
     * the residual, whatever the unknown.
     */
    public static Expr leaving(Expr side, Expr residual) {
        return Witness.of(side, sum(side, residual));
    }

    /** One step of Newton's method, which leaves a value where it is only if it is a root at least so often. */
    public static Expr root(Poly poly, Expr value, int multiplicity) {
        Poly vanishing = Poly.ZERO;
        Poly slope = poly;
        for (int i = 0; i < multiplicity; i++) {
            vanishing = vanishing.plus(slope);
            slope = slope.derivative();
        }
        return minus(value, new Expr.At(over(vanishing.toExpr(Z), slope.toExpr(Z)), Z, value));
    }

    /** The same for a printed list, in which a root stands as often as it occurs. */
    public static Expr roots(Poly poly, Expr listed) {
        List<Expr> values = Trees.children(listed);
        return list(values.stream()
                .map(value -> root(poly, value, Collections.frequency(values, value)))
                .toList());
    }

    public static Expr at(RationalFunction function, Expr z) {
        return new Expr.At(function.toExpr(Z), Z, z);
    }

    /** As a limit, the size can be set against infinity as well as against a number. */
    static Expr sizeAt(RationalFunction function, Expr z) {
        return new Expr.Limit(
                Z,
                z,
                over(
                        abs(function.numerator().toExpr(Z)),
                        abs(function.denominator().toExpr(Z))));
    }

    public static Expr onCircle(Expr angle) {
        return exp(product(Expr.Constant.J, angle));
    }

    /** A table with what the cells of each row must equal, going by the row's number and its printed cells. */
    public static Block.Table table(
            List<Expr> header, List<List<Expr>> rows, BiFunction<Integer, List<Expr>, List<Expr>> meanings) {
        List<List<Expr>> values = IntStream.range(0, rows.size())
                .mapToObj(row -> meanings.apply(row, rows.get(row)))
                .toList();
        return Meanings.defining(
                new Block.Table(header, rows, false, 0),
                (row, column) -> Optional.of(values.get(row).get(column)));
    }

    /** The limit of (z - 1)^order F(z) at z = 1, from the first term of each factor's series there; nothing is cancelled. */
    public static Expr limitAtOne(RationalFunction function, int order) {
        Poly above = firstTerm(function.numerator()).shift(order);
        Poly below = firstTerm(function.denominator());
        return above.degree() == below.degree()
                ? over(above.lead().toExpr(), below.lead().toExpr())
                : above.degree() > below.degree() ? Exprs.ZERO : Expr.Constant.INFINITY;
    }

    private static Poly firstTerm(Factored product) {
        Poly term = Poly.of(product.gain());
        for (Factor factor : product.factors()) {
            Poly series = factor.base().compose(Poly.of(Rational.ONE, Rational.ONE));
            term = term.times(
                    Poly.monomial(series.lowest(), series.lowestPower()).pow(factor.power()));
        }
        return term;
    }
}
