package org.ztutor.engine;

import java.util.List;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.judging.AnswerReader;
import org.ztutor.engine.internal.judging.Judging;
import org.ztutor.engine.internal.judging.Targets;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;

/**
 * Judges typed answers by what they mean. It is thread-safe. Bad input is a verdict and not an exception. For a problem
 * with parts, pass the solution of the part.
 */
public final class Judge {
    private Judge() {}

    /**
     * One judgement for each entry, in order. A key is the name of an answer, or the name or label of a step's result.
     * Answers that are only right together, such as the matrices of a realization, belong in one call.
     */
    public static List<Judgement> answers(Solution solution, Map<String, Given> attempt) {
        return new Judging(solution).all(attempt);
    }

    /** Judges one of the {@link Step#results} of the solution's steps. */
    public static Judgement result(Solution solution, Answer result, Given typed) {
        return new Judging(solution).one(result, typed);
    }

    /** The results of the steps that are not final answers too, by the keys that {@link #answers} takes for them. */
    public static Map<String, Answer> results(Solution solution) {
        return Targets.results(solution);
    }

    /** Whether all right answers have one value. Many matrices are a Jordan basis, or a minimal model. */
    public static boolean isUnique(Solution solution, Answer answer) {
        return Targets.isUnique(solution, answer);
    }

    /** A label to ask for the answer by. The answer's own may tell whether a value exists. */
    public static Expr label(Answer answer) {
        return Targets.label(answer);
    }

    /**
     * How a text would be understood, with no verdict.
     *
     * @throws InputException if it cannot be read
     */
    public static List<Line> read(Solution solution, Answer answer, Given typed) {
        return Judging.reading(answer, new AnswerReader(solution, answer).read(typed));
    }
}
