package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** When a typed answer counts as the same as the key. By default, when it has the same value. */
public interface Equivalence {
    Equivalence BY_VALUE = new Equivalence() {};

    /** For an answer that repeats a given. It is compared by value, and a quiz does not ask for it. */
    Equivalence AS_GIVEN = new Equivalence() {
        @Override
        public List<Answer> invariants(Solution solution, Answer answer) {
            return List.of();
        }
    };

    /** The typed text as a value, where the usual reader would not know its names. */
    default Optional<Value> read(String typed, Answer answer) {
        return Optional.empty();
    }

    /** Whether the typed answer has this value, be it the key's or that of a slip. */
    default boolean same(Match match, Value typed, Value value) {
        return match.same(typed, value);
    }

    /** Empty if the answer is wrong and the reason is still to be found. */
    default Optional<Finding> judge(Trial trial) {
        return trial.is(trial.key()) ? Optional.of(fault(trial).orElse(Finding.RIGHT)) : otherwise(trial);
    }

    /** What is amiss with an answer that has the key's value. */
    default Optional<Finding> fault(Trial trial) {
        return OpenIntervals.includedEnd(trial, List.of());
    }

    /** The finding for an answer that has another value, where there is more to say than that it is wrong. */
    default Optional<Finding> otherwise(Trial trial) {
        return Optional.empty();
    }

    /** What is certain about a wrong function that no slip explains, if more can be said than of any function. */
    default Optional<Finding> evidence(Trial trial) {
        return Optional.empty();
    }

    /** Whether all right answers have one value. */
    default boolean isUnique(Solution solution, Answer answer) {
        return true;
    }

    /** What can be asked in the answer's place so that every right answer gives the same values. */
    default List<Answer> invariants(Solution solution, Answer answer) {
        return isUnique(solution, answer) ? List.of(answer) : List.of();
    }
}
