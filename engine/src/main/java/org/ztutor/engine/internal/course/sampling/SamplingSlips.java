package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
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
                    .asking("alias"));

    static final Slips OF_QUANTIZER = Slips.of(
            Slip.of("steps-miscounted", SamplingSlips::oneStepFewer, SamplingRules.QUANTIZER_STEP)
                    .asking("step", "max-error"),
            Slip.changing("error-not-halved", error -> product(integer(2), error), SamplingRules.QUANTIZER_ERROR)
                    .asking("max-error"),
            Slip.located("other-coding", SamplingSlips::otherCodings, SamplingRules.ENCODE_LEVEL)
                    .asking("code"));

    private SamplingSlips() {}

    private static Stream<Value> unfolded(Trial trial) {
        return trial.answer("nyquist").flatMap(Shapes::expr).stream().flatMap(half -> trial.formula().stream()
                .map(alias -> new Value.Formula(minus(product(integer(2), half), alias))));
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
