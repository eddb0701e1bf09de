package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamCorrectionsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final String FIXED =
            "variants: 2\nquestions: [{problem: {kind: inverse-z, X: z/(3z-2)}, marks: 5}]\n";

    @TempDir
    Path home;

    private Outcome exam(String text, Object... options) throws IOException {
        Path file = Files.writeString(home.resolve("exam.yaml"), text);
        return Outcome.of(Stream.concat(
                        Stream.of("exam", file, "--out", home.resolve("out"), "--format", "html"), Stream.of(options))
                .toArray());
    }

    private String read(String name) throws IOException {
        return Files.readString(home.resolve("out").resolve(name));
    }

    private JsonNode manifest() throws IOException {
        return new ObjectMapper().readTree(read("manifest.json"));
    }

    @Test
    void aCorrectionReachesEveryFormatAndEveryRecordIsKept() throws IOException {
        exam("title: Digtal\n" + FIXED, "--format", "tex").text();
        String first = read("manifest.json");

        assertThat(exam("title: Digital\n" + FIXED).text()).contains("2 kept, 0 new", "kept as manifest.kept-1.json");
        assertThat(read("papers/A.tex")).contains("Digital").doesNotContain("Digtal");
        exam("title: Digital\n" + FIXED.replace("2\n", "3\n")).text();
        assertThat(home.resolve("out/manifest.kept-2.json")).doesNotExist();
        String second = read("manifest.json");
        String changed = FIXED.replace("2\n", "3\n").replace("3z", "4z");
        exam(changed).assertRefused("question 1 has changed", "--redraw");
        exam(changed, "--redraw").text();
        String third = read("manifest.json");
        exam(FIXED, "--fresh").text();

        assertThat(List.of(read("manifest.kept-1.json"), read("manifest.kept-2.json"), read("manifest.kept-3.json")))
                .containsExactly(first, second, third);
    }

    @Test
    void optionsAreRememberedUntilTheyAreForgotten() throws IOException {
        Path wording = Files.writeString(
                Files.createDirectory(home.resolve("de")).resolve("de.ftl"), "== words\npage-question: Aufgabe\n");
        exam(FIXED, "--templates", wording.getParent(), "--digits", 6, "--detail", "brief")
                .text();
        String more = FIXED.replace("2\n", "3\n");

        assertThat(exam(more, "--digits", 5).text())
                .contains("Remembered from the manifest: --detail brief --templates");
        assertThat(read("papers/C.html")).contains("Aufgabe");
        Files.move(wording.getParent(), home.resolve("elsewhere"));
        exam(more).assertRefused("which is gone", "--forget templates");
        exam(more, "--forget", "paper").assertRefused("--forget takes");
        exam(more, "--forget", "templates").text();
        assertThat(read("papers/A.html")).doesNotContain("Aufgabe");
        assertThat(manifest().path("options")).hasToString("{\"digits\":5,\"detail\":\"brief\"}");
    }

    @Test
    void anExamOfTheFirstReleaseCanBeCorrected() throws IOException {
        Files.copy(
                RELEASED.resolve("manifest.json"),
                Files.createDirectory(home.resolve("out")).resolve("manifest.json"));
        JsonNode before = manifest();

        Outcome corrected = exam(
                Files.readString(RELEASED.resolve("exam.yaml"))
                        .replace("Stored", "Mended")
                        .replace("marks: 12", "marks: 24")
                        .replace("marks: 4", "marks: 3, text: The pole is <p>."),
                "--bank",
                RELEASED.resolve("bank"));

        assertThat(corrected.text()).contains("2 kept, 0 new", "old and new keys");
        assertThat(corrected.err()).isEmpty();
        assertThat(manifest().findValues("seed")).isEqualTo(before.findValues("seed"));
        ReleasedTest.assertSameAnswers(manifest().findValues("answers"), before.findValues("answers"));
        assertThat(read("papers/B.html")).contains("Mended", "The pole is -0.6.");
        assertThat(manifest().at("/variants/0/problems/3/parts/0/marks").asInt())
                .isEqualTo(12);
    }

    @Test
    void storedAnswersAreComparedByValue() throws IOException {
        exam(FIXED).text();
        String written = manifest().at("/variants/0/problems/0/answers/x").toString();
        Path file = home.resolve("out/manifest.json");

        Files.writeString(file, read("manifest.json").replace(written, "\"2^n/3^(n+1)\""));
        assertThat(exam(FIXED).err()).isEmpty();
        Files.writeString(file, read("manifest.json").replace(written, "\"2^n/3^n\""));
        assertThat(exam(FIXED.replace("marks: 5", "marks: 6")).err()).contains("differ in value", "A, B");
    }

    @Test
    void oneCopyOfAnImageOutlivesItsFile() throws IOException {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' width='60' height='40'><rect width='50' height='30'/></svg>";
        Path image = Files.writeString(home.resolve("tank.svg"), svg);
        exam("language: de_CH\nlogo: tank.svg\n"
                        + FIXED.replace("X:", "figure: {file: tank.svg, caption: The tank}, X:"))
                .text();
        Files.delete(image);

        Outcome.of("exam", home.resolve("out/manifest.json"), "--out", home.resolve("again"))
                .text();

        assertThat(read("manifest.json"))
                .containsOnlyOnce(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
        assertThat(manifest().at("/exam/language").asText()).isEqualTo("de-CH");
        assertThat(Files.readString(home.resolve("again/papers/B.html")))
                .contains("The tank")
                .isEqualTo(read("papers/B.html"));
    }

    @Test
    void theTableHasEachStudentsRightOptionAndNoModelAnswer() throws IOException {
        exam("""
     variants: 6
     questions:
     - problem: {kind: choice, text: Which hold?, options: [zeroth, second, third], answer: 1}
     - problem: {kind: written, text: Explain aliasing., answer: Frequencies fold.}
     """)
                .text();

        List<String> rows = read("answers.csv").lines().skip(1).toList();
        for (int i = 0; i < 6; i++) {
            JsonNode options = manifest().at("/variants/" + i + "/problems/0/given/options");
            int place = options.valueStream().map(JsonNode::asText).toList().indexOf("zeroth");
            assertThat(rows.get(i)).endsWith("\"" + (char) ('A' + place) + ": zeroth\",");
        }
    }

    @Test
    void newKeysAreRefusedWithTheirLines() throws IOException {
        exam("language: German\n" + FIXED).assertRefused("line 1", "language tag");
        exam("avoid: old/manifest.json\n" + FIXED).assertRefused("line 1", "there is no manifest");
        exam("columns: {id: 1}\n" + FIXED).assertRefused("line 1", "roster");
        exam(FIXED.replace("marks: 5", "text: Invert.")).assertRefused("line 2", "inside the problem");
        exam(FIXED, "--redraw-question", "7").assertRefused("no question 7");
    }
}
