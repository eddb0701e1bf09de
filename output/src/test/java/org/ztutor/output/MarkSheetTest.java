package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ztutor.output.MarkedFolder.totals;
import static org.ztutor.output.MarkedFolder.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.assertj.core.util.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Student;
import org.ztutor.output.internal.Csv;
import org.ztutor.templates.Options;

class MarkSheetTest {
    private static final String ALIASING = written("Explain aliasing.", 10);
    private static final String HOLDS = written("Compare two holds.", 10);
    private static final String POLES = written("Where do poles go?", 10);

    private MarkedFolder folder;

    @BeforeEach
    @BeforeTry
    void issue() {
        folder = new MarkedFolder(Files.newTemporaryFolder().toPath());
        folder.exam(ALIASING, HOLDS);
    }

    @AfterEach
    @AfterTry
    void clear() {
        Files.delete(folder.home.toFile());
    }

    @Property(seed = "17", tries = 15, shrinking = ShrinkingMode.OFF)
    void marksStayWithTheirQuestionsHoweverTheSheetIsSavedAndTheExamIsChanged(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("7", "Ann Lee", "7,5", "3", "late,\nbut fine"), List.of("010", "Иван Петров", "1", "0.5", "")));
        Collections.shuffle(rows, random);
        rows.add(0, List.of("ID", "Name", "Q1", "2 (10)", "Q1 comment"));
        List<Integer> columns = new ArrayList<>(List.of(0, 1, 2, 3, 4));
        Collections.shuffle(columns, random);
        String text = (random.nextBoolean() ? "Marks of June\r\n\r\n" : "")
                + rows.stream()
                        .map(row -> Csv.verbatim(columns.stream().map(row::get).toList(), separator.charAt(0)))
                        .collect(Collectors.joining());
        folder.write(
                "out/marks.csv",
                text.getBytes(Charset.forName(
                        List.of("UTF-8", "UTF-16", "windows-1251").get(random.nextInt(3)))));
        List<String> questions = new ArrayList<>(List.of(ALIASING, HOLDS, POLES));
        Collections.shuffle(questions, random);
        questions.subList(2 + random.nextInt(2), 3).clear();

        folder.exam(questions.toArray(String[]::new));

        Map<String, String> expected = new HashMap<>();
        Map.of(ALIASING, "7,5", HOLDS, "3")
                .forEach((question, mark) -> expected.put(String.valueOf(questions.indexOf(question) + 1), mark));
        expected.remove("0");
        assertThat(folder.grader().typedMarks()).containsEntry("007", expected).containsOnlyKeys("007", "010");
        assertThat(folder.read("marks.csv")).contains("late,\nbut fine", "Иван Петров", "Cy Ng");
        if (questions.indexOf(ALIASING) != 0 || questions.indexOf(HOLDS) != 1) {
            assertThat(folder.out.resolve("marks.kept-1.csv")).exists();
            assertThat(folder.said).anyMatch(message -> message.contains("marks.kept-1.csv"));
        }
    }

    @Test
    void aSheetThatNeedsNoChangeKeepsItsBytesThroughExamRebuildAndMark() {
        String typed = "id;name;1;2\n7;Ann Lee;7,5;10/10\n10;;;\n11;;;\n";
        folder.write("out/marks.csv", typed);
        folder.exam(ALIASING, written("Compare the two holds.", 10));
        Publisher.of(Options.DEFAULT, Set.of(), folder).rebuild(folder.out.resolve("manifest.json"), folder.out, false);

        assertThat(totals(folder.grader().mark())).containsExactly("17.5", "ABSENT", "ABSENT");
        assertThat(folder.out.resolve("marks.csv")).hasBinaryContent(typed.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void otherMaximaAreToldAndNewPapersStartEmpty() {
        folder.write("out/marks.csv", "id,1,2\n007,8,3\n");
        folder.exam(written("Explain aliasing.", 5), written("Explain windup.", 10));

        assertThat(folder.said)
                .anyMatch(message -> message.contains("out of 10 and are not rescaled to 5")
                        && message.contains("marks of 2 are taken out"));
        assertThat(folder.grader().typedMarks()).isEqualTo(Map.of("007", Map.of("1", "8")));

        folder.exam("roster: class.csv", true, written("Explain aliasing.", 5), POLES);
        assertThat(folder.grader().typedMarks()).isEmpty();
        assertThat(folder.read("marks.kept-1.csv")).contains("007,8,3");
        assertThat(folder.read("marks.kept-2.csv")).contains("007,8,");
    }

    @Test
    void anUnreadableSheetIsNeverOverwritten() {
        folder.write("out/marks.csv", "id,1,2\n007,\"8,3\n");
        folder.exam(ALIASING, HOLDS);
        assertThatThrownBy(() -> folder.grader().mark()).hasMessageContaining("marks.csv, line 2: a quotation mark");

        folder.exam(HOLDS, ALIASING);
        assertThat(folder.read("marks.kept-1.csv")).contains("007,8,3");
        assertThat(folder.grader().typedMarks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "007,,11,3,|1|above the maximum of 10", "007,,-1,3,|1|below 0", "007,,7 May,3,|1|cannot be read",
                        "007,,7/8,3,|1|cannot be read",
                "007,,7,,|2|there is no mark", "007,,7,5,3,,|''|more cells than the header",
                        "007,Cy Ng,7,3,|''|the name or address of 011", "007,,7,3,2|3|no such question"
            })
    void aDoubtHoldsTheTotalBackAndSaysWhere(String row, String column, String cause) {
        folder.write("out/marks.csv", "id,name,1,2,3\n" + row + "\n010,,1,2,\n");
        Grades grades = folder.grader().mark();

        assertThat(totals(grades)).startsWith("OPEN", "3");
        assertThat(grades.queries().get(0)).satisfies(query -> {
            assertThat(List.of(query.student(), query.place().line(), query.column()))
                    .isEqualTo(List.of("007", 2, column));
            assertThat(query.cause()).contains(cause);
        });
        assertThat(folder.read("to-check.csv")).contains(cause);
    }

    @Test
    void enteringChangesOnlyThoseCells() {
        folder.write("out/marks.csv", "note;id;1\nkeep;7;2\n");
        Grader grader = folder.grader();
        grader.enter(grader.find("ann@example.org").get(0), Map.of("2", "7.5"));
        grader.enter(grader.find("Ng, Cy").get(0), Map.of("1", "0"));

        assertThatThrownBy(() -> grader.enter(grader.find("7").get(0), Map.of("1", "1", "2", "12")))
                .hasMessageContaining("question 2: 12 is above");
        assertThat(folder.read("marks.csv")).isEqualTo("note;id;1;2\nkeep;7;2;7,5\n;011;0;\n");
    }

    @Test
    void studentsSitUnnamedVariants() {
        folder.exam("variants: 2", true, ALIASING);
        Grader grader = folder.grader();
        Exam.Paper second = grader.find("b").get(0);
        grader.enter(new Exam.Paper(new Student("../s1", "Di"), second.code(), second.questions()), Map.of("1", "4"));
        folder.write("out/marks.csv", folder.read("marks.csv") + "s2,,5,\n");
        Grades grades = grader.mark();

        assertThat(folder.read("grades.csv")).isEqualTo("id,name,1,total\n../s1,Di,4,4\n");
        assertThat(grades.files()).anyMatch(name -> name.matches("feedback/s1-\\w+\\.html"));
        assertThat(grades.queries()).singleElement().satisfies(query -> assertThat(query.cause())
                .contains("which variant 's2' sat"));
    }

    @Test
    void aColumnTypedAheadOfItsQuestionIsNotLost() {
        folder.write("out/marks.csv", "id,1,2,3\n007,8,3,6.5\n");
        folder.exam(ALIASING, HOLDS, POLES);

        assertThat(folder.said).anyMatch(message -> message.contains("your column 3 is taken out"));
        assertThat(folder.read("marks.kept-1.csv")).contains("007,8,3,6.5");
    }

    @Test
    void marksUnderAQuestionsIdFollowTheQuestionWhenIdsAreSwapped() {
        folder.exam("{id: one, " + ALIASING.substring(1), "{id: two, " + HOLDS.substring(1));
        folder.write("out/marks.csv", "id,one,two\n007,8,3\n");
        folder.exam("{id: two, " + ALIASING.substring(1), "{id: one, " + HOLDS.substring(1));

        assertThat(folder.grader().typedMarks()).isEqualTo(Map.of("007", Map.of("1", "8", "2", "3")));
    }

    @Test
    void marksDoNotPassWithAnIdToAnotherStudent() {
        folder.write("out/marks.csv", "id,name,1,2\n007,Ann Lee,8,3\n011,Cy Ng,,\n");
        folder.write("class.csv", "id,name\n007,Cy Ng\n010,Иван Петров\n011,Ann Lee\n");
        folder.exam(ALIASING, HOLDS);

        assertThat(totals(folder.grader().mark())).containsExactly("OPEN", "ABSENT", "OPEN");

        folder.write("class.csv", "id,name\n007,Di\n010,Ed\n011,Flo\n");
        folder.write("out/marks.csv", "id,1,2\n007,8,3\n");
        folder.exam("roster: class.csv", true, ALIASING, HOLDS);

        assertThat(folder.grader().typedMarks()).isEmpty();
        assertThat(folder.read("marks.kept-1.csv")).contains("007,8,3");
    }

    @Test
    void gradesAreSaidToBeOutOfDateOnlyWhenTheyAre() {
        folder.grader().mark();
        folder.exam(ALIASING, HOLDS);
        assertThat(folder.said).noneMatch(message -> message.contains("run mark again"));

        folder.exam(ALIASING, written("Compare two holds.", 5));
        assertThat(folder.said).anyMatch(message -> message.contains("run mark again"));
    }

    @Test
    void aWorkbookIsReadAsItShowsAndIsKeptWhenTheQuestionsMove() throws IOException {
        String head = "<c t='inlineStr' r='A1'><is><t>id</t></is></c><c r='B1'><v>1</v></c><c r='C1'><v>2</v></c>";
        byte[] book = workbook(
                head,
                "<c r='A2'><v>7</v></c><c r='B2'><f>5+2.1</f><v>7.0999999999999996</v></c><c r='C2'><v>0</v></c>",
                "<c r='A3'><v>10</v></c><c r='C3' s='1'><v>46213</v></c>",
                "<c r='A4'><v>11</v></c><c r='B4' s='2'><v>0.7</v></c><c r='C4'><v>4</v></c>");
        folder.write("out/marks.xlsx", book);

        Grades grades = folder.grader().mark();
        assertThat(totals(grades)).containsExactly("7.1", "OPEN", "OPEN");
        assertThat(grades.queries())
                .map(query -> query.student() + " " + query.column() + " " + query.cause())
                .contains(
                        "010 2 '2026-07-10T00:00' cannot be read as a mark out of 10",
                        "011 1 '70%' cannot be read as a mark out of 10");

        folder.exam(HOLDS, ALIASING);
        assertThat(folder.grader().typedMarks()).containsEntry("011", Map.of("1", "4", "2", "70%"));
        assertThat(folder.out.resolve("marks.xlsx")).doesNotExist();
        assertThat(folder.out.resolve("marks.kept-1.xlsx")).hasBinaryContent(book);

        folder.write("out/marks.xlsx", book);
        assertThatThrownBy(() -> folder.grader().mark()).hasMessageContaining("both hold marks, and they differ");
    }

    /** Its style 1 is a date, and 2 a percentage. */
    private static byte[] workbook(String... rows) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                                + "styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Marks' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Target='sheet.xml'/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='9'/></cellXfs></styleSheet>",
                "xl/sheet.xml",
                        IntStream.range(0, rows.length)
                                .mapToObj(row -> "<row r='" + (row + 1) + "'>" + rows[row] + "</row>")
                                .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
