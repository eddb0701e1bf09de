package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A number to be typed.
 *
 * @param slips what each known wrong answer has in this place, by its number; one that has no number here is left out
 * @param near the wrong values for whose sake the tolerance is less than usual
 */
record Amount(BigDecimal value, Precision precision, SortedMap<Integer, BigDecimal> slips, List<BigDecimal> near)
        implements Field.Reply {
    static final int USUAL_DIGITS = 4;
    static final BigDecimal TURN = BigDecimal.valueOf(360);

    private static final int WRITTEN_DIGITS = 9;
    private static final BigDecimal SHARE = new BigDecimal("0.005");
    private static final BigDecimal OF_WHOLE = new BigDecimal("0.25");
    private static final BigDecimal OF_ZERO = new BigDecimal("0.001");

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Numbers that agree to this many digits are one number to any student. */
    private static final int SAME_DIGITS = 5;

    /** How near a typed number must be. */
    enum Precision {
        EXACT,
        ROUNDED,
        /** Rounded, in degrees, and so right a full turn further too. */
        ANGLE
    }

    static Amount of(BigDecimal value, Precision precision) {
        return new Amount(value, precision, new TreeMap<>(), List.of());
    }

    /** Half a per cent allows for rounding on the way, but it never reaches more than half way to a wrong value. */
    BigDecimal tolerance() {
        if (precision == Precision.EXACT) {
            return BigDecimal.ZERO;
        }
        BigDecimal share = value.abs().multiply(SHARE).round(new MathContext(2));
        return near.stream()
                .map(wrong -> gap(wrong).divide(TWO).round(new MathContext(1, RoundingMode.DOWN)))
                .reduce(value.signum() == 0 ? OF_ZERO : isWhole() ? share.min(OF_WHOLE) : share, BigDecimal::min)
                .stripTrailingZeros();
    }

    BigDecimal gap(BigDecimal other) {
        BigDecimal gap = value.subtract(other).abs();
        return angle() ? gap.remainder(TURN).min(TURN.subtract(gap.remainder(TURN))) : gap;
    }

    boolean differsFrom(BigDecimal other) {
        BigDecimal size = value.signum() == 0 ? OF_ZERO : value.abs();
        return gap(other).compareTo(size.movePointLeft(SAME_DIGITS)) > 0;
    }

    /** Whether the other number is marked wrong, however it is rounded. */
    boolean rejects(BigDecimal other) {
        return differsFrom(other) && gap(other).compareTo(tolerance().multiply(TWO)) >= 0;
    }

    /** The same with a tolerance that rejects the other number, if that is another number. */
    Amount rejecting(BigDecimal other) {
        return !differsFrom(other) || rejects(other)
                ? this
                : new Amount(
                        value,
                        precision,
                        slips,
                        Stream.concat(near.stream(), Stream.of(other)).toList());
    }

    /** How many significant digits are sure to be within the tolerance. */
    int digits() {
        return near.isEmpty() || value.signum() == 0
                ? USUAL_DIGITS
                : Math.max(USUAL_DIGITS, exponent(value) - exponent(tolerance()) + 1);
    }

    /** The power of ten of a number's first digit. */
    static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    List<BigDecimal> accepted() {
        BigDecimal right = rounded(WRITTEN_DIGITS);
        return angle() ? List.of(right, right.add(TURN), right.subtract(TURN)) : List.of(right);
    }

    BigDecimal rounded(int digits) {
        return rounded(value, digits);
    }

    static BigDecimal rounded(BigDecimal number, int digits) {
        return (number.stripTrailingZeros().scale() <= 0 ? number : number.round(new MathContext(digits)))
                .stripTrailingZeros();
    }

    boolean angle() {
        return precision == Precision.ANGLE;
    }

    private boolean isWhole() {
        return value.stripTrailingZeros().scale() <= 0;
    }
}
