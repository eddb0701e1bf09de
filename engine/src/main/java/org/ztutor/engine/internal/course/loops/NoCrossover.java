package org.ztutor.engine.internal.course.loops;

import java.util.Optional;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Match;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/**
 * Without a crossover a margin is infinite, and it is as true that there is none.
 *
 * @param finite how margins are compared otherwise
 */
public record NoCrossover(Equivalence finite) implements Equivalence {
    public static final AnswerType GAIN_MARGIN = AnswerType.of(new NoCrossover(Equivalence.BY_VALUE));
    public static final AnswerType PHASE_MARGIN = AnswerType.of(new NoCrossover(AnswerType.PHASE.equivalence()));

    @Override
    public boolean same(Match match, Value typed, Value value) {
        return finite.same(match, typed, value);
    }

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return Finding.right("right-no-crossover")
                .onlyIf(trial.typed().equals(Value.NONE)
                        && trial.formula()
                                .filter(margin -> Double.isInfinite(Points.real(margin)))
                                .isPresent());
    }
}
