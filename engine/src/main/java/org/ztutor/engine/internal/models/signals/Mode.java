package org.ztutor.engine.internal.models.signals;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;

/**
 * The building block of signals: m^power base^m wave(angle m) for m = n - delay from 0 on, and zero before. An impulse
 * is the mode with base 0.
 */
public record Mode(Scalar coefficient, int power, Scalar base, Wave wave, Scalar angle, int delay) {
    /** The oscillating factor, if there is one. */
    public enum Wave {
        NONE,
        COS,
        SIN
    }

    public static Mode geometric(Scalar coefficient, Scalar base, int delay) {
        return new Mode(coefficient, 0, base, Wave.NONE, Rational.ZERO, delay);
    }

    public boolean isImpulse() {
        return base.isZero();
    }

    /** Whether it is an impulse or a plain power, with no factor n and no wave. */
    public boolean isGeometric() {
        return power == 0 && wave == Wave.NONE;
    }

    public Mode withCoefficient(Scalar value) {
        return new Mode(value, power, base, wave, angle, delay);
    }

    public Mode withPower(int value) {
        return new Mode(coefficient, value, base, wave, angle, delay);
    }

    public Mode withBase(Scalar value) {
        return new Mode(coefficient, power, value, wave, angle, delay);
    }

    Mode withWave(Wave value, Scalar newAngle) {
        return new Mode(coefficient, power, base, value, newAngle, delay);
    }

    public Mode withDelay(int value) {
        return new Mode(coefficient, power, base, wave, angle, value);
    }

    public boolean hasPolesOf(Mode other) {
        return base.sameAs(other.base) && angle.sameAs(other.angle);
    }

    public boolean isLike(Mode other) {
        return power == other.power && wave == other.wave && delay == other.delay && hasPolesOf(other);
    }

    /** The formula at m + shift, multiplied out into modes in m. The shift may be negative. */
    public List<Mode> formulaAt(int shift) {
        if (shift == 0 || isImpulse()) {
            return shift == 0 ? List.of(this) : List.of();
        }
        List<Mode> modes = new ArrayList<>();
        Scalar multiple = coefficient.times(base.pow(shift));
        Scalar cosine = Trigonometry.cos(angle.times(shift));
        Scalar sine = Trigonometry.sin(angle.times(shift));
        for (int lower = power; lower >= 0; lower--) {
            modes.add(withPower(lower).withCoefficient(multiple.times(cosine)));
            if (wave != Wave.NONE) {
                Mode other = withPower(lower).withWave(wave == Wave.COS ? Wave.SIN : Wave.COS, angle);
                modes.add(other.withCoefficient(multiple.times(wave == Wave.COS ? sine.negate() : sine)));
            }
            multiple = multiple.times(Scalar.of((long) shift * lower, power - lower + 1));
        }
        return modes;
    }

    /** The formula's value at m, which may be negative. */
    public Scalar formula(int m) {
        Scalar size = coefficient.times(Scalar.of(m).pow(power)).times(base.pow(m));
        return wave == Wave.NONE
                ? size
                : size.times(wave == Wave.COS ? Trigonometry.cos(angle.times(m)) : Trigonometry.sin(angle.times(m)));
    }

    public RationalFunction transform() {
        if (isImpulse()) {
            return RationalFunction.of(coefficient).shift(-delay);
        }
        Scalar real = base.times(Trigonometry.cos(angle));
        Poly below = wave == Wave.NONE ? Poly.withRoot(base) : Poly.of(Rational.ONE, real.times(-2), base.pow(2));
        Poly above = wave == Wave.NONE
                ? Poly.ONE
                : wave == Wave.COS ? Poly.withRoot(real) : Poly.of(base.times(Trigonometry.sin(angle)));
        RationalFunction entry =
                new RationalFunction(Factored.of(Poly.X).times(Factored.of(above)), Factored.of(below));
        for (int i = 0; i < power; i++) {
            entry = timesIndex(entry);
        }
        return entry.times(coefficient).shift(-delay);
    }

    /** The transform of n times a sequence: -z d/dz. */
    public static RationalFunction timesIndex(RationalFunction transform) {
        RationalFunction slope = transform.derivative();
        Poly above = slope.top().negate();
        Factored tidy = above.degree() == 1 ? Factored.of(above.monic()).times(above.lead()) : Factored.of(above);
        return new RationalFunction(Factored.of(Poly.X).times(tidy), slope.denominator());
    }

    public Expr toExpr(Expr index) {
        Expr time = shifted(index, -delay);
        if (isImpulse()) {
            return term(coefficient.toExpr(), call(Expr.Function.IMPULSE, time));
        }
        Expr oscillation = wave == Wave.NONE
                ? Exprs.ONE
                : call(wave == Wave.COS ? Expr.Function.COS : Expr.Function.SIN, WrittenValues.phase(angle, time));
        Expr gate = delay == 0 ? Exprs.ONE : call(Expr.Function.STEP, time);
        return term(
                coefficient.toExpr(), Exprs.power(time, power), WrittenValues.geometric(base, time), oscillation, gate);
    }
}
