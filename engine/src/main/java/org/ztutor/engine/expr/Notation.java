package org.ztutor.engine.expr;

/**
 * How numbers are printed.
 *
 * @param decimals whether rationals print as decimals, as they do for a user who typed decimals
 * @param digits significant digits of a rounded number
 */
public record Notation(boolean decimals, int digits) {
    public static final int DEFAULT_DIGITS = 4;
    public static final Notation FRACTIONS = new Notation(false, DEFAULT_DIGITS);
    public static final Notation DECIMALS = new Notation(true, DEFAULT_DIGITS);

    /** The notation for a reader who asked for {@code wanted} digits. Digits that the solver added stay added. */
    public Notation asking(int wanted) {
        return new Notation(decimals, wanted + digits - DEFAULT_DIGITS);
    }
}
