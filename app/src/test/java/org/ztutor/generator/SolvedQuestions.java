package org.ztutor.generator;

import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;

/** Lets a test put a problem in an exam without solving it again. */
public final class SolvedQuestions {
    private SolvedQuestions() {}

    public static Question of(Problem problem, Solution solution) {
        return new Question(problem, null, solution);
    }
}
