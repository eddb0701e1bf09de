package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;

/**
 * The line from a pole or a zero to the target.
 *
 * @param order how often the root occurs, negative for a pole
 */
record Ray(Scalar root, int order, Scalar target) {
    static final Expr.Symbol TARGET = symbol("z_0");

    /** Those of a function's zeros, and then those of its poles. */
    static List<Ray> all(RationalFunction function, Scalar target) {
        return Stream.concat(of(function.numerator(), 1, target), of(function.denominator(), -1, target))
                .toList();
    }

    private static Stream<Ray> of(Factored product, int sign, Scalar target) {
        return Factoring.roots(product).stream()
                .map(root -> new Ray(Decimals.complex(root.value()), sign * root.multiplicity(), target));
    }

    /** The point of the real axis whose line to the target has this angle, between 0° and 180°. */
    static Scalar rootSeeing(Scalar target, Scalar degrees) {
        return target.re().minus(target.im().times(Decimals.cos(degrees)).over(Decimals.sin(degrees)));
    }

    boolean isZero() {
        return order > 0;
    }

    Scalar vector() {
        return target.minus(root);
    }

    Scalar length() {
        return Decimals.size(vector());
    }

    Scalar angle() {
        return Decimals.angle(vector());
    }

    /** z_0 less the root, which is written as this. */
    Expr from(Expr written) {
        Expr point = named(TARGET, target.toExpr());
        return written.equals(ZERO) ? point : minus(point, written);
    }

    /** The length, worked out for a root that is written as this. */
    Line lengthLine(Expr written) {
        return Line.equal(abs(from(written)), abs(vector().toExpr()), length().toExpr());
    }
}
