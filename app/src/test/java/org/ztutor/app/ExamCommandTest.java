package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamCommandTest {
    private static final Path ROOT = Files.exists(Path.of("examples")) ? Path.of("") : Path.of("..");
    private static final String FIXED = "questions: [{problem: {kind: inverse-z, X: z/(z-2)}, marks: 5}]\n";

    @TempDir
    Path home;

    private Outcome exam(String text, Object... options) throws IOException {
        Path file = Files.writeString(home.resolve("exam.yaml"), text);
        return Outcome.of(Stream.concat(Stream.of("exam", file, "--out", home.resolve("out")), Stream.of(options))
                .toArray());
    }

    private JsonNode variants(String folder) throws IOException {
        return new ObjectMapper()
                .readTree(home.resolve(folder).resolve("manifest.json").toFile())
                .path("variants");
    }

    @ParameterizedTest
    @CsvSource({"quiz, moodle, 20, moodle.xml", "midterm, pdf, 4, keys/D.pdf", "final, tex, 12, papers/0026001.tex"})
    void theExamplesGiveDifferentPapersWithNoWarning(String name, String format, int papers, String file)
            throws IOException {
        Outcome outcome =
                Outcome.of("exam", ROOT.resolve("examples/" + name + ".yaml"), "--out", home, "--format", format);
        assertThat(outcome.text()).startsWith(papers + " papers");
        assertThat(outcome.err()).isEmpty();
        assertThat(home.resolve(file)).isNotEmptyFile();
        assertThat(variants("")
                        .valueStream()
                        .flatMap(paper -> paper.path("problems").valueStream())
                        .map(problem -> problem.path("source")))
                .hasSizeGreaterThanOrEqualTo(3 * papers)
                .doesNotHaveDuplicates();
    }

    @Test
    void theDrawIsTheSameInEveryFormatAndFromTheManifest() throws IOException {
        String text = "variants: 2\nquestions: [{kind: partial-fractions, difficulty: 1}]";
        exam(text, "--format", "html").text();
        JsonNode drawn = variants("out");
        exam(text, "--format", "TeX,qti", "--fresh").text();
        assertThat(home.resolve("out/papers/A.html")).doesNotExist();
        assertThat(variants("out")).isEqualTo(drawn);
        assertThat(Outcome.of("exam", home.resolve("out/manifest.json"), "--format", "html")
                        .text())
                .contains("2 kept, 0 new");
        assertThat(home.resolve("out/keys/B.html")).isNotEmptyFile();
        assertThat(variants("out")).isEqualTo(drawn);
    }

    @Test
    void badInputWritesNothing() throws IOException {
        exam("variants: 2\nquestions:\n- {kind: inverse-z}\n- {problem: {kind: inverse-z, X: z/(z-1}}")
                .assertRefused("exam.yaml, line 4", "question 2");
        exam("roster: class.csv\n" + FIXED).assertRefused("exam.yaml, line 1", "there is no roster");
        exam("variants: 5001\n" + FIXED).assertRefused("from 1 to 5000");
        exam("variants: 2\n" + FIXED, "--format", "docx").assertRefused("no format 'docx'");
        exam("variants: 2\ninstructions: Use $\\nosuch$.\n" + FIXED).assertRefused("exam.yaml", "the instructions");
        Outcome.of("exam", home.resolve("exam.yaml")).assertRefused("--out");
        assertThat(home.toFile().list()).containsExactly("exam.yaml");
        Files.writeString(home.resolve("out"), "a file");
        exam("variants: 2\n" + FIXED).assertRefused("this is not a folder");
    }
}
