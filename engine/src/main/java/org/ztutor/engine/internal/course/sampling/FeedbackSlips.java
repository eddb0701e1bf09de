package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.AlgebraRules;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Answer;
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

    static final Slip OTHER_PATH = Slip.of(
                    "other-path",
                    FeedbackSlips::otherPaths,
                    SampledDataRules.FOLLOW_THE_SIGNALS,
                    SampledDataRules.CLOSE_THE_LOOP)
            .asking("G", "y", "samples", "final")
            .when(Trial::isFinal);
    static final Slip STRAIGHT_LINE = Slip.of(
                    "samples-joined", FeedbackSlips::interpolated, SampledDataRules.MODIFIED_TRANSFORM)
            .asking("between");
    static final Slip PART_REVERSED = Slip.of(
                    "part-of-period-reversed",
                    trial -> trial.problem().formula("between").stream()
                            .flatMap(part -> trial.with("between", minus(Exprs.ONE, part))),
                    SampledDataRules.MODIFIED_TRANSFORM)
            .asking("between");

    private FeedbackSlips() {}

    /** The answers with another signal for the output, or with the input at the reference. */
    private static Stream<Value> otherPaths(Trial trial) {
        Variations problem = trial.problem();
        if (problem.text("enters").isEmpty() && problem.text("output").isEmpty()) {
            return Stream.empty();
        }
        return Stream.concat(
                trial.with(changed -> Variations.without(changed, "enters")),
                Stream.of("y", "e", "u")
                        .flatMap(output -> trial.with(changed ->
                                Variations.without(changed, "between").with("output", output))));
    }

    /** The values on straight lines between the samples. */
    private static Stream<Value> interpolated(Trial trial) {
        Variations problem = trial.problem();
        int count = Shapes.items(trial.key()).size();
        return problem
                .solve(problem.problem().with("terms", String.valueOf(count + 1)))
                .flatMap(longer -> longer.answer("samples"))
                .stream()
                .map(samples -> Shapes.exprs(samples.value()))
                .flatMap(y -> problem.formula("between").stream()
                        .map(part -> Value.Ordered.of(IntStream.range(0, count)
                                .mapToObj(k ->
                                        sum(product(minus(Exprs.ONE, part), y.get(k)), product(part, y.get(k + 1))))
                                .toList())));
    }

    private static Stream<Value> positiveFeedback(Trial trial) {
        Variations problem = trial.problem();
        boolean keepsSign = trial.asks("poles", "range");
        return Stream.of("plant", "L")
                .filter(key -> trial.isFinal())
                .flatMap(key -> problem.formula(key).stream().flatMap(g -> trial.with(key, negate(g))))
                .map(value -> keepsSign || !passesPlant(problem) ? value : Shapes.map(value, Exprs::negate));
    }

    /** Whether the path holds the plant, whose sign is turned to make the feedback positive. */
    private static boolean passesPlant(Variations problem) {
        return problem.text("output").orElse("y").equals("y");
    }

    /** The test of continuous time, applied to the poles in z. */
    private static Stream<Value> byHalfPlane(Trial trial) {
        Optional<Value> poles = Steps.results(trial.problem().solution().steps(), "poles")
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
