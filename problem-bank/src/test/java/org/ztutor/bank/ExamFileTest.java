package org.ztutor.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamFileTest {
    @Test
    void readsThePapersOptions() {
        ExamFile exam = ExamFile.of(
                new TextFile(
                        "e.yaml",
                        """
                Title: Midterm
                date: 2026-03-04
                paper: Letter
                answer space: 2 in
                transform_table: yes
                instructions: [No notes., Show your working.]
                variants: 4
                questions:
                  - {kind: Inverse Z, difficulty: 2, marks: 2,5}
                  - {problem: {kind: inverse-z, X: z/(z-1)}, answer-space: none}
                """));
        assertThat(exam.cover())
                .isEqualTo(new Cover("Midterm", "", "", "2026-03-04", "", "No notes.\nShow your working.", true, true));
        assertThat(exam.questions()).extracting(ExamFile.Question::answerSpace).containsExactly(51, 0);
        assertThat(exam.questions().get(0).marks()).isEqualByComparingTo("2.5");
        assertThat(exam.questions().get(0).selector().kinds()).containsExactly("inverse-z");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            varaints: 4    | {kind: k}            | line 1: an exam takes no 'varaints'; did you mean variants?
            variants: 5001 | {kind: k}            | from 1 to 5000
            seed: 1        | {kind: k}            | either roster: FILE or variants: N
            variants: 4    | {kind: k, mark: 3}   | line 3: a question takes no 'mark'; did you mean marks?
            variants: 4    | {kind: k, X: z}      | write {problem:
            variants: 4    | {marks: 3}           | needs either a problem
            variants: 4    | {kind: k, marks: -3} | marks must be a number
            """)
    void refusesWithLineAndCause(String head, String question, String message) {
        assertThatThrownBy(() -> ExamFile.of(new TextFile("e.yaml", head + "\nquestions:\n- " + question)))
                .hasMessageStartingWith("e.yaml, line")
                .hasMessageContaining(message);
    }

    @Test
    void aMisspeltTemplateGetsASuggestion() {
        assertThatThrownBy(() -> Bank.shipped().select(Selector.template("inverse-z/two-reel-poles")))
                .hasMessageContaining("did you mean inverse-z/two-real-poles?");
    }
}
