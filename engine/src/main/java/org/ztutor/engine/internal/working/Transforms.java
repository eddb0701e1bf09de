package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** Operations that the evaluator lacks, written in those that it has. */
final class Transforms {
    static final Expr.Symbol Z = Exprs.symbol("z");
    static final Expr.Symbol N = Exprs.symbol("n");

    /** Beyond this index, a sample that is found by {@link #inverseZ} is lost in rounding. */
    static final int LAST_SAMPLE = 9;

    private static final Expr.Symbol NODE = Exprs.symbol("'node");
    private static final int NODES = 40;
    private static final int RADIUS = 7;
    private static final int SQUARINGS = 8;
    private static final int TAYLOR_TERMS = 6;
    private static final Expr NUDGE = new Expr.Approximate(new BigDecimal("1e-5"));
    private static final Expr FAR = new Expr.Approximate(new BigDecimal("1e9"));

    private Transforms() {}

    /** The inversion integral round a wide circle. */
    static Expr inverseZ(Expr transform) {
        return roundACircle(Exprs.product(transform, Exprs.power(Z, N)), Z, RADIUS, NODES);
    }

    /** Extrapolated from one side, so that a factor which cancels does no harm and a pole gives a large value. */
    static Expr limit(Expr body, Expr.Symbol variable, Expr point) {
        if (point == Expr.Constant.INFINITY) {
            return new Expr.At(body, variable, FAR);
        }
        return Exprs.minus(
                Exprs.product(Exprs.integer(2), new Expr.At(body, variable, Exprs.sum(point, NUDGE))),
                new Expr.At(body, variable, Exprs.sum(point, NUDGE, NUDGE)));
    }

    /** The body at an index, whichever letter it uses for that. */
    static Expr atIndex(Expr body, Expr index) {
        return new Expr.At(Trees.substitute(body, "k", N), N, index);
    }

    /** By scaling and squaring. */
    static Expr exponential(Expr matrix, int order) {
        Expr small = Exprs.over(matrix, Exprs.integer(1 << SQUARINGS));
        Expr series = identity(order);
        for (int i = TAYLOR_TERMS; i > 0; i--) {
            series = Exprs.sum(identity(order), Exprs.over(new Expr.Product(List.of(small, series)), Exprs.integer(i)));
        }
        for (int i = 0; i < SQUARINGS; i++) {
            series = Exprs.power(series, 2);
        }
        return series;
    }

    static Expr identity(int order) {
        return unit(order, order, (i, j) -> i.equals(j));
    }

    /** zI - A. */
    static Expr pencil(Expr matrix, int order) {
        return Exprs.minus(Exprs.product(Z, identity(order)), matrix);
    }

    /** One entry of a matrix, counted from 0. */
    static Expr entry(Expr matrix, int height, int width, int row, int column) {
        return new Expr.Product(
                List.of(unit(1, height, (i, j) -> j == row), matrix, unit(width, 1, (i, j) -> i == column)));
    }

    private static Expr unit(int height, int width, BiPredicate<Integer, Integer> isOne) {
        return new Expr.Matrix(IntStream.range(0, height)
                .mapToObj(i -> IntStream.range(0, width)
                        .mapToObj(j -> isOne.test(i, j) ? Exprs.ONE : Exprs.ZERO)
                        .toList())
                .toList());
    }

    static Expr diagonal(List<Expr> entries) {
        return new Expr.Matrix(IntStream.range(0, entries.size())
                .mapToObj(i -> IntStream.range(0, entries.size())
                        .mapToObj(j -> i == j ? entries.get(i) : Exprs.ZERO)
                        .toList())
                .toList());
    }

    /** The inversion integral of a function of s, which misses any pole outside its circle. */
    static Expr inverseLaplace(Expr transform) {
        Expr.Symbol s = Exprs.symbol("s");
        return roundACircle(
                Exprs.product(transform, s, Exprs.exp(Exprs.product(s, Exprs.symbol("t")))), s, 2 * RADIUS, 2 * NODES);
    }

    /** The mean of a function on a circle about the origin. */
    private static Expr roundACircle(Expr body, Expr.Symbol variable, int radius, int nodes) {
        Expr point = Exprs.product(
                Exprs.integer(radius),
                Exprs.exp(Exprs.over(
                        Exprs.product(Exprs.integer(2), Expr.Constant.PI, Expr.Constant.J, NODE),
                        Exprs.integer(nodes))));
        return Exprs.over(
                new Expr.Series(NODE, Exprs.ONE, Exprs.integer(nodes), new Expr.At(body, variable, point)),
                Exprs.integer(nodes));
    }

    /** A polynomial at a square matrix, as in Ackermann's formula, through its coefficients. */
    static Expr ofMatrix(Expr polynomial, Expr matrix, int order) {
        Expr coefficients = inverseZ(Exprs.over(polynomial, Exprs.power(Z, order)));
        return Exprs.sum(IntStream.rangeClosed(0, order)
                .mapToObj(i -> new Expr.Product(List.of(
                        atIndex(coefficients, Exprs.integer(i)), Exprs.power(matrix, Exprs.integer(order - i)))))
                .toList());
    }
}
