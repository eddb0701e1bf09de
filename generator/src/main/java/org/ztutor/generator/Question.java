package org.ztutor.generator;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;

/** One student's version of a question. The solutions of a large class do not fit in memory, so most are derived again. */
public final class Question {
    private final Problem problem;
    private final @Nullable Origin origin;
    private final SoftReference<@Nullable Solution> kept;
    private final @Nullable Likeness likeness;

    /** @param origin null for a problem that is the same for everybody */
    public Question(Problem problem, @Nullable Origin origin) {
        this(problem, origin, null);
    }

    Question(Problem problem, @Nullable Origin origin, @Nullable Solution solution) {
        this(problem, origin, new SoftReference<>(solution), null);
    }

    private Question(
            Problem problem,
            @Nullable Origin origin,
            SoftReference<@Nullable Solution> kept,
            @Nullable Likeness likeness) {
        this.problem = problem;
        this.origin = origin;
        this.kept = kept;
        this.likeness = likeness;
    }

    /** The problem with its number as id, and its marks. */
    public Problem problem() {
        return problem;
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    public Solution solution() {
        Solution solution = kept.get();
        return solution == null ? Engine.solve(problem) : solution;
    }

    Optional<Likeness> likeness() {
        return Optional.ofNullable(likeness);
    }

    Question with(Likeness known) {
        return new Question(problem, origin, kept, known);
    }
}
