package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    /** Maven runs a module's tests in its folder, and an editor may run them from the root. */
    private static final Path ROOT = Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..");

    private static final Path EXAMPLE = ROOT.resolve("examples/answers.yaml");

    @TempDir
    Path folder;

    private Path file(String yaml) throws IOException {
        return Files.writeString(folder.resolve("answers.yaml"), yaml);
    }

    @Test
    void jsonHasAResultForEachAttemptAndNoAnswers() {
        Outcome outcome = Outcome.of("check", EXAMPLE, "--format", "json");
        assertThat(outcome.text()).doesNotContain("\"answers\"", "\"steps\"");
        JsonNode problems = outcome.problems();
        assertThat(problems.at("/0/results/x/verdict").asText()).isEqualTo("correct");
        assertThat(problems.at("/0/results/x").has("mistake")).isFalse();
        assertThat(problems.at("/1/results/x/mistake").asText()).isEqualTo("residue-sign");
        assertThat(problems.at("/1/results/x/read").asText()).isEqualTo("x(n) = 1/3 + (−2)^n/3");
        assertThat(problems.at("/1/results/x/feedback").asText())
                .contains("step " + problems.at("/1/results/x/step").asInt(), "by a limit");
        assertThat(problems.at("/2/results/A/verdict").asText()).isEqualTo("correct");
        assertThat(problems.at("/2/results/expansion/verdict").asText()).isEqualTo("wrong-form");
        assertThat(problems.at("/4/parts/1/results/bibo/verdict").asText()).isEqualTo("correct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "html", "tex"})
    void noFormatGivesTheAnswerAway(String format) {
        // The right coefficients of the problem that was rounded too early.
        assertThat(Outcome.of("check", EXAMPLE, "--format", format).text())
                .contains("rounded too early")
                .doesNotContain("0.3679", "0.2642");
    }

    @Test
    void whatWasNotAttemptedIsListedAndCounted() {
        assertThat(Outcome.of("check", EXAMPLE).text()).contains("zeros: not attempted", "6 of 11 correct");
    }

    @Test
    void typedTextStaysTextAndCannotSpoilTheReport() throws IOException {
        Path file = file(
                """
                kind: inverse-z
                X: z/(z-1)
                attempt:
                  x: "<script>$\\\\input{a}$ 漢字 \\uE010"
                  "<b>": 1
                """);
        assertThat(Outcome.of("check", file, "--format", "html").text())
                .contains("&lt;script&gt;", "&lt;b&gt;")
                .doesNotContain("<script>$");
        assertThat(Outcome.of("check", file, "--format", "tex").text()).doesNotContain("\\input");
        Outcome.of("check", file, "-o", folder.resolve("report.pdf")).text();
        assertThat(Files.readAllBytes(folder.resolve("report.pdf"))).startsWith('%', 'P', 'D', 'F');
    }

    @Test
    void yamlListsAndBooleansAreRead() throws IOException {
        JsonNode problems = Outcome.of(
                        "check",
                        "--format",
                        "json",
                        file(
                                """
                - {kind: controllability, A: [[0, 1], [0, 0]], B: [0, 1], attempt: {controllable: true, matrix: [[0, 1], [1, 0]]}}
                - {kind: gain-range, L: 1/(z-0.5), attempt: {range: [[-0.5, 1.5]]}}
                - {kind: gain-range, L: K(z-0.5)/(z-2), attempt: {range: [[2, .inf], [-.inf, -2]]}}
                - {kind: gain-range, L: K/(z-2)^2, attempt: {range: []}}
                - {kind: transfer-function, G: 1/(z^2+1), attempt: {poles: [-j, j], zeros: []}}
                - {kind: quantizer, bits: 4, range: [-10, 10], input: 1.5, attempt: {code: 0001}}
                - {kind: pole-placement, A: [[0, 1], [0, 0]], B: [0, 1], poles: [0.5, 0.5], attempt: {K: [0.25, -1]}}
                - {kind: value-theorems, X: z/(z+1), attempt: {final: none}}
                """))
                .problems();
        assertThat(problems.findValuesAsText("verdict"))
                .as(problems.toString())
                .hasSize(10)
                .containsOnly("correct");
    }

    @Test
    void aBadProblemDoesNotStopTheOthers() throws IOException {
        Outcome outcome = Outcome.of(
                "check",
                "--format",
                "json",
                file(
                        """
                - {id: bad, kind: inverse-z, X: z/(z-, attempt: {x: 1}}
                - {id: good, kind: inverse-z, X: z/(z-1), attempt: {x: u(n)}}
                - {id: misplaced, G: 1/z, parts: [{kind: stability}], attempt: {verdict: stable}}
                """));
        outcome.assertRefused("line 1", "line 3", "under each part");
        assertThat(outcome.problems().at("/1/results/x/verdict").asText()).isEqualTo("correct");
    }

    @Test
    void theManualsExamplePrintsWhatItSays() throws IOException {
        String[] blocks = Files.readString(ROOT.resolve("docs/studying.md")).split("```(yaml|text)?\n", -1);
        assertThat(Outcome.of("check", file(blocks[1])).text().replaceAll("\\s+", " "))
                .contains(blocks[3].strip().replaceAll("\\s+", " "));
    }
}
