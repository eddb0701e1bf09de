package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;

/**
 * How far each typed number may lie from the number that it stands for. {@link #loosen} puts an unknown in the place of
 * each number that may have been rounded.
 */
final class Rounding {
    static final int DIGITS = 3;
    private static final int MOST_UNKNOWNS = 120;
    private static final String UNKNOWN = "#";

    private final Standard standard;
    private final boolean wholeNumbers;
    private final List<Span> spans = new ArrayList<>();

    /** How closely a number must have been typed. */
    enum Standard {
        /** Rounded to three significant digits or more. */
        ACCEPTED,
        /** Rounded or cut off at its own last digit, however early that is. */
        AS_TYPED,
        /** Within about a hundredth. */
        NEAR
    }

    /** A typed number, and how far below and above it the true one may be. */
    record Span(double typed, double below, double above) {}

    /** @param wholeNumbers whether 2 may stand for 2.00, as it does among decimals */
    Rounding(Standard standard, boolean wholeNumbers) {
        this.standard = standard;
        this.wholeNumbers = wholeNumbers;
    }

    List<Span> spans() {
        return spans;
    }

    /** The position of an unknown, or -1 for any other symbol. */
    static int position(String symbol) {
        return symbol.startsWith(UNKNOWN) ? Integer.parseInt(symbol.substring(1)) : -1;
    }

    static boolean holdsDecimal(Expr expr) {
        return Trees.any(
                expr,
                node -> node instanceof Expr.Approximate
                        || (node instanceof Expr.Literal number
                                && number.value().scale() > 0));
    }

    Expr loosen(Expr expr) {
        return loosen(expr, wholeNumbers);
    }

    private Expr loosen(Expr expr, boolean whole) {
        if (expr instanceof Expr.Literal literal) {
            BigDecimal number = literal.value();
            boolean rounded =
                    number.scale() > 0 || (whole && number.stripTrailingZeros().precision() <= DIGITS);
            return rounded && number.signum() != 0 && spans.size() < MOST_UNKNOWNS ? unknown(number) : expr;
        } else if (Trees.isGate(expr) || expr instanceof Expr.Apply) {
            return expr;
        } else if (expr instanceof Expr.Power power) {
            boolean alternates = Math.abs(Points.real(power.base())) == 1 && !holdsDecimal(power.base());
            return power(loosen(power.base(), whole && !alternates), loosen(power.exponent(), false));
        }
        if (expr instanceof Expr.Quotient angle && isInDegrees(angle)) {
            return over(loosen(angle.numerator(), true), angle.denominator());
        }
        boolean exact = expr instanceof Expr.Call
                || (expr instanceof Expr.Quotient && Trees.symbols(expr).isEmpty());
        return Trees.mapChildren(expr, child -> loosen(child, whole && !exact));
    }

    /** The parser reads 30° as 30 pi/180, with a 180 that nobody typed. */
    static boolean isInDegrees(Expr.Quotient angle) {
        return angle.denominator().equals(integer(180))
                && angle.numerator() instanceof Expr.Product product
                && product.factors().size() == 2
                && product.factors().get(1) == Expr.Constant.PI;
    }

    private Expr unknown(BigDecimal number) {
        double leading = Math.pow(10, number.precision() - number.scale() - 1);
        double half = leading * Math.pow(10, 1 - DIGITS) / 2;
        // Just below a power of ten the digits are ten times finer: 0.996 does not round to 1.00.
        boolean powerOfTen = number.stripTrailingZeros().unscaledValue().equals(BigInteger.ONE);
        double last = Math.pow(10, -number.scale());
        boolean coarse = standard == Standard.AS_TYPED
                && number.scale() > 0
                && number.precision() > 1
                && number.precision() <= DIGITS;
        double typed = number.doubleValue();
        if (standard == Standard.NEAR) {
            spans.add(new Span(typed, Math.max(half, typed / 100), Math.max(half, typed / 100)));
        } else {
            spans.add(
                    coarse
                            ? new Span(typed, last / 2, 0.95 * last)
                            : new Span(typed, powerOfTen ? half / 10 : half, half));
        }
        return symbol(UNKNOWN + (spans.size() - 1));
    }
}
