package org.ztutor.output.internal.page;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Solution;
import org.ztutor.output.internal.Csv;

/** The marks of problems, as numbers to print. */
final class Worth {
    private Worth() {}

    static @Nullable BigDecimal of(Solution solution) {
        BigDecimal own = solution.problem().marks();
        return own != null ? own : sum(solution.parts().stream().map(Worth::of).toList());
    }

    /** The sum, provided that nothing is unmarked. */
    static @Nullable BigDecimal sum(List<? extends @Nullable BigDecimal> marks) {
        if (marks.isEmpty() || marks.stream().anyMatch(Objects::isNull)) {
            return null;
        }
        return marks.stream().<BigDecimal>map(Objects::requireNonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static String number(@Nullable BigDecimal marks) {
        return marks == null ? "" : Csv.number(marks);
    }
}
