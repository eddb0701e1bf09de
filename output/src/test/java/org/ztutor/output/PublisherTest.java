package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Progress;
import org.ztutor.output.internal.Checksum;
import org.ztutor.templates.Document;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

class PublisherTest {
    private static final String EXAM =
            """
            title: Trial
            seed: 5
            roster: class.csv
            bank: own.yaml
            answer-space: 2 cm
            questions:
              - {template: own/one-pole, marks: 7}
              - problem:
                  X: z/((z-1)(z+2))
                  parts:
                    - {kind: partial-fractions, marks: 2}
                    - {kind: inverse-z, method: long-division, terms: 3, marks: 3, text: 'Divide $X(z)$ & stop.'}
            """;

    @TempDir
    Path home;

    private final List<String> warnings = new ArrayList<>();
    private Runnable whileWriting = () -> {};
    private Path out;

    @BeforeEach
    void writeTheInputs() throws IOException {
        out = home.resolve("new/out");
        Files.writeString(home.resolve("exam.yaml"), EXAM);
        Files.writeString(
                home.resolve("own.yaml"),
                """
                - id: own/one-pole
                  parameters: {p: 2 .. 9, g: 2 .. 30}
                  problem: {kind: inverse-z, X: <g>z/(z - <p>)}
                """);
        roster("007,Student One", "010,Student Two");
    }

    private void roster(String... rows) throws IOException {
        Files.writeString(home.resolve("class.csv"), "id,name\n" + String.join("\n", rows));
    }

    private Publisher publisher(ExamFormat... formats) {
        return Publisher.of(Options.DEFAULT, Set.of(formats), new Progress() {
            private boolean writing;

            @Override
            public void start(String stage, int units) {
                writing = stage.equals("Writing");
            }

            @Override
            public void step() {
                if (writing) {
                    whileWriting.run();
                }
            }

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
    }

    private Publication publish(boolean fresh, ExamFormat... formats) {
        return publisher(formats).publish(home.resolve("exam.yaml"), List.of(), out, fresh);
    }

    private Publication publish() {
        return publish(false, ExamFormat.HTML);
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Checksum.of(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    private void edit(Path file, String before, String after) throws IOException {
        assertThat(Files.readString(file)).contains(before);
        Files.writeString(file, Files.readString(file).replace(before, after));
    }

    @Test
    void theManifestRecordsEveryPaperAndFile() throws IOException {
        Publication done = publish();
        JsonNode manifest =
                new ObjectMapper().readTree(out.resolve("manifest.json").toFile());
        assertThat(manifest.path("version").asInt()).isEqualTo(1);
        assertThat(manifest.at("/variants/0/id").asText()).isEqualTo("007");
        assertThat(manifest.at("/variants/0/problems/0/template").asText()).isEqualTo("own/one-pole");
        assertThat(manifest.at("/variants/1/problems/1/parts/1/answers/samples"))
                .hasToString("[\"0\",\"1\",\"-1\"]");
        assertThat(manifest.findValues("steps")).isEmpty();
        Map<String, String> files = contents(out);
        assertThat(files)
                .containsOnlyKeys(done.files())
                .containsKeys("papers/007.html", "keys/010.html", "answers/007.html");
        files.remove("manifest.json");
        files.remove("marks.csv");
        assertThat(manifest.path("files")).isEqualTo(new ObjectMapper().valueToTree(files));
        assertThat(warnings).isEmpty();
    }

    @Test
    void eachPartHasItsOwnSpaceAndStepMarksThatAddUp() {
        Publication done = publish();
        Document key = Publisher.document(done.exam(), done.exam().papers().get(0), View.KEY);
        assertThat(key.items().stream().map(Item.Solved.class::cast))
                .extracting(item -> item.answerSpace() + " "
                        + item.stepMarks().stream()
                                .map(marks -> marks.stream()
                                        .mapToDouble(BigDecimal::doubleValue)
                                        .sum())
                                .toList())
                .containsExactly("2.0 [7.0]", "4.0 [2.0, 3.0]");
    }

    @Test
    void eachPaperOfTheJoinedPdfStartsOnAFreshSheet() throws IOException {
        publish(false, ExamFormat.PDF);
        try (PDDocument papers = Loader.loadPDF(out.resolve("papers.pdf").toFile());
                PDDocument answers = Loader.loadPDF(out.resolve("answers.pdf").toFile())) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper text = new PDFTextStripper();
            text.setSortByPosition(true);
            for (int page = 1; page <= papers.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(papers).strip());
            }
            assertThat(pages).hasSize(4);
            assertThat(pages.get(0)).contains("Student One", "007", "Page 1 of 1");
            assertThat(pages.get(1)).doesNotContain("Student");
            assertThat(pages.get(2)).contains("Student Two", "Page 1 of 1");
            assertThat(answers.getNumberOfPages()).isEqualTo(2);
        }
    }

    @Test
    void aRerunKeepsIssuedPapersThoughTheTemplateHasChanged() throws IOException {
        publish();
        Map<String, String> first = contents(out);
        edit(home.resolve("own.yaml"), "p: 2 .. 9", "p: 11 .. 19");
        roster("010,Student Two", "003,Student Late");
        assertThat(publish().kept()).isEqualTo(2);
        first.keySet().removeIf(name -> !name.endsWith(".html"));
        assertThat(contents(out)).containsAllEntriesOf(first).containsKey("papers/003.html");
        assertThat(warnings)
                .satisfiesExactly(
                        gone -> assertThat(gone).contains("no longer on the roster", "007"),
                        changed -> assertThat(changed).contains("own/one-pole has changed", "--redraw-question 1"));
    }

    @Test
    void formatsOfEarlierRunsStayAndFollowTheClass() throws IOException {
        publish();
        assertThat(publish(false, ExamFormat.MOODLE).files()).contains("papers/007.html", "moodle.xml");
        roster("007,Student One", "010,Student Two", "011,Student Late");
        publish(false, ExamFormat.MOODLE);
        assertThat(out.resolve("papers/011.html")).exists();
    }

    @Test
    void aChangedExamNeedsFreshWhichRemovesOnlyWhatWeWrote() throws IOException {
        publish();
        Files.writeString(out.resolve("papers/notes.html"), "mine");
        Files.writeString(out.resolve("keys/010.html"), "annotated");
        Map<String, String> before = contents(out);
        edit(home.resolve("exam.yaml"), "seed: 5", "seed: 6");
        roster("007,Student One");
        assertThatThrownBy(this::publish).hasMessageContaining("--fresh");
        assertThat(contents(out)).isEqualTo(before);
        publish(true, ExamFormat.HTML);
        assertThat(out.resolve("papers/010.html")).doesNotExist();
        assertThat(out.resolve("papers/notes.html")).hasContent("mine");
        assertThat(out.resolve("keys/010.kept-1.html")).hasContent("annotated");
        assertThat(contents(out).get("papers/007.html")).isNotEqualTo(before.get("papers/007.html"));
    }

    @Test
    void editsSurviveARerun() throws IOException {
        publish();
        Files.writeString(out.resolve("papers/007.html"), "edited");
        Files.writeString(out.resolve("answers.csv"), "with marks");
        roster("007,Student One", "010,Student Two", "011,Student Late");
        publish();
        assertThat(out.resolve("papers/007.html")).hasContent("edited");
        assertThat(out.resolve("answers.kept-1.csv")).hasContent("with marks");
        assertThat(Files.readAllLines(out.resolve("answers.csv"))).hasSize(4);
        assertThat(warnings).hasSize(2);
    }

    @Test
    void aForeignFileInTheWayStopsTheRun() throws IOException {
        Files.createDirectories(out);
        Files.writeString(out.resolve("answers.csv"), "mine");
        assertThatThrownBy(this::publish).hasMessageContaining("answers.csv: this file is in the way");
        Files.move(out.resolve("answers.csv"), out.resolve("manifest.json"));
        assertThatThrownBy(this::publish).hasMessageContaining("not a manifest of ztutor's");
        assertThat(contents(out)).containsOnlyKeys("manifest.json");
        publish(true, ExamFormat.HTML);
        assertThat(out.resolve("manifest.kept-1.json")).hasContent("mine");
    }

    @Test
    void theManifestAloneGivesTheSameBytes() throws IOException {
        publish();
        Path manifest = Files.copy(out.resolve("manifest.json"), home.resolve("manifest.json"));
        for (String input : List.of("exam.yaml", "own.yaml", "class.csv")) {
            Files.delete(home.resolve(input));
        }
        publisher(ExamFormat.HTML).rebuild(manifest, home.resolve("again"), false);
        assertThat(contents(home.resolve("again"))).isEqualTo(contents(out));
        assertThat(warnings).isEmpty();
        edit(manifest, "[\"0\",\"1\",\"-1\"]", "[\"0\",\"1\",\"-2\"]");
        publisher(ExamFormat.HTML).rebuild(manifest, home.resolve("again"), false);
        assertThat(warnings).singleElement().asString().contains("answers in the manifest", "007, 010");
    }

    @Test
    void anOlderManifestDoesNotReplaceLaterPapers() throws IOException {
        publish();
        Path older = Files.copy(out.resolve("manifest.json"), home.resolve("manifest.json"));
        roster("007,Student One", "010,Student Two", "011,Student Late");
        publish();
        assertThatThrownBy(() -> publisher(ExamFormat.HTML).rebuild(older, out, false))
                .hasMessageContaining("other papers were issued");
    }

    @Test
    void aDamagedManifestIsRefused() throws IOException {
        publish();
        Path manifest = out.resolve("manifest.json");
        String whole = Files.readString(manifest);
        Map.of(
                        whole.substring(0, whole.length() / 2), "not complete JSON",
                        whole.replace("{\"version\": 1", "{\"version\": 2"), "format version 2",
                        whole.replace("\"source\"", "\"other\""), "it lacks 'source'",
                        whole.replace("\"answers.csv\"", "\"../class.csv\""), "it lists the file ../class.csv")
                .forEach((text, cause) -> assertThatThrownBy(() -> {
                            Files.writeString(manifest, text);
                            publish();
                        })
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void anInterruptedRunLeavesEverythingAsItWas() throws IOException {
        Runnable interrupt = () -> Thread.currentThread().interrupt();
        whileWriting = interrupt;
        assertThatThrownBy(this::publish).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(home.resolve("new")).doesNotExist();
        whileWriting = () -> {};
        publish();
        Map<String, String> before = contents(out);
        edit(home.resolve("exam.yaml"), "seed: 5", "seed: 6");
        whileWriting = interrupt;
        assertThatThrownBy(() -> publish(true, ExamFormat.HTML)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(contents(out)).isEqualTo(before);
    }

    @Test
    void aRunKilledWhileMovingItsFilesIsFinishedByTheNext() throws IOException {
        publish();
        Map<String, String> whole = contents(out);
        Path staged = Files.createDirectories(out.resolve(".ztutor-partial/files"));
        Files.move(out.resolve("manifest.json"), staged.resolve("manifest.json"));
        Files.writeString(out.resolve("papers/old.html"), "from the exam before");
        Files.writeString(staged.resolveSibling("plan"), "papers/old.html\n");
        assertThat(publish().kept()).isEqualTo(2);
        assertThat(contents(out)).isEqualTo(whole);
    }

    @Test
    void twoRunsDoNotShareAFolder() {
        whileWriting = () -> {
            assertThatThrownBy(this::publish).hasMessageContaining("another run is writing");
            warnings.add("refused");
        };
        assertThat(publish().files()).allMatch(name -> Files.exists(out.resolve(name)));
        assertThat(warnings).containsExactly("refused", "refused");
    }

    @Test
    void aSpreadsheetFindsNoFormulaInTheAnswers() throws IOException {
        roster("007,\"=SUM(1,2)\"", "-8,\"Мария;@x \"\"M\"\"\"");
        publish();
        List<String> rows = Files.readAllLines(out.resolve("answers.csv"));
        assertThat(rows.get(0)).isEqualTo("\uFEFFid,name,variant,key,Q1,Q2(a),Q2(b)");
        assertThat(rows.get(1))
                .startsWith("007,\"'=SUM(1,2)\",")
                .contains("keys/007")
                .endsWith("= 0, 1, −1\"");
        assertThat(rows.get(2)).startsWith("\"'-8\",\"Мария;'@x \"\"M\"\"\",");
    }

    @Test
    void namesThatNoFontCoversAreAllReportedBeforeAnythingIsWritten() throws IOException {
        roster("2,Student Two", "3," + Character.toString(0x10FF00), "4," + Character.toString(0x10FF01));
        assertThatThrownBy(() -> publish(false, ExamFormat.PDF))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cannot print the names", "(3)", "(4)")
                .hasMessageNotContaining("Student Two");
        assertThat(out).doesNotExist();
    }
}
