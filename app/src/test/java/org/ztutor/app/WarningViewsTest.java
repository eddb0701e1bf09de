package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningViewsTest {
    private static final String UNUSED = "T is not used";

    static final String CAUTION = "get a warning";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({"text", "json", "html", "tex"})
    void aWarningGoesIntoTheSolutionAndToStandardError(String format) throws IOException {
        Path file = file("p.yaml", "id: one\nparts:\n  - kind: transfer-function\n    G: 1/z\n    T: 2\n");
        Outcome outcome = Outcome.of("solve", file, "--format", format);
        assertThat(outcome.text()).containsOnlyOnce(UNUSED);
        assertThat(outcome.err()).contains("warning: " + file + ", line 5: problem one: part a: " + UNUSED);
    }

    @Test
    void anExamWarnsOnceAndOnlyInItsKeys() throws IOException {
        Path exam = file(
                "exam.yaml",
                """
      title: Test
      seed: 1
      variants: 3
      questions:
        - marks: 4
          problem:
            parts:
              - {kind: discretize, G: 1/s, T: 1}
              - {kind: sampled-loop, plant: 1/(z-0.5), use: {controller: a.G}}
              - {kind: transfer-function, G: 1/z, T: 2}
      """);
        Path out = folder.resolve("out");
        assertThat(Outcome.of("exam", exam, "--out", out, "--format", "html,moodle")
                        .err())
                .containsOnlyOnce(UNUSED)
                .contains("question 1: part c");
        Path again = folder.resolve("again");
        Outcome.of("exam", out.resolve("manifest.json"), "--out", again, "--format", "html,moodle")
                .text();
        try (Stream<Path> files = Files.walk(again)) {
            List<Path> written = files.filter(Files::isRegularFile).toList();
            assertThat(written).anyMatch(path -> again.relativize(path).startsWith("keys"));
            for (Path path : written) {
                assertThat(Files.readString(path).contains(UNUSED))
                        .as(path.toString())
                        .isEqualTo(again.relativize(path).toString().startsWith("keys"));
            }
        }
    }

    @Test
    void noExampleDrawsAWarning() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            for (Path example :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                assertThat(Outcome.of("solve", example).err()).doesNotContain("warning");
            }
        }
    }

    @Test
    void aTemplateThatDrawsAWarningIsCautionedAndASheetTellsItOnce() throws IOException {
        Path bank = file(
                "bank.yaml",
                "id: idle\nparameters: {a: 1 .. 9}\nproblem: {kind: transfer-function, G: 1/(z - <a>), T: <a>}\n");
        assertThat(Outcome.of("bank", "check", bank, "--draws", 3).text()).contains("3 of the draws " + CAUTION);
        Outcome sheet = Outcome.of("sheet", "--bank", bank, "--template", "idle", "--count", 3, "--seed", 1);
        assertThat(sheet.text()).doesNotContain(UNUSED);
        assertThat(sheet.err()).containsOnlyOnce(UNUSED).contains("line 3: template idle");
    }
}
