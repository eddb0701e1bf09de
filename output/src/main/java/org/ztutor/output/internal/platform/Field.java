package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;

/**
 * One thing that a student enters.
 *
 * @param key the same for the same field in other variants
 * @param label HTML
 * @param probes the answer that this is one of several samples of, any of which could stand for it; or empty
 */
record Field(String key, String label, Reply reply, String probes) {
    Field with(Reply other) {
        return new Field(key, label, other, probes);
    }

    /** What is right. */
    sealed interface Reply {}

    /** How near a typed number must be. */
    enum Precision {
        EXACT,
        ROUNDED,
        /** Rounded, in degrees, and so right a full turn further too. */
        ANGLE
    }

    /** A number. */
    record Amount(BigDecimal value, Precision precision) implements Reply {
        private static final BigDecimal SHARE = new BigDecimal("0.005");
        private static final BigDecimal OF_WHOLE = new BigDecimal("0.25");
        private static final BigDecimal OF_ZERO = new BigDecimal("0.001");
        private static final BigDecimal TURN = BigDecimal.valueOf(360);

        /** Half a per cent allows for rounding on the way, but never takes one whole number for the next. */
        BigDecimal tolerance() {
            if (precision == Precision.EXACT) {
                return BigDecimal.ZERO;
            }
            BigDecimal share =
                    value.abs().multiply(SHARE).round(new MathContext(2)).stripTrailingZeros();
            return value.signum() == 0 ? OF_ZERO : isWhole() ? share.min(OF_WHOLE) : share;
        }

        List<BigDecimal> accepted() {
            BigDecimal right = rounded(10);
            return angle() ? List.of(right, right.add(TURN), right.subtract(TURN)) : List.of(right);
        }

        BigDecimal rounded(int digits) {
            return (isWhole() ? value : value.round(new MathContext(digits))).stripTrailingZeros();
        }

        boolean angle() {
            return precision == Precision.ANGLE;
        }

        private boolean isWhole() {
            return value.stripTrailingZeros().scale() <= 0;
        }
    }

    /** Infinity or none, where other problems have a number. It cannot be typed, and is offered among numbers. */
    record NoAmount(String word) implements Reply {}

    /** A question that is an item of its own on a platform, and so the only field of its variant. */
    sealed interface Alone extends Reply {}

    /** Text for a person to mark, against a model answer in HTML. */
    record Essay(String model) implements Alone {}

    /** An author's options, in HTML, and the places of the right ones, from 0. */
    record Ticks(List<String> options, Set<Integer> right) implements Alone {}

    /** Options in plain text. */
    record Choice(List<String> options, int right) implements Reply {}
}
