package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.negate;

import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.AlgebraRules;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Mistakes in closing a loop and in reading its poles. */
public final class FeedbackSlips {

    public static final Slip FEEDBACK_SIGN = Slip.of(
            "feedback-sign",
            FeedbackSlips::positiveFeedback,
            SampledDataRules.CLOSE_THE_LOOP,
            SampledDataRules.LOOP_CHARACTERISTIC);

    public static final Slip SENSOR_LEFT_OUT = Slip.of(
                    "sensor-left-out",
                    trial -> trial.with(problem -> Variations.without(problem, "sensor")),
                    SampledDataRules.OPEN_LOOP)
            .when(trial -> trial.problem().text("sensor").isPresent());

    public static final Slip HALF_PLANE_TEST = Slip.of(
                    "half-plane-test", FeedbackSlips::byHalfPlane, AlgebraRules.COMPARE_WITH_CIRCLE)
            .asking("verdict")
            .alsoForPlainAnswers();

    static final Slip LEFT_OPEN = Slip.of(
                    "loop-left-open",
                    trial -> trial.with(
                            problem -> Variations.without(problem, "sensor").with("feedback", "open")),
                    SampledDataRules.CLOSE_THE_LOOP)
            .asking("G", "poles", "y", "samples");

    private FeedbackSlips() {}

    private static Stream<Value> positiveFeedback(Trial trial) {
        Variations problem = trial.problem();
        boolean keepsSign = trial.asks("poles", "range");
        return Stream.of("plant", "L")
                .filter(key -> trial.isFinal())
                .flatMap(key -> problem.formula(key).stream().flatMap(g -> trial.with(key, negate(g))))
                .map(value -> keepsSign ? value : Shapes.map(value, Exprs::negate));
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
}
