package org.ztutor.engine.internal.mathematics.algebra;

import java.util.function.Supplier;
import org.ztutor.engine.InputException;

/**
 * Bounds the work on one problem, which the size of its givens cannot do: a few letters can swell into millions of terms.
 * It counts arithmetic and not time, so every machine refuses the same problems. A unit is about a microsecond.
 */
public final class Effort {
    private static final long FOR_A_GIVEN = 300_000;
    private static final long FOR_A_PROBLEM = 30_000_000;
    private static final int MOST_TERMS = 500;
    private static final int MOST_DIGITS = 10_000;
    private static final int MOST_BITS = (int) (MOST_DIGITS / Math.log10(2));
    private static final int FREE_BITS = 256;
    private static final ThreadLocal<Effort> CURRENT = new ThreadLocal<>();

    private final String refusal;
    private long left;

    private Effort(long units, String refusal) {
        this.left = units;
        this.refusal = refusal;
    }

    public static <T> T onProblem(Supplier<T> work) {
        return new Effort(
                        FOR_A_PROBLEM,
                        "the working is past the limit of effort for one problem; give numbers in place of letters, shorter numbers, a lower order or fewer terms")
                .on(work);
    }

    /** For multiplying out what was typed, before its degree and size can be judged. */
    public static <T> T onGiven(Supplier<T> work) {
        return new Effort(
                        FOR_A_GIVEN, "multiplying this out is past the limit of effort; check its degree and exponents")
                .on(work);
    }

    private <T> T on(Supplier<T> work) {
        Effort outer = CURRENT.get();
        CURRENT.set(this);
        try {
            T result = work.get();
            // Work that caught the refusal and went another way is refused all the same.
            spend(0);
            return result;
        } finally {
            CURRENT.set(outer);
        }
    }

    static void spend(long units) {
        Interruption.check();
        Effort effort = CURRENT.get();
        if (effort != null) {
            effort.left -= units;
            if (effort.left < 0) {
                throw new InputException(effort.refusal);
            }
        }
    }

    /** Reducing a fraction takes time as the square of its length. */
    static void onFraction(int bits) {
        if (bits > MOST_BITS) {
            throw new InputException("an exact number in the working is past the limit of " + MOST_DIGITS
                    + " digits; give shorter numbers, smaller exponents or fewer terms");
        } else if (bits > FREE_BITS) {
            spend(bits / 32 + (long) bits * bits / 50_000);
        }
    }

    static void onSum(int terms) {
        if (terms > MOST_TERMS) {
            throw new InputException("an exact value in the working is past the limit of " + MOST_TERMS
                    + " terms; give numbers in place of letters, or ask for fewer terms");
        }
        spend(2L * terms);
    }
}
