package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/** Mistakes in reading a step response, in working out a target, and in finding a gain. */
public final class PerformanceSlips {
    /** For any kind with a {@link Target}: each is carried through to the answer. */
    public static final Slips OF_TARGETS = Slips.of(
            Slip.of(
                    "common-logarithm",
                    trial -> withOvershoot(trial, share -> exp(call(Expr.Function.LOG10, share))),
                    PerformanceRules.DAMPING_FROM_OVERSHOOT),
            Slip.of(
                    "percent-in-logarithm",
                    trial -> withOvershoot(trial, share -> over(Exprs.ONE, product(integer(100), share))),
                    PerformanceRules.DAMPING_FROM_OVERSHOOT),
            Slip.of("other-band", PerformanceSlips::otherBand, PerformanceRules.FREQUENCY_FROM_TIME)
                    .when(trial -> trial.problem().text("settling-time").isPresent()),
            Slip.of(
                    "damped-for-natural",
                    trial -> asNatural(trial, "peak-time", Expr.Constant.PI),
                    PerformanceRules.FREQUENCY_FROM_TIME),
            Slip.of(
                    "decay-for-natural",
                    trial ->
                            Stream.of(3, 4).flatMap(constants -> asNatural(trial, "settling-time", integer(constants))),
                    PerformanceRules.FREQUENCY_FROM_TIME),
            Slip.of("period-left-out", PerformanceSlips::unscaledPole, PerformanceRules.TARGET_IN_Z)
                    .asking("z"));

    static final Slips OF_METRICS = Slips.of(
            Slip.of(
                            "samples-for-seconds",
                            trial -> Stream.of(Shapes.map(
                                    trial.key(),
                                    time -> over(time, trial.problem().period()))),
                            PerformanceRules.STEP_SAMPLES)
                    .asking("peak-time", "rise-time", "settling-time"),
            Slip.of(
                            "angle-for-frequency",
                            trial -> Stream.of(Shapes.map(
                                    trial.key(),
                                    frequency ->
                                            product(frequency, trial.problem().period()))),
                            PerformanceRules.FIND_BANDWIDTH)
                    .asking("bandwidth"),
            Slip.of("overshoot-of-reference", PerformanceSlips::pastTheReference, PerformanceRules.READ_PEAK)
                    .asking("overshoot"),
            Slip.of("first-entry-to-band", PerformanceSlips::firstEntry, PerformanceRules.READ_SETTLING)
                    .asking("settling-time"),
            Slip.of("other-band", PerformanceSlips::otherBand, PerformanceRules.READ_SETTLING)
                    .asking("settling-time"));

    static final Slips OF_GAINS = Slips.of(
            ofGain(
                    "constant-without-period",
                    "Kv",
                    (trial, gain) -> over(gain, trial.problem().period()),
                    PerformanceRules.GAIN_FROM_CONSTANT),
            ofGain(
                    "constant-without-period",
                    "ramp-error",
                    (trial, gain) -> over(gain, trial.problem().period()),
                    PerformanceRules.GAIN_FROM_CONSTANT),
            ofGain(
                    "constant-without-one",
                    "step-error",
                    (trial, gain) -> over(
                            gain,
                            minus(
                                    Exprs.ONE,
                                    trial.problem().formula("step-error").orElseThrow())),
                    PerformanceRules.CONSTANT_FOR_ERROR),
            ofGain(
                    "critical-gain-for-design",
                    "gain-margin",
                    (trial, gain) ->
                            product(gain, trial.problem().formula("gain-margin").orElseThrow()),
                    PerformanceRules.GAIN_FOR_MARGIN),
            Slip.changing(
                            "gain-upside-down",
                            gain -> over(Exprs.ONE, gain),
                            PerformanceRules.GAIN_AT_POLE,
                            PerformanceRules.GAIN_FOR_CROSSOVER)
                    .asking("K")
                    .when(trial -> Stream.of("pole", "zeta", "overshoot", "phase-margin")
                            .anyMatch(trial.problem().solution().given()::containsKey)));

    private PerformanceSlips() {}

    private static Slip ofGain(String name, String key, BiFunction<Trial, Expr, Expr> change, Rule rule) {
        return Slip.of(name, trial -> Stream.of(Shapes.map(trial.key(), gain -> change.apply(trial, gain))), rule)
                .asking("K")
                .when(trial -> trial.problem().text(key).isPresent());
    }

    /** The slip amounts to another share of overshoot. */
    private static Stream<Value> withOvershoot(Trial trial, UnaryOperator<Expr> change) {
        return trial.problem().formula("overshoot").stream()
                .flatMap(percent -> trial.with(
                        "overshoot",
                        Evaluate.exactly(product(integer(100), change.apply(over(percent, integer(100)))))
                                .approximate()
                                .toExpr()));
    }

    private static Stream<Value> otherBand(Trial trial) {
        return trial.with("band", integer(trial.problem().is("band", "5") ? 2 : 5));
    }

    private static Stream<Value> asNatural(Trial trial, String key, Expr above) {
        return trial.problem().formula(key).stream()
                .flatMap(time -> trial.with(problem ->
                        Variations.without(problem, key, "band").with("wn", Variations.given(over(above, time)))));
    }

    private static Stream<Value> unscaledPole(Trial trial) {
        return trial.problem().found("s").stream().map(s -> new Value.Formula(exp(s)));
    }

    /** The peak less 1, and the peak less the final value, neither divided by the final value. */
    private static Stream<Value> pastTheReference(Trial trial) {
        return trial.answer("final").flatMap(Shapes::expr).stream()
                .flatMap(last -> trial.formula().stream()
                        .flatMap(percent -> Stream.of(
                                minus(product(last, sum(integer(100), percent)), integer(100)),
                                product(last, percent))))
                .map(Value.Formula::new);
    }

    private static Stream<Value> firstEntry(Trial trial) {
        Variations problem = trial.problem();
        double band = problem.formula("band").map(Points::real).orElse(2.0) / 100;
        return problem
                .found("G")
                .or(() -> problem.formula("G"))
                .flatMap(system -> StepResponse.of(Evaluate.rational(system, "z", Map.of())))
                .stream()
                .flatMap(response -> IntStream.range(0, response.samples().size())
                        .filter(k -> Math.abs(response.samples()
                                                .get(k)
                                                .over(response.last())
                                                .toDouble()
                                        - 1)
                                <= band)
                        .limit(1)
                        .boxed())
                .map(k -> new Value.Formula(product(integer(k), problem.period())));
    }
}
