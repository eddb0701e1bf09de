package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.negate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/**
 * Something that a controller must achieve.
 *
 * @param miss by how much a stable loop falls short: zero or less if it does not. It should vary smoothly with the
 *     controller, since the allowance for rounding is taken from its slope.
 * @param finding what to tell a student whose loop falls short
 */
public record Requirement(ToDoubleFunction<Candidate> miss, Function<Candidate, Finding> finding) {

    /**
     * @param name the key of a word, such as "phase-margin"
     * @param unit the degree sign, the key of a word, or empty
     */
    public static Requirement atLeast(String name, double limit, String unit, ToDoubleFunction<Candidate> achieved) {
        return new Requirement(
                loop -> limit - achieved.applyAsDouble(loop),
                loop -> missed(name, "at-least", limit, achieved.applyAsDouble(loop), unit));
    }

    public static Requirement exactly(String name, double wanted, String unit, ToDoubleFunction<Candidate> achieved) {
        return new Requirement(
                loop -> Math.abs(achieved.applyAsDouble(loop) - wanted),
                loop -> missed(name, "", wanted, achieved.applyAsDouble(loop), unit));
    }

    /** The closed loop has this pole. The feedback does not name it, since finding it is part of the work. */
    public static Requirement pole(Scalar wanted) {
        return new Requirement(
                loop -> loop.poles().stream()
                        .mapToDouble(pole -> Score.distance(pole, wanted))
                        .min()
                        .orElse(1),
                loop -> Finding.wrong("design-misses-pole")
                        .with(
                                "poles",
                                loop.poles().stream()
                                        .filter(pole -> pole.im().signum() >= 0)
                                        .map(pole -> WrittenValues.pair(pole.approximate()))
                                        .toList()));
    }

    /** The closed loop has the pole of the problem's {@link Target}. */
    public static Requirement target(Trial trial) {
        Scalar z = trial.problem()
                .matrix("pole")
                .map(given -> given.get(0, 0))
                .or(() -> trial.problem().found("z").map(Evaluate::exactly))
                .orElseThrow();
        return pole(z);
    }

    private static Finding missed(String name, String sense, double limit, double achieved, String unit) {
        return Finding.wrong("design-falls-short")
                .with("quantity", name)
                .with("sense", sense)
                .with("limit", written(limit, unit))
                .with("exists", !Double.isNaN(achieved))
                .with("achieved", written(achieved, unit));
    }

    private static Expr written(double value, String unit) {
        Expr size = Double.isFinite(value)
                ? new Expr.Literal(new BigDecimal(Math.abs(value), new MathContext(4)).stripTrailingZeros())
                : Expr.Constant.INFINITY;
        Expr signed = value < 0 ? negate(size) : size;
        return unit.isEmpty() ? signed : new Expr.Measure(signed, unit);
    }
}
