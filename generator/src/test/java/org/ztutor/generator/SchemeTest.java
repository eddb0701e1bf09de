package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;

class SchemeTest {
    private static final String INVERSE = "kind: inverse-z, X: 'z/(z^2 - 0.7z + 0.1)', marks: 10";

    private static Problem problem(String fields) {
        return ((ProblemFile.Stated) ProblemFile.of(new TextFile("p", "{" + fields + "}"))
                        .entries()
                        .get(0))
                .problem();
    }

    private static Scheme scheme(String fields) {
        return Scheme.of(Engine.solve(problem(fields)));
    }

    private static Map<String, Double> marks(Scheme scheme) {
        return scheme.points().stream()
                .collect(Collectors.toMap(
                        point -> String.join(",", point.names()),
                        point -> point.marks().doubleValue(),
                        Double::sum));
    }

    @Test
    void theIdeaEarnsMostAndCopyingNothingHoweverLong() {
        Map<String, Double> marks = marks(scheme("kind: realize, G: '(z + 2)/(z^3 - z^2 + 0.5z - 0.1)', marks: 12"));
        assertThat(marks).doesNotContainKey("read-coefficients");
        assertThat(marks.get("state-equations")).isGreaterThan(2 * marks.get("choose-controllable-states"));
    }

    @Test
    void aSchemeSetsSomeMarksAndTheRestGoByWeight() {
        Map<String, Double> marks = marks(scheme(INVERSE + ", scheme: {x: 1.25, poles: 0}"));
        assertThat(marks).containsEntry("x", 1.25).doesNotContainKey("poles");
        assertThat(marks.values().stream().mapToDouble(Double::doubleValue).sum())
                .isEqualTo(10);
        assertThat(marks.get("constants-by-limits")).isGreaterThan(marks.get("divide-by-z"));
    }

    @Test
    void answersOfOneStepMayHaveMarksOfTheirOwn() {
        Scheme scheme = scheme("kind: realize, G: '1/(z^2 - z + 0.5)', marks: 6, scheme: {A: 3, B: 1, C: 2}");
        assertThat(marks(scheme)).isEqualTo(Map.of("A", 3.0, "B", 1.0, "C", 2.0, "D", 0.0));
        assertThat(scheme.ofAnswers().values()).extracting(BigDecimal::intValue).containsExactly(3, 1, 2, 0);
    }

    @Test
    void aSchemeGrowsWithItsProblemsMarks() {
        Problem doubled = Marks.asQuestion(problem(INVERSE + ", scheme: {x: 1.5}"), "1", new BigDecimal("20"));
        assertThat(marks(Scheme.of(Engine.solve(doubled)))).containsEntry("x", 3.0);
    }

    @Test
    void aSchemeAbovePartsReplacesTheirOwn() {
        Solution whole = Engine.solve(problem("scheme: {a: {x: 7}}, parts: [{" + INVERSE + ", scheme: {x: 1}}]"));
        assertThat(marks(Scheme.of(whole.parts().get(0)))).containsEntry("x", 7.0);
    }

    @Test
    void aWrittenQuestionTakesARubric() {
        assertThat(marks(scheme("kind: written, text: Why, marks: 5, scheme: {names the folding: 2}")))
                .isEqualTo(Map.of("names the folding", 2.0, "answer", 3.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{pole: 2}|did you mean poles? The names here are poles, divide-by-z",
                "{x: 8, poles: 3}|add up to 11, but there are 10",
                "{x: 1, poles: 1, divide-by-z: 1, expansion-form: 1, constants-by-limits: 1, multiply-by-z: 1}|add up to 6, but there are 10",
                "{x: -1}|the marks of x must be a number",
                "3|as in scheme: {poles: 2}"
            })
    void aSchemeThatDoesNotFitIsRefused(String scheme, String message) {
        assertThatThrownBy(() -> Engine.solve(problem(INVERSE + ", scheme: " + scheme)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void slipsAreWorkedOutAndCostTheStepAtWhichTheyAreMade() {
        Solution solution = Engine.solve(
                problem(
                        "kind: steady-state-error, G: '0.3/((z - 1)(z - 0.5))', T: 0.2, ask: [Kv, ramp], marks: 9, scheme: {Kv: 4, ramp: 3}"));
        Scheme scheme = Scheme.of(solution);
        Scheme.Slip slip = scheme.points().stream()
                .flatMap(point -> scheme.slips(point).stream())
                .filter(each -> each.judgement().finding().equals("constant-without-period"))
                .findFirst()
                .orElseThrow();
        // The right constant is 0.3/(0.5 T) = 3.
        assertThat(Answers.plain(slip.value(), solution.notation())).isEqualTo(Given.of("0.6"));
        assertThat(slip.kept()).isEqualByComparingTo("5");
        assertThat(slip.kept(BigDecimal.ZERO)).isEqualByComparingTo("2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                INVERSE,
                "kind: discretize, G: '2/(s + 1)', T: 0.3, marks: 4",
                "kind: to-difference-equation, G: '(z + 1)/(z^2 - 0.3z + 0.4)', marks: 4"
            })
    void theJudgeNamesTheSameSlipForItsValue(String fields) {
        Solution solution = Engine.solve(problem(fields));
        Scheme scheme = Scheme.of(solution);
        assertThat(scheme.points().stream().flatMap(point -> scheme.slips(point).stream()))
                .isNotEmpty()
                .allSatisfy(slip -> assertThat(
                                Judge.result(solution, slip.result(), Answers.plain(slip.value(), solution.notation()))
                                        .mistake())
                        .contains(slip.judgement().finding()));
    }

    @Test
    void aStepThatRewritesAResultDoesNotOfferItsEarlierForm() {
        assertThat(scheme(INVERSE).points().stream().flatMap(point -> point.results().stream()))
                .doesNotHaveDuplicates();
    }
}
