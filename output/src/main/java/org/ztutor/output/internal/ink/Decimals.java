package org.ztutor.output.internal.ink;

/** Short decimals for coordinates, written faster than a formatter would and in no locale. */
public final class Decimals {
    private Decimals() {}

    /** Appends a number rounded to three places, without trailing zeros. */
    public static StringBuilder append(StringBuilder out, double value) {
        long thousandths = Math.round(value * 1000);
        if (thousandths < 0) {
            out.append('-');
            thousandths = -thousandths;
        }
        long whole = thousandths / 1000;
        int rest = (int) (thousandths - 1000 * whole);
        if (whole < 10) {
            out.append((char) ('0' + whole));
        } else {
            out.append(whole);
        }
        if (rest > 0) {
            out.append('.');
        }
        for (; rest > 0; rest = rest % 100 * 10) {
            out.append((char) ('0' + rest / 100));
        }
        return out;
    }

    public static String of(double value) {
        return append(new StringBuilder(), value).toString();
    }
}
