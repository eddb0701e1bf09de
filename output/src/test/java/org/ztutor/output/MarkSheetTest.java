package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ztutor.output.MarkedFolder.totals;
import static org.ztutor.output.MarkedFolder.written;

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
}
