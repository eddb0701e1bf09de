package org.ztutor.engine.internal.slips;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Mistakes in closing a loop and in judging its stability, error and margins. */
final class LoopSlips {
    private static final Expr DEGREE = over(Expr.Constant.PI, integer(180));

    static final List<Slip> ALL = List.of(
            Slip.of(
                            "loop-left-open",
                            trial -> trial.with(problem ->
                                    Variations.without(problem, "sensor").with("feedback", "open")),
                            "close-the-loop")
                    .in("sampled-loop")
                    .asking("G", "poles", "y", "samples"),
            Slip.of("feedback-sign", LoopSlips::positiveFeedback, "close-the-loop", "loop-characteristic")
                    .in("sampled-loop", "gain-range"),
            Slip.of(
                            "sensor-left-out",
                            trial -> trial.with(problem -> Variations.without(problem, "sensor")),
                            "open-loop")
                    .when(trial -> trial.problem().text("sensor").isPresent()),
            Slip.of("negative-gains-left-out", LoopSlips::positiveGains, "intersect-conditions")
                    .asking("range"),
            Slip.of("condition-left-out", LoopSlips::oneConditionFewer, "intersect-conditions")
                    .asking("range"),
            Slip.of("half-plane-test", LoopSlips::byHalfPlane, "compare-with-circle")
                    .asking("verdict")
                    .alsoForPlainAnswers(),
            Slip.of("judged-after-cancelling", LoopSlips::afterCancelling, "find-poles")
                    .in("stability")
                    .asking("verdict")
                    .alsoForPlainAnswers(),
            Slip.changing("determinant-reversed", Exprs::negate, "jury-determinant")
                    .in("stability", "gain-range")
                    .asking("row", "entry"),
            Slip.of("constant-without-period", LoopSlips::withoutPeriod, "error-constants")
                    .asking("Kv", "Ka", "ramp", "parabola"),
            Slip.of(
                            "step-error-without-one",
                            trial -> trial.answer("Kp").flatMap(Shapes::expr).stream()
                                    .map(kp -> new Value.Formula(over(Exprs.ONE, kp))),
                            "steady-state-errors")
                    .in("steady-state-error")
                    .asking("step"),
            Slip.of("error-of-unstable-loop", LoopSlips::despiteInstability, "stability-first")
                    .in("steady-state-error")
                    .asking("step", "ramp")
                    .when(trial -> trial.key().equals(Value.NONE))
                    .alsoForPlainAnswers(),
            Slip.changing("encirclements-reversed", Exprs::negate, "count-encirclements")
                    .in("nyquist")
                    .asking("N")
                    .alsoForPlainAnswers(),
            Slip.changing("radians-for-degrees", angle -> product(angle, DEGREE))
                    .asking("phase", "phase-margin"),
            Slip.changing("degrees-for-radians", angle -> over(angle, DEGREE)).asking("theta"),
            Slip.changing("decibels-for-ratio", ratio -> product(integer(20), call(Expr.Function.LOG10, ratio)))
                    .asking("magnitude", "gain-margin"),
            Slip.changing("margin-upside-down", ratio -> over(Exprs.ONE, ratio), "gain-margin")
                    .asking("gain-margin"),
            Slip.changing("phase-for-margin", margin -> minus(margin, integer(180)), "phase-margin")
                    .asking("phase-margin"),
            Slip.of("frequency-not-unwarped", LoopSlips::warped, "gain-crossovers")
                    .asking("gain-crossover"),
            Slip.of("frequency-not-unwarped", LoopSlips::warped, "phase-crossovers")
                    .asking("phase-crossover"));

    private LoopSlips() {}

    private static Stream<Value> positiveFeedback(Trial trial) {
        Variations problem = trial.problem();
        boolean keepsSign = trial.asks("poles", "range");
        return Stream.of("plant", "L")
                .filter(key -> trial.isFinal())
                .flatMap(key -> problem.formula(key).stream().flatMap(g -> trial.with(key, negate(g))))
                .map(value -> keepsSign ? value : Shapes.map(value, Exprs::negate));
    }

    private static Stream<Value> positiveGains(Trial trial) {
        return trial.key() instanceof Value.Range range
                ? Stream.of(new Value.Range(
                        range.variable(),
                        range.intervals().stream()
                                .filter(span -> Points.real(span.high()) > 0)
                                .map(span -> Points.real(span.low()) < 0
                                        ? new Value.Interval(Exprs.ZERO, span.high())
                                        : span)
                                .toList()))
                : Stream.empty();
    }

    private static Stream<Value> oneConditionFewer(Trial trial) {
        List<Value.Range> conditions = trial.problem().solution().steps().stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.results().stream())
                .flatMap(result -> result.name().equals("condition") && result.value() instanceof Value.Range range
                        ? Stream.of(range)
                        : Stream.empty())
                .toList();
        return IntStream.range(0, conditions.size())
                .boxed()
                .flatMap(skipped -> IntStream.range(0, conditions.size())
                        .filter(i -> i != skipped)
                        .mapToObj(conditions::get)
                        .reduce(LoopSlips::common)
                        .stream());
    }

    private static Value.Range common(Value.Range one, Value.Range other) {
        return new Value.Range(
                one.variable(),
                one.intervals().stream()
                        .flatMap(a -> other.intervals().stream()
                                .map(b -> new Value.Interval(
                                        Points.real(a.low()) > Points.real(b.low()) ? a.low() : b.low(),
                                        Points.real(a.high()) < Points.real(b.high()) ? a.high() : b.high())))
                        .filter(span -> Points.real(span.low()) < Points.real(span.high()))
                        .toList());
    }

    /** The test of continuous time, applied to the poles in z. */
    private static Stream<Value> byHalfPlane(Trial trial) {
        Optional<Value> poles = trial.problem().solution().steps().stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.results().stream())
                .filter(result -> result.name().equals("poles"))
                .map(Answer::value)
                .findFirst();
        return poles
                .filter(any -> trial.problem().text("method").orElse("poles").equals("poles"))
                .stream()
                .flatMap(roots -> {
                    double rightmost = Shapes.exprs(roots).stream()
                            .mapToDouble(root -> Points.real(call(Expr.Function.RE, root)))
                            .max()
                            .orElse(Double.NaN);
                    return Math.abs(rightmost) > 1e-9
                            ? Stream.of(new Value.Keyword(rightmost < 0 ? "stable" : "unstable"))
                            : Stream.empty();
                });
    }

    private static Stream<Value> afterCancelling(Trial trial) {
        boolean hidden = trial.answer("bibo").equals(Optional.of(new Value.Truth(true)));
        return hidden ? Stream.of(new Value.Keyword("stable")) : Stream.empty();
    }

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
