package org.ztutor.engine;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.Solving;
import org.ztutor.engine.internal.derivation.verification.Identities;
import org.ztutor.engine.step.Step;

/** Solves problems. It is thread-safe, and the same problem always gives the same solution. */
public final class Engine {
    private Engine() {}

    /**
     * The worked solution. Its answers are checked against the givens, and its working wherever that has a value.
     *
     * @throws InputException if the problem cannot be read or has no solution
     * @throws SelfCheckException if the working fails its own verification
     * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
     */
    public static Solution solve(Problem problem) {
        return Solving.solve(problem);
    }

    /**
     * Solves a problem whose solution was verified before, in about half the time, for marking a class. The checks are left out
     * only if {@code isAsRecorded} accepts the answers; otherwise this is {@link #solve}. Print no working from it.
     */
    public static Solution solveAgain(Problem problem, Predicate<Solution> isAsRecorded) {
        Solution unchecked = Solving.solve(problem, false);
        return isAsRecorded.test(unchecked) ? unchecked : solve(problem);
    }

    /** Every kind, in the order of the course. */
    public static List<Kind> kinds() {
        return Kinds.all().stream().map(Kinds::described).toList();
    }

    /**
     * The kind that has this name, or is also called so.
     *
     * @throws InputException if there is none
     */
    public static Kind kind(String name) {
        return Kinds.described(Kinds.named(name));
    }

    /** The equalities that a step shows, as far as plain syntax can state them. */
    public static List<Identity> identities(Step step) {
        return Identities.of(step);
    }

    /** The givens that are an author's own words, such as options or a model answer, without those of any parts. */
    public static List<Given.Text> prose(Problem problem) {
        return problem.givens().entrySet().stream()
                .filter(given -> Kinds.isProse(given.getKey()))
                .flatMap(given -> given.getValue() instanceof Given.Items list
                        ? list.items().stream()
                        : Stream.of(given.getValue()))
                .filter(Given.Text.class::isInstance)
                .map(Given.Text.class::cast)
                .toList();
    }
}
