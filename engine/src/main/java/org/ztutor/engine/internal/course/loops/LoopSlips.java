package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/** Mistakes in a loop's errors, encirclements and margins. */
final class LoopSlips {

    static final Slips OF_ERRORS = Slips.of(
            Slip.of("constant-without-period", LoopSlips::withoutPeriod, LoopRules.ERROR_CONSTANTS)
                    .asking("Kv", "Ka", "ramp", "parabola"),
            Slip.of(
                            "step-error-without-one",
                            trial -> trial.answer("Kp").flatMap(Shapes::expr).stream()
                                    .map(kp -> new Value.Formula(over(Exprs.ONE, kp))),
                            LoopRules.STEADY_STATE_ERRORS)
                    .asking("step"),
            Slip.of("error-of-unstable-loop", LoopSlips::despiteInstability, LoopRules.STABILITY_FIRST)
                    .asking("step", "ramp")
                    .when(trial -> trial.key().equals(Value.NONE))
                    .alsoForPlainAnswers());

    static final Slip ENCIRCLEMENTS_REVERSED = Slip.changing(
                    "encirclements-reversed", Exprs::negate, LoopRules.COUNT_ENCIRCLEMENTS)
            .asking("N")
            .alsoForPlainAnswers();

    static final Slips OF_MARGINS = Slips.of(
            Slip.changing("margin-upside-down", ratio -> over(Exprs.ONE, ratio), LoopRules.GAIN_MARGIN)
                    .asking("gain-margin"),
            Slip.changing("phase-for-margin", margin -> minus(margin, integer(180)), LoopRules.PHASE_MARGIN)
                    .asking("phase-margin"),
            Slip.of("frequency-not-unwarped", LoopSlips::warped, LoopRules.GAIN_CROSSOVERS)
                    .asking("gain-crossover"),
            Slip.of("frequency-not-unwarped", LoopSlips::warped, LoopRules.PHASE_CROSSOVERS)
                    .asking("phase-crossover"));

    private LoopSlips() {}

    private static Stream<Value> withoutPeriod(Trial trial) {
        Expr period = trial.problem().period();
        return trial.formula().filter(key -> Double.isFinite(Points.real(key))).stream()
                .flatMap(key -> switch (trial.name()) {
                    case "Kv" -> Stream.of(product(key, period));
                    case "Ka" -> Stream.of(product(key, period, period), product(key, period));
                    case "ramp" -> Stream.of(over(key, period));
                    default -> Stream.of(over(key, power(period, 2)), over(key, period));
                })
                .map(Value.Formula::new);
    }

    private static Stream<Value> despiteInstability(Trial trial) {
        return trial.answer(trial.asks("step") ? "Kp" : "Kv").flatMap(Shapes::expr).stream()
                .map(constant -> {
                    double value = Points.real(constant) + (trial.asks("step") ? 1 : 0);
                    Expr error = over(Exprs.ONE, trial.asks("step") ? sum(Exprs.ONE, constant) : constant);
                    return new Value.Formula(
                            Double.isInfinite(value) ? Exprs.ZERO : value == 0 ? Expr.Constant.INFINITY : error);
                });
    }

    private static Stream<Value> warped(Trial trial) {
        Expr half = over(trial.problem().period(), integer(2));
        return Stream.of(
                Shapes.map(trial.key(), frequency -> over(call(Expr.Function.TAN, product(frequency, half)), half)));
    }
}
