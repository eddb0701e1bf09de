package org.ztutor.engine.internal.contract;

import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Multiples;

/** A result of a step that is not simply compared by value. It is declared beside its method, and listed by kinds. */
public record ResultSpec(String name, AnswerType type) {
    /** Found by the working that all chapters share. */
    public static final ResultSpec CHARACTERISTIC_POLYNOMIAL =
            new ResultSpec("P", AnswerType.of(Multiples.OF_POLYNOMIAL));

    public static final ResultSpec RANK = new ResultSpec("rank", AnswerType.COUNT);
}
