package org.ztutor.generator;

import org.ztutor.engine.Problem;

/**
 * Finds what an exam file said from the papers that were drawn from it.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Restated {
    /** The longest that a shuffle of 26 options takes to come round. */
    private static final int MOST_ROUNDS = 1260;

    private Restated() {}

    /** A problem that is the same for everybody, with the options of its choices back in their author's order. */
    public static Problem problem(Exam exam, int position) {
        Exam.Paper paper = exam.papers().get(0);
        Problem dealt = paper.questions().get(position).problem();
        String stream = exam.recipes().isEmpty() ? "" : exam.recipes().get(position).stream();
        // A shuffle that is repeated comes back to where it began, and the round before that undoes it.
        Problem stated = dealt;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Problem next = Choices.shuffled(
                    stated, exam.seed(), stream, paper.student().id());
            if (Wordings.askTheSame(next, dealt)) {
                return stated;
            }
            stated = next;
        }
        return dealt;
    }
}
