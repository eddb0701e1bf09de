package org.ztutor.engine.internal.course.equations;

import java.util.Optional;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/** Zeros at the end of a list of coefficients say nothing. */
final class PaddedWeights implements Equivalence {
    static final AnswerType TYPE = AnswerType.of(new PaddedWeights());

    private PaddedWeights() {}

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return Finding.RIGHT.onlyIf(trial.key() instanceof Value.Ordered key
                && trial.typed() instanceof Value.Ordered typed
                && trial.match().same(trimmed(typed), trimmed(key)));
    }

    private static Value trimmed(Value.Ordered list) {
        return new Value.Ordered(Shapes.reversed(
                Shapes.reversed(list.items()).stream().dropWhile(Points::isZero).toList()));
    }
}
