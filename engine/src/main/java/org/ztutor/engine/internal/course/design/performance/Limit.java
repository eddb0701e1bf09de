package org.ztutor.engine.internal.course.design.performance;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Reads a number of a specification, which people type with its sense and its sign, as in "≤ 10 %" or "≥ 45°". */
public final class Limit {
    private static final Pattern AT_MOST = Pattern.compile("(?i)^\\s*(<=?|≤|at most|under|below|less than)");
    private static final Pattern AT_LEAST = Pattern.compile("(?i)^\\s*(>=?|≥|at least|over|above|more than)");
    private static final Pattern PERCENT = Pattern.compile("(?i)(%|per ?cent)\\s*$");
    private static final Pattern DEGREES = Pattern.compile("(?i)(°|deg(rees?)?)\\s*$");
    private static final Pattern DECIBELS = Pattern.compile("(?i)dB\\s*$");

    private Limit() {}

    /** An upper limit, in the unit that the given is declared with. */
    static Scalar atMost(Givens givens, String key) {
        return read(givens, key, text -> without(AT_MOST, text));
    }

    public static Scalar atLeast(Givens givens, String key) {
        return read(givens, key, text -> without(AT_LEAST, text));
    }

    /** An upper limit in per cent, with or without the sign. */
    static Scalar percent(Givens givens, String key) {
        return read(givens, key, text -> without(PERCENT, without(AT_MOST, text)));
    }

    /** An upper limit on a share, such as 0.05 or 5 %. */
    static Scalar share(Givens givens, String key) {
        return read(givens, key, text -> converted(PERCENT, without(AT_MOST, text), "0.01(%s)"));
    }

    /** A lower limit in degrees. */
    public static Scalar degrees(Givens givens, String key) {
        return read(givens, key, text -> without(DEGREES, without(AT_LEAST, text)));
    }

    /** A lower limit on a ratio, which may be typed in decibels. */
    static Scalar ratio(Givens givens, String key) {
        return read(givens, key, text -> converted(DECIBELS, without(AT_LEAST, text), "10^((%s)/20)"));
    }

    static boolean isInDecibels(Givens givens, String key) {
        return ends(givens, key, DECIBELS);
    }

    static boolean isInPercent(Givens givens, String key) {
        return ends(givens, key, PERCENT);
    }

    static Expr inPercent(Expr value) {
        return new Expr.Measure(value, "percent");
    }

    static Expr inSeconds(Expr value) {
        return new Expr.Measure(value, "s");
    }

    private static boolean ends(Givens givens, String key, Pattern sign) {
        return givens.raw(key) instanceof Given.Text text
                && sign.matcher(text.text()).find();
    }

    private static String without(Pattern sign, String text) {
        return sign.matcher(text).replaceFirst("");
    }

    private static String converted(Pattern unit, String text, String formula) {
        return unit.matcher(text).find() ? formula.replace("%s", without(unit, text)) : text;
    }

    private static Scalar read(Givens givens, String key, UnaryOperator<String> bare) {
        if (givens.known(key).isPresent() || bare.apply(givens.text(key)).equals(givens.text(key))) {
            return new NumberReader(givens).number(key);
        }
        Givens plain = givens.with(
                key,
                new Given.Text(bare.apply(givens.text(key)), givens.raw(key).line()));
        Scalar value = new NumberReader(plain).number(key);
        givens.note(key, Objects.requireNonNull(plain.asRead().get(key)));
        givens.noteMeaning(key, new Value.Formula(value.toExpr()));
        if (plain.decimals()) {
            givens.preferDecimals();
        }
        return value;
    }
}
