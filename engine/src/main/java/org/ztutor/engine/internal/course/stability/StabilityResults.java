package org.ztutor.engine.internal.course.stability;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Multiples;
import org.ztutor.engine.internal.judging.OpenIntervals;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/** The types of what Jury's and Routh's tests find. */
public final class StabilityResults {

    public static final AnswerType GAINS =
            AnswerType.of(new OpenIntervals(List.of(StabilityRules.INTERSECT_CONDITIONS)));

    public static final AnswerType REGION = AnswerType.of(new SameRegion());
    public static final ResultSpec INEQUALITY = new ResultSpec("inequality", REGION);
    public static final ResultSpec CONDITION = new ResultSpec("condition", GAINS);
    public static final ResultSpec POLYNOMIAL_IN_W = new ResultSpec("Q", AnswerType.of(Multiples.OF_POLYNOMIAL));
    static final ResultSpec SIGN_CHANGES = new ResultSpec("changes", AnswerType.COUNT);
    public static final ResultSpec ROW = new ResultSpec("row", AnswerType.of(new EitherEnd()));

    private StabilityResults() {}

    /** Books differ on the end from which a row is written. */
    private static final class EitherEnd implements Equivalence {
        @Override
        public Optional<Finding> otherwise(Trial trial) {
            return Finding.wrongForm("row-reversed")
                    .onlyIf(trial.is(new Value.Ordered(Shapes.reversed(Shapes.items(trial.key())))));
        }
    }
}
