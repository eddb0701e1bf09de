package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Problem;
import org.ztutor.engine.step.Answer;
import org.ztutor.generator.Marks;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.Scheme;

/** The scheme of every shipped template. */
class MarkedBankTest {
    private static BigDecimal sum(Stream<BigDecimal> marks) {
        return marks.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Problem marked(Problem problem) {
        return new Problem(
                problem.id(),
                problem.kind(),
                problem.givens(),
                null,
                problem.marks() == null ? new BigDecimal("7.5") : problem.marks(),
                problem.use(),
                problem.parts().stream().map(MarkedBankTest::marked).toList(),
                0);
    }

    @Test
    void marksAddUpByPointByStepAndByAnswer() {
        Parallel.stream(BankSamples.problems(), problem -> Engine.solve(marked(problem)), solution -> solution.leaves()
                .forEach(leaf -> {
                    Scheme scheme = Scheme.of(leaf);
                    assertThat(List.of(
                                    sum(scheme.points().stream().map(Scheme.Point::marks)),
                                    sum(Marks.ofSteps(leaf).stream()),
                                    sum(scheme.ofAnswers().values().stream())))
                            .as("%s", leaf.problem())
                            .allSatisfy(sum -> assertThat(sum)
                                    .isEqualByComparingTo(leaf.problem().marks()));
                    assertThat(scheme.points().stream().flatMap(point -> point.results().stream()))
                            .as("%s", leaf.problem())
                            .containsAll(leaf.answers().stream()
                                    .filter(Answer::asked)
                                    .toList());
                }));
    }
}
