package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/problems.md. */
class ProblemsPageTest {
    private static List<MatchResult> found(String pattern) throws IOException {
        List<MatchResult> matches = Pattern.compile(pattern)
                .matcher(Files.readString(Path.of("../docs/problems.md")))
                .results()
                .toList();
        assertThat(matches).isNotEmpty();
        return matches;
    }

    private static Outcome read(String typed, String meant) {
        return Outcome.of(
                "solve",
                meant.contains("z") ? "partial-fractions" : "z-transform",
                (meant.contains("z") ? "X=" : "x=") + typed,
                "--format",
                "json");
    }

    @Test
    void itsFilesAreSolved(@TempDir Path folder) throws IOException {
        for (MatchResult block : found("(?s)```yaml\r?\n(.*?)```")) {
            assertThat(Outcome.of("solve", Files.writeString(folder.resolve("page.yaml"), block.group(1)))
                            .text())
                    .contains("Answer");
        }
    }

    @Test
    void expressionsAreReadAsItSays() throws IOException {
        for (MatchResult row : found("(?m)^\\| `([^`]+)` \\| `([^`]+)` \\|$")) {
            Outcome outcome = read(row.group(1), row.group(2));
            assertThat(outcome.problems()
                            .at("/0/given/" + (row.group(2).contains("z") ? "X" : "x"))
                            .asText())
                    .as(outcome.err())
                    .isEqualTo(row.group(2));
        }
    }

    @Test
    void ambiguitiesAreSpelledOutAsItSays() throws IOException {
        for (MatchResult row : found("(?m)^\\| `([^`]+)` \\| `([^`]+)` \\| `([^`]+)` \\|$")) {
            read(row.group(1), row.group(2)).assertRefused(row.group(2) + " or " + row.group(3));
        }
    }
}
