package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Step;

class MarksTest {
    @Property(seed = "3", tries = 300)
    void sharesAddUpExactlyWithAtMostOneThatIsNotInHalves(
            @ForAll @IntRange(max = 4000) int hundredths,
            @ForAll @Size(min = 1, max = 12) List<@DoubleRange(max = 50) Double> weights) {
        BigDecimal total = BigDecimal.valueOf(hundredths, 2);
        List<BigDecimal> shares = Shares.inHalves(total, weights);
        assertThat(shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualByComparingTo(total);
        assertThat(shares)
                .allMatch(share -> share.signum() >= 0)
                .filteredOn(share -> share.remainder(new BigDecimal("0.5")).signum() != 0)
                .hasSize(hundredths % 50 == 0 ? 0 : 1);
    }

    @Test
    void checksEarnNothing() {
        Solution solution = Engine.solve(
                Marks.asQuestion(Problem.of("inverse-z").with("X", "z/((z-1)(z+2))"), "1", new BigDecimal("7")));
        List<BigDecimal> marks = Marks.ofSteps(solution);
        assertThat(solution.steps()).anyMatch(step -> step.isCheck());
        assertThat(marks.stream().map(mark -> mark.signum() == 0).toList())
                .isEqualTo(solution.steps().stream().map(step -> step.isCheck()).toList());
        assertThat(marks.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualByComparingTo("7");
    }

    @Test
    void partsShareTheQuestionsMarksInTheirOwnRatio() {
        assertThat(partMarks("[{marks: 4}, {marks: 6}]", "15")).containsExactly("6", "9");
        assertThat(partMarks("[{marks: 1.25}, {marks: 1.75}]", "3")).containsExactly("1.25", "1.75");
        assertThat(partMarks("[{marks: 4}, {id: b}, {id: c}]", "10")).containsExactly("4", "3", "3");
    }

    private static List<String> partMarks(String parts, String total) {
        Problem problem = ((ProblemFile.Stated) ProblemFile.of(new TextFile("p", "parts: " + parts))
                        .entries()
                        .get(0))
                .problem();
        return Marks.asQuestion(problem, "1", new BigDecimal(total)).parts().stream()
                .map(part -> part.marks().toPlainString())
                .toList();
    }

    @Test
    void scaledPartsGetWholeMarksWhereThereAreEnough() {
        List<Problem> parts = Stream.of(5, 2, 5)
                .map(marks -> new Problem(
                        "", "inverse-z", Map.of(), null, BigDecimal.valueOf(marks), List.of(), List.of(), 0))
                .toList();
        Problem question = new Problem("", null, Map.of(), null, null, List.of(), parts, 0);
        assertThat(Marks.asQuestion(question, "1", BigDecimal.valueOf(19)).parts())
                .extracting(part -> String.valueOf(part.marks()))
                .containsExactly("8", "3", "8");
        assertThat(Marks.asQuestion(question, "1", BigDecimal.valueOf(6)).parts())
                .extracting(part -> String.valueOf(part.marks()))
                .containsExactly("2.5", "1", "2.5");
    }

    @Test
    void marksGoToWhatTheStatementAsksFor() {
        assertThat(marksOf(
                        "natural-and-forced",
                        Problem.of("difference-equation")
                                .with("equation", "y(k) - 0.5y(k-1) = u(k)")
                                .with("initial", new Given.Fields(Map.of("y(-1)", Given.of("2")), 0))))
                .isZero();
        assertThat(marksOf("oscillation-at-the-limit", Problem.of("gain-range").with("P", "z^2 - z + K")))
                .isZero();
        assertThat(marksOf("draw-realization", Problem.of("realize").with("G", "1/(z^2 - z + 0.5)")))
                .isPositive();
    }

    private static BigDecimal marksOf(String rule, Problem problem) {
        Solution solution = Engine.solve(Marks.asQuestion(problem, "1", BigDecimal.TEN));
        return Marks.ofSteps(solution)
                .get(solution.steps().stream().map(Step::rule).toList().indexOf(rule));
    }
}
