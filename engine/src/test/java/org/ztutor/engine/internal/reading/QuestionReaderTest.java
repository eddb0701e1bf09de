package org.ztutor.engine.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.PastedQuestion;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;

class QuestionReaderTest {
    /** Each question with its reading, or with a part of the message that refuses it. */
    static Stream<Arguments> table() throws IOException {
        try (InputStream table = QuestionReaderTest.class.getResourceAsStream("questions.txt")) {
            List<String> lines = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .toList();
            return IntStream.range(0, lines.size() / 2)
                    .mapToObj(i -> Arguments.of(
                            lines.get(2 * i).replace('⏎', '\n'),
                            lines.get(2 * i + 1).strip()));
        }
    }

    @ParameterizedTest
    @MethodSource("table")
    void aQuestionIsReadOrRefusedWithItsCause(String question, String expected) {
        if (expected.startsWith("refused: ")) {
            assertThatThrownBy(() -> PastedQuestion.read(question).problem())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(expected.substring("refused: ".length()));
        } else {
            assertThat(shown(PastedQuestion.read(question).problem())).isEqualTo(expected);
        }
    }

    private static String shown(Problem problem) {
        StringBuilder line = new StringBuilder(Objects.toString(problem.kind(), ""));
        problem.givens()
                .forEach((key, given) ->
                        line.append(given instanceof Given.Text text ? " | " + key + "=" + text.text() : ""));
        line.append(problem.use().isEmpty() ? "" : " | use=" + problem.use());
        problem.parts().forEach(part -> line.append(" (" + part.id() + ") " + shown(part)));
        return line.toString().strip();
    }

    @Test
    void thePhrasesNameEveryKindWithGivensAndOnlyWhatItsContractHas() {
        for (Phrase request : Phrases.REQUESTS) {
            Contract<?> kind = Kinds.named(request.head());
            for (String effect : request.rest()) {
                String[] option = effect.split("=");
                assertThat(
                                option.length == 1
                                        ? kind.answerNames().contains(effect)
                                        : new Task(kind, Passage.of("", "")).admits(option[0], option[1]))
                        .as(request.head() + " " + effect)
                        .isTrue();
            }
        }
        assertThat(Phrases.REQUESTS.stream().map(Phrase::head))
                .containsAll(Kinds.all().stream()
                        .filter(kind -> !kind.describe().topic().equals("questions"))
                        .map(Contract::name)
                        .toList());
    }

    @Test
    void theSolutionOpensWithTheReadingAndWarnsOfWhatIsLeft() {
        Solution solution =
                Engine.solve(PastedQuestion.read("Find the final value of Y(z) = 0.9z/((z-1)(z-0.55)). Comment on it.")
                        .problem());
        assertThat(solution.steps().get(0).rule()).isEqualTo("read-question");
        assertThat(solution.steps().get(0).facts())
                .containsEntry("kind", new Fact.Keyword("value-theorems"))
                .containsEntry("asked", new Fact.Keyword("final"));
        assertThat(solution.warnings()).extracting(Step::rule).containsExactly("warn-words-left");
    }

    @Test
    void aFormulaAloneIsOfferedToTheKindsThatTakeItAndAKindSettlesIt() {
        PastedQuestion unsure = PastedQuestion.read("X(z) = z/(z-0.5)");
        assertThat(unsure.isSure()).isFalse();
        assertThat(unsure.readings().stream().map(PastedQuestion::commandLine))
                .contains("ztutor solve inverse-z 'X=z/(z-0.5)'");
        assertThat(shown(PastedQuestion.read(Problem.of("inverse-z").with("question", "X(z) = z/(z-0.5)"))
                        .problem()))
                .isEqualTo("inverse-z | X=z/(z-0.5)");
    }
}
