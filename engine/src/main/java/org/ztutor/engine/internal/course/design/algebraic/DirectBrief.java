package org.ztutor.engine.internal.course.design.algebraic;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ztutor.engine.internal.course.design.performance.AnyController;
import org.ztutor.engine.internal.course.design.performance.Candidate;
import org.ztutor.engine.internal.course.design.performance.DesignBrief;
import org.ztutor.engine.internal.course.design.performance.Requirement;
import org.ztutor.engine.internal.course.design.performance.StepResponse;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/** What the judge asks of a controller that is not the key's: the samples that the method prescribes, one by one. */
final class DirectBrief implements Equivalence {
    static final AnswerType CONTROLLER = AnswerType.of(new DirectBrief());

    /** How many samples past the model's order are tried. */
    private static final int TRIED = 8;

    private final Equivalence any = AnyController.meeting(DirectBrief::of).equivalence();

    private DirectBrief() {}

    // These methods have one solution each, so a quiz asks for its values as it does for any function.
    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return any.otherwise(trial);
    }

    @Override
    public Optional<Finding> evidence(Trial trial) {
        return any.evidence(trial);
    }

    private static DesignBrief of(Trial trial) {
        RationalFunction model = Evaluate.rational(
                trial.answer("closed-loop").flatMap(Shapes::expr).orElseThrow(), "z", Map.of());
        String method = trial.problem().text("method").orElseThrow();
        boolean finite = method.equals("deadbeat") || method.equals("ripple-free");
        RationalFunction reference = trial.problem().is("input", "ramp")
                ? Reference.ramp(Evaluate.exactly(trial.problem().period()).approximate())
                        .transform()
                : StepResponse.UNIT_STEP;
        int order = model.denominator().degree();
        List<Scalar> wanted = model.times(reference).samples(order + TRIED);
        return DesignBrief.anyForm(IntStream.range(0, wanted.size())
                .boxed()
                // An error that lasts too long says more than a wrong sample on the way.
                .sorted(Comparator.comparing(k -> finite && k < order))
                .map(k -> sample(reference, k, wanted.get(k), !finite ? "model" : k < order ? method : "error"))
                .toList());
    }

    /** @param reason why the sample must have that value */
    private static Requirement sample(RationalFunction reference, int k, Scalar wanted, String reason) {
        Function<Candidate, Scalar> output =
                loop -> loop.closed().times(reference).samples(k + 1).get(k);
        return new Requirement(
                loop -> Math.abs(output.apply(loop).toDouble() - wanted.toDouble()),
                loop -> Finding.wrong("design-misses-sample")
                        .with("sample", k)
                        .with("output", output.apply(loop).approximate().toExpr())
                        .with("reason", reason));
    }
}
