package org.ztutor.engine.internal.judging;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** The units in which an answer may be typed, each with its size in the unit that a bare number of its quantity has. */
enum TypedUnit {
    DEGREE("°", "°|deg.*", Measured.ANGLE, Exprs.over(Expr.Constant.PI, Exprs.integer(180))),
    RADIAN_A_SECOND(
            "rad/s",
            "rad.*(/|per).*",
            Measured.FREQUENCY,
            Exprs.over(Exprs.ONE, Exprs.product(Exprs.integer(2), Expr.Constant.PI))),
    RADIAN("rad", "rad.*", Measured.ANGLE, Exprs.ONE),
    HERTZ("Hz", "hz|hertz", Measured.FREQUENCY, Exprs.ONE),
    KILOHERTZ("kHz", "khz", Measured.FREQUENCY, Exprs.integer(1000)),
    VOLT("V", "v(olts?)?", Measured.VOLTAGE, Exprs.ONE),
    MILLIVOLT("mV", "mv", Measured.VOLTAGE, Exprs.over(Exprs.ONE, Exprs.integer(1000))),
    SECOND("s", "s|sec.*", Measured.TIME, Exprs.ONE),
    MILLISECOND("ms", "ms", Measured.TIME, Exprs.over(Exprs.ONE, Exprs.integer(1000))),
    DECIBEL("dB", "db|decibels?", Measured.LEVEL, Exprs.ONE),
    PER_CENT("%", "%|per ?cent", Measured.SHARE, Exprs.over(Exprs.ONE, Exprs.integer(100)));

    private enum Measured {
        ANGLE,
        FREQUENCY,
        VOLTAGE,
        TIME,
        LEVEL,
        SHARE
    }

    private final String sign;
    private final String spellings;
    private final Measured measured;

    @SuppressWarnings("ImmutableEnumChecker") // An expression never changes.
    private final Expr size;

    TypedUnit(String sign, String spellings, Measured measured, Expr size) {
        this.sign = sign;
        this.spellings = spellings;
        this.measured = measured;
        this.size = size;
    }

    private static Optional<TypedUnit> spelt(String text) {
        return Stream.of(values())
                .filter(unit -> text.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst();
    }

    /**
     * A number that prints as it was typed, and evaluates in the unit of the key.
     *
     * @param usual the unit of the key, or empty
     */
    static Expr measure(Expr number, String typed, String usual) {
        TypedUnit unit = spelt(typed).orElseThrow();
        Optional<TypedUnit> wanted = spelt(usual);
        if (wanted.filter(other -> other.measured != unit.measured).isPresent()) {
            throw new InputException("this quantity is not measured in " + typed + "; check the unit");
        }
        // Where the key has no unit, a frequency is in whichever one the problem uses.
        boolean asTyped = wanted.map(unit::equals).orElse(unit == RADIAN_A_SECOND)
                || Points.real(number) == Double.POSITIVE_INFINITY;
        Expr value = asTyped
                ? number
                : unit == DECIBEL
                        ? Exprs.power(Exprs.integer(10), Exprs.over(number, Exprs.integer(20)))
                        : Exprs.term(
                                number,
                                Exprs.fraction(
                                        unit.size,
                                        wanted.map(other -> other.size).orElse(Exprs.ONE)));
        return Exprs.named(new Expr.Measure(number, unit.sign), value);
    }
}
