package org.ztutor.engine.print;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;

/** Decides how a number is written. This is the only place where anything is rounded. */
final class Numerals {
    private static final int LONGEST_WHOLE_NUMBER = 12;
    private static final int LONGEST_SIDE_OF_A_FRACTION = 6;

    private static final int MOST_LEADING_ZEROS = 4;
    private static final int MOST_DIGITS_NEAR_ONE = 24;

    /**
     * A written number.
     *
     * @param denominator empty unless it is a fraction
     * @param exponent the power of ten that follows; 0 for none
     */
    record Numeral(String digits, String denominator, int exponent, boolean rounded) {}

    private Numerals() {}

    static boolean isNumber(Expr expr) {
        return expr instanceof Expr.Literal || expr instanceof Expr.Exact || expr instanceof Expr.Approximate;
    }

    static Numeral of(Expr number, Notation notation) {
        if (number instanceof Expr.Literal literal) {
            return decimal(literal.value(), false);
        } else if (number instanceof Expr.Approximate approximate) {
            return rounded(approximate.value(), notation.digits());
        }
        Expr.Exact exact = (Expr.Exact) number;
        if (exact.denominator().equals(BigInteger.ONE) && exact.numerator().bitLength() < Integer.SIZE) {
            return new Numeral(Integer.toString(exact.numerator().intValue()), "", 0, false);
        }
        int above = length(exact.numerator());
        int below = length(exact.denominator());
        if (exact.denominator().equals(BigInteger.ONE) && above <= Math.max(LONGEST_WHOLE_NUMBER, notation.digits())) {
            return new Numeral(exact.numerator().toString(), "", 0, false);
        }
        if (!notation.decimals() && Math.max(above, below) <= LONGEST_SIDE_OF_A_FRACTION) {
            return new Numeral(exact.numerator().toString(), exact.denominator().toString(), 0, false);
        }
        return terminating(exact)
                .filter(value -> value.precision() <= notation.digits() + 2)
                .map(value -> decimal(value, false))
                .orElseGet(() -> rounded(quotient(exact), notation.digits()));
    }

    private static int length(BigInteger value) {
        return new BigDecimal(value).precision();
    }

    static BigDecimal quotient(Expr.Exact exact) {
        return new BigDecimal(exact.numerator()).divide(new BigDecimal(exact.denominator()), new MathContext(60));
    }

    static Optional<BigDecimal> terminating(Expr.Exact exact) {
        return Exprs.terminating(exact.numerator(), exact.denominator()).map(BigDecimal::stripTrailingZeros);
    }

    /** A number near 1 keeps two digits of its distance from 1, since stability turns on that. */
    private static Numeral rounded(BigDecimal value, int digits) {
        BigDecimal gap = value.subtract(BigDecimal.ONE);
        int nines = gap.signum() == 0 ? 0 : gap.scale() - gap.precision();
        int whole = value.precision() - value.scale();
        int kept = nines >= 2
                ? Math.min(MOST_DIGITS_NEAR_ONE, digits + nines - 2 + whole)
                : whole <= 6 ? Math.max(digits, whole) : digits;
        BigDecimal shown = value.round(new MathContext(kept, RoundingMode.HALF_UP));
        boolean changed = shown.compareTo(value) != 0;
        return decimal(changed ? shown : shown.stripTrailingZeros(), changed);
    }

    private static Numeral decimal(BigDecimal value, boolean rounded) {
        int exponent = value.precision() - value.scale() - 1;
        boolean plain = value.signum() == 0
                || (exponent >= -MOST_LEADING_ZEROS
                        && (value.scale() >= 0 || (!rounded && exponent < LONGEST_WHOLE_NUMBER)));
        return plain
                ? new Numeral(value.toPlainString(), "", 0, rounded)
                : new Numeral(value.movePointLeft(exponent).toPlainString(), "", exponent, rounded);
    }
}
