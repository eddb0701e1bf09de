package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Mistakes with frequencies, holds and quantizers. */
public final class SamplingSlips {

    public static final Slips OF_UNITS = Slips.of(
            Slip.changing("radians-for-degrees", angle -> product(angle, over(Expr.Constant.PI, integer(180))))
                    .asking("phase", "phase-margin"),
            Slip.changing("decibels-for-ratio", ratio -> product(integer(20), call(Expr.Function.LOG10, ratio)))
                    .asking("magnitude", "gain-margin"));

    static final Slips OF_ALIASING = Slips.of(
            Slip.changing("nyquist-not-halved", half -> product(integer(2), half), SamplingRules.NYQUIST_FREQUENCY)
                    .asking("nyquist"),
            Slip.of("alias-not-folded", SamplingSlips::unfolded, SamplingRules.FOLD_FREQUENCY)
                    .asking("alias"),
            Slip.changing("rate-not-doubled", rate -> over(rate, integer(2)), SamplingRules.LEAST_RATE)
                    .asking("least-rate"));

    static final Slips OF_RECONSTRUCTION = Slips.of(
            Slip.located(
                            "other-reconstruction",
                            SamplingSlips::otherReconstructions,
                            SamplingRules.SLOPE_OF_THE_HOLD,
                            SamplingRules.TAKE_THE_SAMPLE,
                            SamplingRules.ADD_THE_SINC_TERMS)
                    .asking("value"),
            Slip.of("sinc-without-pi", SamplingSlips::sincWithoutPi, SamplingRules.WEIGH_THE_SAMPLES)
                    .asking("value"),
            Slip.of("instant-not-in-periods", trial -> trial.with("T", Exprs.ONE), SamplingRules.PLACE_THE_INSTANT));

    static final Slip HOLD_DELAY = Slip.changing(
                    "whole-period-delay", phase -> product(integer(2), phase), SamplingRules.HOLD_PHASE)
            .asking("phase")
            .when(trial -> trial.problem().text("order").equals(Optional.of("0")));

    static final Slips OF_QUANTIZER = Slips.of(
            Slip.of("steps-miscounted", SamplingSlips::oneStepFewer, SamplingRules.QUANTIZER_STEP)
                    .asking("step", "max-error"),
            Slip.changing("error-not-halved", error -> product(integer(2), error), SamplingRules.QUANTIZER_ERROR)
                    .asking("max-error"),
            Slip.located("other-coding", SamplingSlips::otherCodings, SamplingRules.ENCODE_LEVEL)
                    .asking("code"));

    private SamplingSlips() {}

    private static Stream<Value> unfolded(Trial trial) {
        return trial.answer("nyquist").flatMap(Shapes::expr).stream().flatMap(half -> {
            UnaryOperator<Expr> mirrored = alias -> minus(product(integer(2), half), alias);
            List<Value> each = Shapes.items(trial.key());
            return Stream.concat(
                    Stream.of(Shapes.map(trial.key(), mirrored)),
                    IntStream.range(0, each.size())
                            .mapToObj(i ->
                                    new Value.Ordered(Shapes.replaced(each, i, Shapes.map(each.get(i), mirrored)))));
        });
    }

    private static Stream<Slip.Outcome> otherReconstructions(Trial trial) {
        return Stream.of("triangle", "zoh", "foh", "sinc")
                .flatMap(method -> trial.with(problem -> problem.with("method", method))
                        .map(value -> new Slip.Outcome(value, "method", new Fact.Keyword(method))));
    }

    private static Stream<Value> sincWithoutPi(Trial trial) {
        Variations problem = trial.problem();
        return problem.found("position").filter(any -> problem.text("method").equals(Optional.of("sinc"))).stream()
                .flatMap(position -> problem.rows("samples", 1).stream()
                        .map(samples -> new Value.Formula(sum(IntStream.range(0, samples.height())
                                .mapToObj(k -> {
                                    Expr distance = shifted(position, -k);
                                    return product(
                                            samples.get(k, 0).toExpr(),
                                            over(call(Expr.Function.SIN, distance), distance));
                                })
                                .toList()))));
    }

    private static Stream<Value> oneStepFewer(Trial trial) {
        return trial.problem().formula("bits").stream()
                .map(bits -> power(integer(2), bits))
                .map(levels -> Shapes.map(trial.key(), step -> over(product(step, levels), minus(levels, Exprs.ONE))));
    }

    private static Stream<Slip.Outcome> otherCodings(Trial trial) {
        return Stream.of("sign-magnitude", "offset-binary", "twos-complement")
                .flatMap(coding -> trial.with(problem -> problem.with("coding", coding))
                        .map(code -> new Slip.Outcome(code, "coding", new Fact.Keyword(coding))));
    }
}
