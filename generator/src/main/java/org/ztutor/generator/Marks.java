package org.ztutor.generator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;

/** Decides what the steps of a solution, and the parts of a question, are worth. */
public final class Marks {
    private static final BigDecimal USUAL = BigDecimal.TEN;

    private Marks() {}

    /** The marks of each top-level step, as its {@link Scheme} gives them; empty if the problem carries no marks. */
    public static List<BigDecimal> ofSteps(Solution solution) {
        if (solution.problem().marks() == null) {
            return List.of();
        }
        BigDecimal[] marks = new BigDecimal[solution.steps().size()];
        Arrays.fill(marks, BigDecimal.ZERO);
        for (Scheme.Point point : Scheme.of(solution).points()) {
            marks[point.number() - 1] = marks[point.number() - 1].add(point.marks());
        }
        return List.of(marks);
    }

    /** The problem as a question worth {@code asked}, which its parts share in the ratio of their own marks. */
    static Problem asQuestion(Problem problem, String id, @Nullable BigDecimal asked) {
        List<BigDecimal> own = problem.parts().stream()
                .map(Problem::marks)
                .filter(Objects::nonNull)
                .toList();
        BigDecimal sum = own.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        int unmarked = problem.parts().size() - own.size();
        BigDecimal total = asked != null
                ? asked
                : problem.marks() != null ? problem.marks() : unmarked == 0 && !own.isEmpty() ? sum : USUAL;
        List<Problem> parts = new ArrayList<>();
        if (!problem.parts().isEmpty()) {
            boolean fits = unmarked == 0 ? sum.compareTo(total) == 0 : sum.compareTo(total) < 0;
            List<BigDecimal> shares = fits
                    ? Shares.amongParts(
                            total.subtract(sum),
                            problem.parts().stream()
                                    .map(part -> part.marks() == null ? 1.0 : 0)
                                    .toList())
                    : Shares.amongParts(
                            total,
                            problem.parts().stream()
                                    .map(part -> part.marks() == null
                                            ? sum.doubleValue() / Math.max(1, own.size())
                                            : part.marks().doubleValue())
                                    .toList());
            for (Problem part : problem.parts()) {
                parts.add(with(
                        part,
                        part.id(),
                        fits && part.marks() != null ? part.marks() : shares.get(parts.size()),
                        part.parts()));
            }
        }
        return with(problem, id, total, parts);
    }

    private static Problem with(Problem problem, String id, BigDecimal marks, List<Problem> parts) {
        return new Problem(
                id,
                problem.kind(),
                Allotment.rescaled(problem, marks),
                problem.text(),
                marks,
                problem.use(),
                parts,
                problem.line());
    }
}
