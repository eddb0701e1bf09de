package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Progress;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

class SchemePagesTest {
    private static final String EXAM =
            """
            roster: class.csv
            bank: own.yaml
            questions:
              - {template: own/one-pole, marks: 7}
              - {problem: {kind: choice, text: Pick, options: [left, inside, axis], answer: 2, shuffle: false}, marks: 1}
            """;

    @TempDir
    Path home;

    @BeforeEach
    void writeTheInputs() throws IOException {
        Files.writeString(home.resolve("class.csv"), "id,name\n007,Ann <One>\n010,Ben Two\n");
        Files.writeString(
                home.resolve("own.yaml"),
                """
                - id: own/one-pole
                  parameters: {p: 2 .. 9, g: 11 .. 30}
                  problem: {kind: inverse-z, X: <g>z/((z - <p>)(z - 1))}
                """);
    }

    private Publication publish(String exam, Options options, ExamFormat... formats) throws IOException {
        return Publisher.of(options, Set.of(formats), Progress.SILENT)
                .publish(Files.writeString(home.resolve("exam.yaml"), exam), List.of(), home.resolve("out"), false);
    }

    private List<String> pages(String file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(home.resolve("out/" + file).toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(pdf).split("\f"));
        }
    }

    @Test
    void theExampleFinalFitsOneSheet() throws IOException {
        Exam exam = publish(
                        Files.readString(Path.of("../examples/final.yaml"))
                                .replace("roster: students.csv", "variants: 1"),
                        Options.DEFAULT,
                        ExamFormat.PDF)
                .exam();
        assertThat(exam.papers()).hasSize(1);
        assertThat(pages("schemes/A.pdf")).hasSize(2).first().asString().contains("2(a)", "hold left out");
    }

    @Test
    void theListsHaveARowForEachStudentAndTheSignInListNoAnswer() throws IOException {
        Exam exam = publish(EXAM, Options.DEFAULT, ExamFormat.PDF).exam();
        String code = exam.papers().get(1).code();
        assertThat(pages("sign-in.pdf").get(0))
                .containsSubsequence("Signature", "007", "Ann <One>", "010", "Ben Two", code)
                .doesNotContain("inside", "keeps");
        assertThat(pages("schemes-by-question/1.pdf").get(0))
                .containsSubsequence("007", "keeps", code, "keeps")
                .contains("sign of one term")
                .doesNotContain("inside");
        assertThat(pages("schemes-by-question/2.pdf").get(0))
                .containsSubsequence("007", "(B)", "inside", "010", "As above");
    }

    @Test
    void aChangedSchemeIsACorrectionThatTheManifestKeeps() throws IOException {
        Exam before = publish(EXAM, Options.DEFAULT, ExamFormat.HTML).exam();
        Exam after = publish(EXAM.replace("marks: 7", "marks: 7, scheme: {x: 5.25}"), Options.DEFAULT, ExamFormat.HTML)
                .exam();
        assertThat(after.papers())
                .extracting(Exam.Paper::code)
                .isEqualTo(before.papers().stream().map(Exam.Paper::code).toList());
        assertThat(home.resolve("out/schemes/007.html"))
                .content(StandardCharsets.UTF_8)
                .contains(">5.25<", "Ann &lt;One&gt;");
        assertThat(home.resolve("out/keys/007.html"))
                .content(StandardCharsets.UTF_8)
                .contains("5.25 marks");
        Solution recorded = Publisher.recorded(home.resolve("out/manifest.json"))
                .papers()
                .get(0)
                .questions()
                .get(0)
                .solution();
        assertThat(Fragments.of("m").scheme(recorded, BigDecimal.ONE, Templates.of(null), Options.DEFAULT))
                .contains(">5.25<", "keeps")
                .doesNotContain("<html");
    }

    @Test
    void aLayoutOfPapersNeitherReachesNorHidesTheScheme() throws IOException {
        Path own = Files.createDirectory(home.resolve("style"));
        Files.writeString(own.resolve("web.ftlh"), "${page.view} ${page.scripts?size}");
        publish(EXAM, new Options(4, Options.Detail.FULL, Options.Paper.A4, own, List.of()), ExamFormat.HTML);
        assertThat(home.resolve("out/papers/007.html")).hasContent("paper 0");
        assertThat(home.resolve("out/schemes/007.html"))
                .content(StandardCharsets.UTF_8)
                .contains("(B)\u00a0inside");
    }

    @Test
    void aTableIsNotPrintedAsAMatrix(@TempDir Path own) {
        MarkedFolder folder = new MarkedFolder(own);
        Path exam = folder.write(
                "exam.yaml",
                "{title: T, variants: 1, questions: [{problem: {kind: stability, P: z^2 - z + 0.5, method: routh}}]}");
        Publisher.of(Options.DEFAULT, Set.of(ExamFormat.TEX), folder).publish(exam, List.of(), folder.out, false);

        assertThat(folder.read("schemes/A.tex"))
                .contains("\\begin{array}{c|c|c}")
                .doesNotContain("bmatrix");
    }
}
