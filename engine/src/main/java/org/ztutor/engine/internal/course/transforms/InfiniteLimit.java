package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Problem;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZKind;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Value;

/** A sequence that grows one way has no final value, and it is as true that it tends to infinity. */
public final class InfiniteLimit implements Equivalence {
    /** Its own label would tell whether the limit exists. */
    public static final AnswerType FINAL_VALUE =
            AnswerType.of(new InfiniteLimit()).labelled(word("final-value"));

    private InfiniteLimit() {}

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return Finding.RIGHT.onlyIf(isInfiniteLimit(trial));
    }

    private static boolean isInfiniteLimit(Trial trial) {
        double typed = Shapes.expr(trial.typed()).map(Points::real).orElse(0.0);
        if (!trial.key().equals(Value.NONE) || !Double.isInfinite(typed)) {
            return false;
        }
        return trial.problem()
                .found("Y")
                .or(() -> trial.problem().formula("X"))
                .flatMap(x -> trial.problem()
                        .formula(Problem.of(InverseZKind.CONTRACT.name()).with("X", Variations.given(x)), "x"))
                .filter(x -> Stream.of(60, 200)
                        .anyMatch(start -> IntStream.range(start, start + 40).allMatch(n -> {
                            double early = Math.signum(typed)
                                    * Points.value(x, Points.at("n", n)).getReal();
                            return early > 0
                                    && Math.signum(typed)
                                                    * Points.value(x, Points.at("n", 2 * n))
                                                            .getReal()
                                            > 1.3 * early;
                        })))
                .isPresent();
    }
}
