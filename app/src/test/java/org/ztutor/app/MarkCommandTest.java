package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkCommandTest {
    private static final Path EXAMPLES = Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..", "examples");

    @Test
    void theExampleIsMarkedAndItsDoubtsAreListed(@TempDir Path out) throws IOException {
        Outcome.of("mark", out).assertRefused("no manifest.json here");
        Outcome.of("exam", EXAMPLES.resolve("class-test.yaml"), "--out", out, "--format", "tex")
                .text();

        assertThat(Outcome.of("mark", out, "--answers", EXAMPLES.resolve("typed-answers.csv"))
                        .text())
                .contains(
                        "4 marked, 1 waiting for you, 7 absent",
                        "line 7: no paper has the id '0026060'",
                        "line 6, column 1/x (0026005)");
        assertThat(Files.readAllLines(out.resolve("grades.csv")).subList(1, 6))
                .extracting(row -> row.replaceAll(".*\",", ""))
                .containsExactly("4,4,2,10", "0,4,2,6", "4,0,1,5", "0,4,2,6", ",4,2,");
        assertThat(Files.readString(out.resolve("report.html"))).contains("One sample late");
        Outcome.of("mark", out, "--answers", out.resolve("marks.csv")).assertRefused("one of the exam's own files");
    }
}
