package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String GOOD = "X=z/((z-1)(z+2))";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("my problems.yaml"), text);
    }

    @Test
    void showsTheProblemAsReadThenTheWorkingThenTheAnswer() {
        assertThat(Outcome.of("solve", "inverse-z", GOOD).text())
                .containsSubsequence(
                        "X(z) = z/((z − 1)(z + 2))", "A/(z − 1) + B/(z + 2)", "1/(1 + 2)", "x(n) = 1/3 − (1/3)(−2)^n");
    }

    @Test
    void aBadProblemIsPlacedAndDoesNotStopTheOthers() throws IOException {
        Outcome outcome = Outcome.of(
                "solve",
                "--format",
                "json",
                file(
                        """
                problems:
                  - {id: one, kind: inverse-z, X: z/(z-2), terms: 3}
                  - id: two
                    kind: inverse-z
                    X: z/(z-1
                  - {id: three, kind: inverse-z, X: 1/z, terms: 3}
                """));
        outcome.assertRefused("my problems.yaml", "5", "problem two", "never closed");
        JsonNode problems = outcome.problems();
        assertThat(problems.at("/0/answers/samples")).hasToString("[\"1\",\"2\",\"4\"]");
        assertThat(problems.at("/1/error/line").asInt()).isEqualTo(5);
        assertThat(problems.at("/2/answers/samples")).hasToString("[\"0\",\"1\",\"0\"]");
    }

    @Test
    void theExtensionChoosesTheFormatAndNothingElseIsLeftBehind() throws IOException {
        Path target = folder.resolve("new folder/answer.json");
        assertThat(Outcome.of("solve", "inverse-z", GOOD, "-o", target).text()).isEmpty();
        assertThat(Files.readString(target))
                .isEqualTo(Outcome.of("solve", "inverse-z", GOOD, "--format", "json")
                        .text());
        assertThat(target.getParent().toFile().list()).containsExactly("answer.json");
    }

    @Test
    void aRefusalLeavesAnEarlierOutputAlone() throws IOException {
        Path target = Files.writeString(folder.resolve("answer.txt"), "earlier");
        Outcome.of("solve", "inverse-z", "X=1/0", "-o", target).assertRefused("zero");
        assertThat(target).hasContent("earlier");
    }

    @Test
    void anIrrationalGainPassesTheChecks() {
        assertThat(Outcome.of("solve", "convolution", "x=pi", "h=0.5^n").text()).contains("y(n) =", "3.142");
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path input = file("{kind: inverse-z, X: 1/z}");
        Outcome.of("solve", input, "-o", input, "--format", "text").assertRefused("is the input file");
        assertThat(input).hasContent("{kind: inverse-z, X: 1/z}");
    }

    @Test
    void digitsChangeWhatPeopleReadAndNotWhatProgramsDo() {
        String rounded = "X=z/((z-0.123)(z-0.824))";
        assertThat(Outcome.of("solve", "inverse-z", rounded).text())
                .contains("1.427")
                .doesNotContain("1.42653");
        assertThat(Outcome.of("solve", "inverse-z", rounded, "--digits", 7).text())
                .contains("1.426534");
        assertThat(Outcome.of("solve", "inverse-z", rounded, "--digits", 2, "--format", "json")
                        .problems()
                        .at("/0/answers"))
                .isEqualTo(Outcome.of("solve", "inverse-z", rounded, "--format", "json")
                        .problems()
                        .at("/0/answers"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '"',
            textBlock =
                    """
            slove                                      => ztutor solve?
            solve                                      => FILE|KIND
            solve absent.yaml                          => absent.yaml: there is no such file
            solve .                                    => this is a folder
            solve a.yaml b.yaml                        => solve takes one file
            solve inverse-z                            => needs X; for example
            solve invers-z X=1/z                       => did you mean inverse-z?
            solve inverse-z X=1/z methd=limits         => did you mean method?
            solve inverse-z X=1/z method=long-divison  => did you mean long-division?
            solve inverse-z 1/z                        => expected KEY=VALUE
            solve inverse-z X=1/z X=2/z                => given twice
            solve inverse-z X=                         => empty
            solve inverse-z X=z/(z-1)(z+2)             => ambiguous
            solve inverse-z X=sin(z)                   => rational function
            solve inverse-z X=1/z terms=2.5            => whole number
            solve inverse-z X=1/z --format docx        => the formats are
            solve inverse-z X=1/z -o answer.docx       => implies no format
            solve inverse-z X=1/z --digits 0           => --digits must be from 1
            solve inverse-z X=1/z --fromat json        => --format
            """)
    void namesTheCauseOfBadInputAndPrintsNothingElse(String command, String cause) {
        Outcome outcome = Outcome.of((Object[]) command.split(" "));
        outcome.assertRefused(cause);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void aFormulaInATitleKeepsItsSpaces() {
        assertThat(Outcome.of("solve", "stability", "P=z^2-13/15*z+1/7").text())
                .contains("Solve z² − (13/15)z + 1/7 = 0");
    }
}
