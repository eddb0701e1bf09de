package org.ztutor.engine.internal.models.systems;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;

/** Typed numbers that may have been rounded, and numbers that are offered in their place. */
final class RoundedNumbers {
    private static final int MOST_NUMBERS = 50;

    private RoundedNumbers() {}

    /** Three significant digits, or two after leading zeros, look like a calculator's; 0.35 and 0.005 look chosen. */
    static List<BigDecimal> in(Expr typed) {
        return Trees.nodes(typed)
                .flatMap(node -> node instanceof Expr.Literal literal ? Stream.of(literal.value()) : Stream.empty())
                .filter(number -> number.stripTrailingZeros().scale() > 0
                        && (number.precision() > 2 || (number.precision() == 2 && number.scale() > 2)))
                .distinct()
                .limit(MOST_NUMBERS)
                .toList();
    }

    /** With a number larger by half a unit of its last digit. */
    static Expr nudged(Expr typed, BigDecimal number) {
        return Trees.replace(
                typed,
                new Expr.Literal(number),
                new Expr.Literal(number.add(BigDecimal.valueOf(5, number.scale() + 1))));
    }

    /** Without a gain in letters, and with constants such as e^-1 as numbers. */
    static Poly plain(Poly poly) {
        return (poly.symbols().isEmpty() ? poly : poly.monic()).map(c -> c instanceof Rational ? c : c.approximate());
    }

    /** With numbers that no notation rounds, since they are there to be typed. */
    static Expr inFull(Expr expr) {
        if (expr instanceof Expr.Exact exact) {
            BigDecimal above = new BigDecimal(exact.numerator());
            BigDecimal below = new BigDecimal(exact.denominator());
            BigDecimal decimal = above.divide(below, MathContext.DECIMAL64);
            return decimal.multiply(below).compareTo(above) == 0
                    ? new Expr.Literal(decimal)
                    : Exprs.over(new Expr.Literal(above), new Expr.Literal(below));
        }
        return Trees.mapChildren(expr, RoundedNumbers::inFull);
    }
}
