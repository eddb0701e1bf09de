package org.ztutor.engine.internal.course.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

class QuestionsTest {
    private static final Problem WRITTEN = Problem.of("written").with("text", "Why?");

    private static Problem choice(String options, String answer) {
        return Problem.of("choice")
                .with("text", "Which?")
                .with("options", options)
                .with("answer", answer);
    }

    private static Problem inParts(Map<String, Given> shared, Problem... parts) {
        return new Problem("", null, shared, null, null, List.of(), List.of(parts), 0);
    }

    @Test
    void theRightOptionsAreThoseGivenAndTheStatementListsAll() {
        Solution solution = Engine.solve(choice("[$f(a, b)$, none (or, rather, few), all]", "3, 1"));
        assertThat(solution.options())
                .extracting(Block.Passage::text)
                .containsExactly("$f(a, b)$", "none (or, rather, few)", "all");
        assertThat(solution.answers().get(0).value())
                .isEqualTo(
                        new Value.Words(List.of(new Block.Passage("A", "$f(a, b)$"), new Block.Passage("C", "all"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        a       | 1    | 2 to 26
        a, b, a | 1    | options 1 and 3
        a, , b  | 1    | option 2 is empty
        a, b    | 3    | from 1 to 2
        a, b    | 0    | from 1 to 2
        a, b    | b    | number of the right option
        a, b    | 1, 1 | twice
        """)
    void aFaultyChoiceIsRefused(String options, String answer, String cause) {
        assertThatThrownBy(() -> Engine.solve(choice(options, answer)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        x, y, z | 2   | b          | right
        x, y, z | 2   | Option (B) | right
        x, y, z | 2   | 2.         | right
        x, y, z | 2   | y          | right
        x, y, z | 2   | A          | option-wrong
        x, y, z | 2   | A, B       | option-one-only
        x, y, z | 2   | D          | unreadable
        x, y, z | 1 3 | C and 1    | right
        x, y, z | 1 3 | c          | option-missing
        x, y, z | 1 3 | a b c      | option-wrong
        1, 4, 2 | 2   | 2          | unreadable
        1, 4, 2 | 2   | 4          | right
        1, 4, 2 | 1   | 1          | right
        """)
    void aChoiceIsJudgedByLetterNumberOrText(String options, String answer, String typed, String finding) {
        Solution solution = Engine.solve(choice(options, answer));
        for (String key : List.of("option", "answer")) {
            assertThat(Judge.answers(solution, Map.of(key, Given.of(typed)))
                            .get(0)
                            .finding())
                    .isEqualTo(finding);
        }
    }

    @Test
    void aWrittenAnswerIsNeverJudgedNotEvenTheModelAnswer() {
        for (Problem problem : List.of(WRITTEN, WRITTEN.with("answer", "Because."))) {
            assertThat(Judge.answers(Engine.solve(problem), Map.of("answer", Given.of("Because.")))
                            .get(0)
                            .verdict())
                    .isEqualTo(Judgement.Verdict.UNCHECKED);
        }
    }

    @Test
    void aQuestionNeedsItsText() {
        assertThatThrownBy(() -> Engine.solve(Problem.of("written"))).hasMessageContaining("write the question");
    }

    @Test
    void aGivenAboveAWrittenPartIsShownWithoutAWarning() {
        Solution solution = Engine.solve(inParts(Map.of("G", Given.of("1/z")), WRITTEN));
        assertThat(solution.statement().lines()).hasSize(1);
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void anAnswerThatNoPartTakesIsRefusedAndNotPrinted() {
        assertThatThrownBy(() -> Engine.solve(inParts(
                        Map.of("answer", Given.of("Yes.")),
                        Problem.of("stability").with("P", "z"))))
                .hasMessageContaining("no part takes this answer");
    }
}
