package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.generator.Likeness;
import org.ztutor.generator.Progress;
import org.ztutor.templates.Options;

/** A rerun prints only what has changed, and leaves the folder as a first run would. */
class RerunTest {
    private static final String EXAM =
            """
            title: Trial
            roster: class.csv
            bank: own.yaml
            questions:
              - {template: own/one-pole, marks: 7}
            """;

    @TempDir
    Path home;

    private Path out;

    @BeforeEach
    void publishOnce() throws IOException {
        out = home.resolve("out");
        Files.writeString(home.resolve("exam.yaml"), EXAM);
        Files.writeString(
                home.resolve("own.yaml"),
                "- {id: own/one-pole, parameters: {p: 2 .. 9, g: 2 .. 30}, problem: {kind: inverse-z, X: <g>z/(z - <p>)}}");
        Files.writeString(home.resolve("class.csv"), "id,first name,last name\n3,Al,Lin\n1,Zoe,Li\n2,Bo,Émery\n");
        Files.createDirectory(home.resolve("words"));
        publish(out);
    }

    /** The files that the run wrote, whether or not they came out as before. */
    private Set<String> publish(Path folder) {
        Set<String> staged = new TreeSet<>();
        Path staging = folder.resolve(".ztutor-partial/files");
        Progress watching = new Progress() {
            @Override
            public void step() {
                for (String stack : List.of("", "papers/", "keys/", "schemes/")) {
                    for (String name : Objects.requireNonNullElse(
                            staging.resolve(stack).toFile().list(), new String[0])) {
                        staged.add(stack + name);
                    }
                }
            }

            @Override
            public void warn(String message) {}
        };
        Options options = new Options(4, Options.Detail.FULL, Options.Paper.A4, home.resolve("words"), List.of());
        Publisher.of(options, Set.of(ExamFormat.PDF), watching)
                .publish(home.resolve("exam.yaml"), List.of(), folder, false);
        staged.removeIf(name -> !name.endsWith(".pdf"));
        return staged;
    }

    private void append(String file, String text) throws IOException {
        Files.writeString(home.resolve(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    @Test
    void aLateStudentCostsOnePaperAndTheFolderIsThatOfAWholeRun() throws IOException {
        assertThat(publish(out)).isEmpty();
        append("class.csv", "0,Cy,Late\n");
        Files.delete(out.resolve("keys/2.pdf"));

        assertThat(publish(out))
                .contains("papers.pdf")
                .filteredOn(name -> name.contains("/"))
                .containsExactly("keys/0.pdf", "keys/2.pdf", "papers/0.pdf", "schemes/0.pdf");

        Path whole = home.resolve("whole");
        Publisher.of(Options.DEFAULT, Set.of(ExamFormat.PDF), Progress.SILENT)
                .recalling(EnumSet.allOf(Setting.class))
                .rebuild(out.resolve("manifest.json"), whole, false);
        for (String name : List.of(
                "papers.pdf",
                "keys.pdf",
                "schemes.pdf",
                "schemes-by-question/1.pdf",
                "sign-in.pdf",
                "answers.csv",
                "manifest.json")) {
            assertThat(out.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
    }

    @Test
    void whateverBearsOnAPageHasItPrintedAgain() throws IOException {
        Files.writeString(
                home.resolve("class.csv"),
                Files.readString(home.resolve("class.csv")).replace("Zoe", "Zoë"));
        assertThat(publish(out)).filteredOn(name -> name.startsWith("keys/")).containsExactly("keys/1.pdf");

        append("exam.yaml", "duration: 1 hour\n");
        assertThat(publish(out)).contains("papers/1.pdf", "papers/2.pdf", "papers/3.pdf");

        append("words/own.ftl", "== words\nand: plus\n");
        assertThat(publish(out)).contains("papers/1.pdf", "papers/2.pdf", "papers/3.pdf");

        Path manifest = out.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replaceFirst("\"answers\":\\{\"x\":\"", "$01+"));
        assertThat(publish(out)).filteredOn(name -> name.startsWith("keys/")).containsExactly("keys/1.pdf");
    }

    @Test
    void issuedQuestionsNeedNotBeSolvedToDealAnother() {
        assertThat(Publisher.recorded(out.resolve("manifest.json")).papers())
                .map(paper ->
                        Likeness.of(paper.questions().get(0)).orElseThrow().identity())
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"id, 1 2 3", "roster, 3 1 2", "name, 2 1 3"})
    void theOrderOfThePapersChangesNoPaper(String order, String ids) throws IOException {
        append("exam.yaml", "order: " + order + "\n");

        assertThat(publish(out)).noneMatch(name -> name.contains("/"));

        assertThat(Files.readAllLines(out.resolve("answers.csv")).stream()
                        .skip(1)
                        .map(row -> row.split(",")[0]))
                .containsExactly(ids.split(" "));
        try (PDDocument joined = Loader.loadPDF(out.resolve("papers.pdf").toFile())) {
            Map<String, String> names = Map.of("1", "Zoe Li", "2", "Bo Émery", "3", "Al Lin");
            assertThat(new PDFTextStripper().getText(joined))
                    .containsSubsequence(
                            Stream.of(ids.split(" ")).map(names::get).toList());
        }
    }

    @Test
    void noSchemeOutlivesWhatItWasMadeFrom() throws IOException {
        append("exam.yaml", "follow-through: 0.5\n");
        assertThat(publish(out)).contains("schemes/1.pdf");

        Files.writeString(home.resolve("exam.yaml"), EXAM.replace("{template", "{id: 2.1, template"));
        publish(out);
        assertThat(out.resolve("schemes-by-question").toFile().list()).containsExactly("2-1.pdf");

        Files.writeString(home.resolve("exam.yaml"), EXAM.replace("{template", "{id: poles, template"));
        publish(out);
        try (PDDocument scheme =
                Loader.loadPDF(out.resolve("schemes-by-question/1.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(scheme))
                    .contains("Question 1")
                    .doesNotContain("Question poles");
        }
    }
}
