package org.ztutor.engine.internal.mathematics.algebra;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.ztutor.engine.InputException;

/** Real functions to working precision. Values are remembered, since a class's papers share most of them. */
final class Transcendental {
    private static final int REMEMBERED = 4096;
    private static final BigDecimal LARGEST_ARGUMENT = BigDecimal.valueOf(1_000_000);
    private static final Map<Key, BigDecimal> KNOWN = new ConcurrentHashMap<>();

    private record Key(String function, BigDecimal argument) {}

    private Transcendental() {}

    static Numeric pi() {
        return Approx.of(BigDecimalMath.pi(Approx.PRECISION));
    }

    static BigDecimal sqrt(BigDecimal x) {
        return value("sqrt", x, BigDecimalMath::sqrt);
    }

    static Numeric exp(Numeric x) {
        return Approx.of(value("exp", bounded(x), BigDecimalMath::exp));
    }

    static Numeric ln(Numeric x) {
        return x.isOne() ? Rational.ZERO : Approx.of(value("ln", x.toBig().re, BigDecimalMath::log));
    }

    static Numeric cos(Numeric x) {
        return Approx.of(Approx.dropBeside(value("cos", bounded(x), BigDecimalMath::cos), BigDecimal.ONE));
    }

    static Numeric sin(Numeric x) {
        return Approx.of(Approx.dropBeside(value("sin", bounded(x), BigDecimalMath::sin), x.toBig().re));
    }

    /** The angle of a complex number, by Newton's method from the double, which is far quicker than a series. */
    static Numeric angle(Numeric x) {
        BigComplex unit = x.toBig().divide(x.toBig().abs(Approx.PRECISION), Approx.PRECISION);
        BigDecimal guess = BigDecimal.valueOf(StrictMath.atan2(unit.im.doubleValue(), unit.re.doubleValue()));
        BigComplex turn =
                BigComplex.valueOf(value("cos", guess, BigDecimalMath::cos), value("sin", guess, BigDecimalMath::sin));
        BigComplex rest = unit.multiply(turn.conjugate(), Approx.PRECISION);
        BigDecimal slope = rest.im.divide(rest.re, Approx.PRECISION);
        BigDecimal angle = guess;
        for (int power = 1; power <= 7; power += 2) {
            BigDecimal divisor = BigDecimal.valueOf(power % 4 == 1 ? power : -power);
            angle = angle.add(slope.pow(power, Approx.PRECISION).divide(divisor, Approx.PRECISION), Approx.PRECISION);
        }
        return Approx.of(angle);
    }

    private static BigDecimal bounded(Numeric x) {
        BigDecimal argument = x.toBig().re;
        if (argument.abs().compareTo(LARGEST_ARGUMENT) > 0) {
            throw new InputException(
                    "an exponent or angle is past the limit of " + LARGEST_ARGUMENT + "; rescale the problem");
        }
        return argument;
    }

    private static BigDecimal value(
            String name, BigDecimal x, BiFunction<BigDecimal, MathContext, BigDecimal> function) {
        Key key = new Key(name, x);
        BigDecimal value = KNOWN.get(key);
        if (value == null) {
            if (KNOWN.size() > REMEMBERED) {
                KNOWN.clear();
            }
            value = function.apply(x, Approx.PRECISION);
            KNOWN.put(key, value);
        }
        return value;
    }
}
