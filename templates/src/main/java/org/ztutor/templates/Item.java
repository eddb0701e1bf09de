package org.ztutor.templates;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Solution;

/** One problem of a document. */
public sealed interface Item {
    static Solved of(Solution solution) {
        return new Solved(solution, null, List.of(), 0);
    }

    /**
     * A problem with its solution. Its id and its marks, and those of its parts, are the problem's own.
     *
     * @param stepMarks the marks of the top-level steps: one list, or one for each part; empty for none
     * @param answerSpace centimetres left blank on a paper, which parts share in the ratio of their marks
     */
    record Solved(Solution solution, @Nullable Origin origin, List<List<BigDecimal>> stepMarks, double answerSpace)
            implements Item {
        public Solved {
            stepMarks = stepMarks.stream().map(List::copyOf).toList();
        }

        public Solved drawn(String template, int difficulty, long seed) {
            return new Solved(solution, new Origin(template, difficulty, seed), stepMarks, answerSpace);
        }

        /** With the marks that {@code scheme} gives to the steps of the solution, or of each of its parts. */
        public Solved marked(Function<Solution, List<BigDecimal>> scheme) {

            return new Solved(
                    solution, origin, solution.leaves().stream().map(scheme).toList(), answerSpace);
        }

        public Solved withAnswerSpace(double centimetres) {
            return new Solved(solution, origin, stepMarks, centimetres);
        }
    }

    /** A problem that could not be solved; {@code line} is 0 if it came from no file. */
    record Failed(String id, String message, int line) implements Item {}

    /** The template and seed that a problem was drawn from. */
    record Origin(String template, int difficulty, long seed) {}
}
