package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.app.ExamBrowserTest.seesInPaper;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The exam maker, for a lecturer's own paper and for its corrections. */
@ExtendWith(Chromium.class)
class OwnExamBrowserTest {
    private static final String ISSUED =
            """
            title: Mdterm
            seed: 5
            roster: class.csv
            logo: tank.svg
            notation: {T: h}
            questions:
              - {kind: inverse-z, difficulty: 1, marks: 6, text: Invert it.}
              - {template: partial-fractions/double-pole, marks: 4, answer-space: 3 cm}
              - problem: {kind: choice, text: Which?, options: ['one, or so', two, three, four, five], answer: 2, figure: tank.svg}
              - problem: {P: z - 0.5, parts: [{kind: stability, marks: 1}, {kind: written, text: Why?, marks: 2}]}
              - problem: {kind: controllability, A: '[0 1; 2 3]', B: '[0; 1]'}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Downloads the drawn exam as HTML, and gives the folder into which it is unpacked. */
    private Path unpacked(Browser browser, String name) throws IOException {
        if (!browser.find("[value=HTML]").isSelected()) {
            browser.click("[value=PDF]");
            browser.click("[value=HTML]");
        }
        browser.click("#publish");
        Path into = Files.createDirectory(folder.resolve(name));
        try (FileSystem zip = FileSystems.newFileSystem(browser.download("#files button", into.resolve("exam.zip")));
                Stream<Path> all = Files.walk(zip.getPath("/"))) {
            for (Path entry : all.filter(Files::isRegularFile).toList()) {
                Path copy = into.resolve(entry.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy);
            }
        }
        return into;
    }

    private static List<JsonNode> dealt(Path exam, String field) throws IOException {
        return Served.JSON
                .readTree(exam.resolve("manifest.json").toFile())
                .get("variants")
                .valueStream()
                .map(variant -> variant.at(field))
                .toList();
    }

    private Path workbook(String... rows) throws IOException {
        StringBuilder sheet = new StringBuilder();
        for (int row = 1; row <= rows.length; row++) {
            sheet.append("<row r='" + row + "'>");
            char column = 'A';
            for (String cell : rows[row - 1].split(",")) {
                sheet.append("<c r='%s%d' t='inlineStr'><is><t>%s</t></is></c>".formatted(column++, row, cell));
            }
            sheet.append("</row>");
        }
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type =
                "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types>" + type.formatted("workbook", "sheet.main") + type.formatted("styles", "styles") + "</Types>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/></cellXfs></styleSheet>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + office
                        + "'><sheets><sheet name='Class' sheetId='1' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Type='" + office
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + sheet + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("class.xlsx")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve("class.xlsx");
    }

    @Test
    void theArchiveOfAWholePaperIsReproducedByTheCommandLine(Browser browser, Served served) throws IOException {
        String sketch = file("tank.svg", OwnProblemsBrowserTest.SKETCH).toString();
        browser.open(served.address() + "#exam");
        browser.click("#cover-more summary");
        browser.find("#exam-logo").sendKeys(sketch);
        browser.type("#exam-logo-caption", "Our crest");
        browser.type("#exam-notation", "T: h");
        browser.type("#exam-language", "de");
        browser.choose("#exam-question-1", "steady-state-error");
        browser.click("#exam-question-1-more summary");
        browser.type("#exam-question-1-text", "Find the ramp error: \"quickly\", & #1.");
        browser.click("#exam-question-1-ask [value=ramp]");
        assertThat(browser.shown("#exam-question-1-show"))
                .as("givens that only some templates have")
                .isEmpty();
        browser.choose("#exam-question-1-which", "steady-state-error/type-one:");
        browser.click("#exam-question-1-show input");
        browser.click("#add-own");
        browser.click("#draw-exam");
        browser.sees("#exam-question-2-fault", "empty");
        browser.type("#exam-question-2-own-given-text", "Describe the <b>tank</b>.\n\nBe brief.");
        browser.click("#exam-question-2-own-more summary");
        browser.find("#exam-question-2-own-given-figure").sendKeys(sketch);
        browser.type("#exam-question-2-own-given-caption", "A tank");
        browser.click("#add-own");
        browser.choose("#exam-question-3-own-kind", "stability");
        browser.type("#exam-question-3-own-given-P", "z - 0.375");
        browser.choose("#exam-question-3-own-shape", "parts");
        browser.click("#exam-question-3-own-more summary");
        browser.click("#exam-question-3-own-given-show [value=P]");
        browser.click("#exam-question-3-own-add-part");
        browser.choose("#exam-question-3-own-part-2-kind", "choice");
        browser.type("#exam-question-3-own-part-2-given-text", "Which holds?");
        browser.type("#exam-question-3-own-part-2-given-options", "it decays\nit grows\nit stays");
        browser.type("#exam-question-3-own-part-2-given-answer", "7");
        browser.find("#exam-roster")
                .sendKeys(workbook("Student ID,Name,Seat", "1001,Student A,S1", "1002,Student B,S2")
                        .toString());
        browser.click("#draw-exam");
        browser.sees("#exam-question-3-fault", "part b");
        browser.type("#exam-question-3-own-part-2-given-answer", "1");
        browser.click("#draw-exam");
        browser.sees("#columns-used", "Student ID");
        browser.click("#roster-options summary");
        browser.type("#exam-columns-id", "Seat");
        browser.click("#draw-exam");
        browser.sees("#columns-used", "Seat");
        seesInPaper(browser, "Find the ramp error: \"quickly\", & #1.");

        seesInPaper(browser, "Describe the <b>tank</b>.");

        Path exam = unpacked(browser, "exam");
        browser.assertAccessible();
        browser.resize(Browser.PHONE);
        browser.assertAccessible();
        assertThat(exam.resolve("exam.yaml"))
                .content()
                .contains("ask: [ramp], show: [", "notation: {T: h}", "students.xlsx");
        assertThat(exam.resolve("papers/S1.html"))
                .content()
                .contains("lang=\"de\"", "Our crest", "A tank", "it decays")
                .doesNotContain("z − 0.375");
        assertThat(exam.resolve("keys/S1.html")).content().contains("z − 0.375");
        Outcome.of("exam", exam.resolve("exam.yaml"), "--format", "html", "--out", folder.resolve("again"))
                .text();
        for (String name : List.of("papers/S1.html", "keys/S2.html", "answers.csv")) {
            assertThat(folder.resolve("again").resolve(name)).hasSameBinaryContentAs(exam.resolve(name));
        }
    }

    @Test
    void aManifestAloneIsCorrectedAndAChangeWaitsToBeAgreedTo(Browser browser, Served served) throws IOException {
        file("tank.svg", OwnProblemsBrowserTest.SKETCH);
        file("class.csv", "id,name\n007,\"A, Student\"\n12,Student B\n");
        Path issued = folder.resolve("issued");
        Outcome.of("exam", file("exam.yaml", ISSUED), "--format", "html", "--out", issued)
                .text();
        browser.open(served.address() + "#exam");
        browser.click("#correcting summary");
        browser.find("#exam-issued").sendKeys(issued.resolve("manifest.json").toString());
        browser.sees("#reopened", "issued as 2 papers");
        browser.type("#exam-title", "Midterm");
        browser.click("#draw-exam");
        seesInPaper(browser, "Midterm");
        Path corrected = unpacked(browser, "corrected");
        assertThat(corrected.resolve("keys/007.html"))
                .hasContent(Files.readString(issued.resolve("keys/007.html")).replace("Mdterm", "Midterm"));
        assertThat(corrected.resolve("answers.csv")).hasSameBinaryContentAs(issued.resolve("answers.csv"));
        assertThat(corrected.resolve("manifest.kept-1.json")).hasSameBinaryContentAs(issued.resolve("manifest.json"));

        browser.type("#exam-question-1-marks", "9");
        browser.choose("#exam-question-2", "stability");
        browser.click("#draw-exam");
        browser.sees("#drawing", "question 2 has changed");
        assertThat(browser.shown("#papers")).isEmpty();
        browser.assertAccessible();
        browser.click("#redraw");
        browser.find("#papers");
        Path redrawn = unpacked(browser, "redrawn");
        assertThat(dealt(redrawn, "/problems/0/given")).isEqualTo(dealt(issued, "/problems/0/given"));
        assertThat(dealt(redrawn, "/problems/1/kind"))
                .allMatch(kind -> kind.asText().equals("stability"));
        String key = Files.readString(redrawn.resolve("keys/12.html"));
        Files.delete(redrawn.resolve("keys/12.html"));
        Outcome.of("exam", redrawn.resolve("exam.yaml"), "--format", "html", "--out", redrawn)
                .text();
        assertThat(redrawn.resolve("keys/12.html")).hasContent(key);

        browser.type("#exam-seed", "6");
        browser.click("#draw-exam");
        browser.sees("#exam-issued-fault", "issued with the seed 5");
        browser.open(served.address() + "#exam");
        browser.click("#draw-exam");
        browser.sees(".notice.bad", "choose this one again");
    }

    @Test
    void anArchiveIsReopenedOrAvoided(Browser browser, Served served) throws IOException {
        browser.open(served.address() + "#exam");
        browser.choose("#exam-question-1", "inverse-z");
        browser.type("#exam-seed", "3");
        browser.click("#draw-exam");
        Path first = unpacked(browser, "first");
        List<JsonNode> sat = dealt(first, "/problems/0/given");

        browser.click("#resit summary");
        browser.find("#exam-avoid").sendKeys(first.resolve("exam.zip").toString());
        browser.find("#held-avoid");
        browser.click("#draw-exam");
        Path resit = unpacked(browser, "resit");
        assertThat(dealt(resit, "/problems/0/given")).hasSize(4).doesNotContainAnyElementsOf(sat);
        Outcome.of("exam", resit.resolve("exam.yaml"), "--format", "html", "--out", folder.resolve("again"))
                .text();
        assertThat(folder.resolve("again/answers.csv")).hasSameBinaryContentAs(resit.resolve("answers.csv"));

        browser.click("#keep-problems");
        browser.find("#held-issued");
        browser.type("#exam-question-1-marks", "7");
        browser.click("#draw-exam");
        assertThat(dealt(unpacked(browser, "remarked"), "/problems/0/given"))
                .isEqualTo(dealt(resit, "/problems/0/given"));

        browser.type("#exam-seed", "99");
        browser.find("#exam-issued").sendKeys(file("other.json", "{}").toString());
        browser.sees("#exam-issued-fault", "not a manifest");
        browser.find("#exam-issued").sendKeys(resit.resolve("exam.zip").toString());
        browser.sees("#reopened", "The form now holds it");
        browser.sees("#held-avoid", "avoid-1.json");
        assertThat(browser.find("#exam-seed").getDomProperty("value")).isEqualTo("3");
        browser.assertAccessible();
    }
}
