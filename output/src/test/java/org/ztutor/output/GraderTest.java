package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ztutor.output.MarkedFolder.HOLD;
import static org.ztutor.output.MarkedFolder.totals;
import static org.ztutor.output.MarkedFolder.written;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.templates.Options;

class GraderTest {
    private static final String TYPED = "id,1a/G,1b\n007,0.5184/(z-0.7408),2\n010,0.2592/(z-0.7408),1\n";

    private MarkedFolder folder;

    @BeforeEach
    void prepare(@TempDir Path home) {
        folder = new MarkedFolder(home);
    }

    @Test
    void answersFollowThroughAndAPersonsMarkWins() {
        folder.exam("roster: class.csv\nfollow-through: 25%", false, HOLD);
        assertThat(totals(folder.mark(TYPED))).containsExactly("10", "1.5", "ABSENT");
        assertThat(folder.read("feedback/010.html"))
                .contains("1.5 of 10 marks", "follows correctly", "The right answer")
                .doesNotContain("Ann Lee");

        folder.write("out/marks.csv", "id,1a,1b\n010,3,\n");
        assertThat(totals(folder.grader().mark())).containsExactly("10", "4.5", "ABSENT");
    }

    @Test
    void aFormsOwnColumnsAndWordsArePassedOver() {
        folder.exam(
                HOLD,
                "{problem: {kind: choice, text: Which, options: [Up, Down], answer: 2, shuffle: false}, marks: 1}");
        Grades grades = folder.mark(
                "ID,Start time,Email,\"Q1(a)/G(z): find it,\nto 3 digits\",1b Final value,1b [Score],2\n"
                        + "7,9:00,cy@example.org,0.518/(z-0.741),,0,B) Down\n10,9:01,ANN@example.org,,2,0,a\n11,9:02,cy@example.org,,2,0,\n");

        assertThat(totals(grades)).containsExactly("6", "ABSENT", "11");
        assertThat(grades.queries()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,1a,1b/007,1/(z,2|could not be read", "id,1a,1b/007,1,2-Jan|took for a date",
                        "id,1a,1b/007,1,2/007,1,3|lines 2 and 3 differ",
                "id,1a/007,1|no column of typed answers", "id,1a,1b/first/007,1,2|no filled column holds 1b/final",
                        "id,variant,1a,1b/007,BBBBBB,1,2|the variant BBBBBB"
            })
    void whatCannotBeJudgedIsNotScored(String lines, String cause) {
        folder.exam(HOLD);
        Grades grades = folder.mark(lines.replace("/007", "\n007"));

        assertThat(totals(grades)).containsExactly("OPEN", "ABSENT", "ABSENT");
        assertThat(grades.queries())
                .anyMatch(query -> query.open() && query.cause().contains(cause));
    }

    @Test
    void writtenQuestionsAndSketchesNeedAPersonAndTypedTextStaysText() {
        folder.exam(written("Explain.", 2), "{problem: {kind: root-locus, L: K/(z-0.5)}, marks: 3}");
        Grades grades = folder.mark("id,1,2/real-axis\n007,<b>$x</b>,\n010,,1\n=cmd,a,b\n");

        assertThat(grades.students()).allMatch(grade -> grade.marks().isEmpty());
        assertThat(folder.read("feedback/007.html")).contains("&lt;b&gt;$x").doesNotContain("<b>$x");
        assertThat(grades.queries())
                .anyMatch(query -> query.student().isEmpty() && query.place().line() == 4);
    }

    @Test
    void anAnswerOtherThanTheRecordedOneIsNotTrusted() {
        folder.exam(HOLD);
        folder.write(
                "out/manifest.json",
                org.assertj.core.util.Files.contentOf(
                                folder.out.resolve("manifest.json").toFile(), StandardCharsets.UTF_8)
                        .replaceFirst("\"final\":\"2\"", "\"final\":\"3\""));
        Grades grades = folder.mark(TYPED);

        assertThat(totals(grades)).containsExactly("OPEN", "6", "ABSENT");
        assertThat(grades.queries()).allMatch(query -> query.cause().contains("than the manifest records"));
    }

    @Test
    void answersAreNeverDroppedOrMisappliedInSilence() {
        folder.exam(HOLD);
        folder.mark(TYPED);
        folder.write("out/grades.csv", "edited");
        assertThat(totals(folder.mark("id,1a,1b\n011,0,2\n"))).containsExactly("ABSENT", "ABSENT", "6");
        assertThat(folder.said).anyMatch(message -> message.contains("no longer count for 007, 010"));
        assertThat(folder.read("typed-answers.kept-1.csv")).isEqualTo(TYPED);
        assertThat(folder.read("grades.kept-1.csv")).isEqualTo("edited");
        assertThat(folder.out.resolve("feedback/007.html")).doesNotExist();

        folder.exam(written("Explain.", 2), HOLD);
        assertThatThrownBy(() -> folder.grader().mark()).hasMessageContaining("--no-answers");
        assertThat(totals(folder.grader().markWithoutAnswers())).containsOnly("ABSENT");
        assertThat(folder.said).anyMatch(message -> message.endsWith("id,1/answer,2a/G,2b/final"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "canvas|Student,ID,SIS User ID,SIS Login ID,Section,Quiz (3)/Ann,51,007,al,A,88.8/Bo,52,008,bo,A,|Student,ID,SIS User ID,SIS Login ID,Section,Test/Points Possible,,,,,2/Ann,51,007,al,A,1.5",
                "moodle|First name,Last name,ID number,Institution,Department,Email address,Quiz/Ann,Lee,007,,,a@x.org,88.8|First name,Last name,ID number,Email address,Test/Ann,Lee,007,a@x.org,1.5",
                "brightspace|OrgDefinedId,Username,Last Name,Quiz Points Grade,End-of-Line Indicator/#007,#al,Lee,88.8,#|OrgDefinedId,Username,Test Points Grade,End-of-Line Indicator/#007,#al,1.5,#",
                "blackboard|Last Name,First Name,Username,Student ID,Availability,Quiz/Lee,Ann,al,007,Yes,88.8|Last Name,First Name,Username,Student ID,Test/Lee,Ann,al,007,1.5",
                "gradescope|Name,SID,Email,Role/=Ann,007,a@x.org,Student|Name,SID,Email,Total Score,Max Points/'=Ann,007,a@x.org,1.5,2"
            })
    void totalsGoBackInTheLayoutOfTheRostersPlatform(String platform, String roster, String grades) {
        folder.write("class.csv", roster.replace('/', '\n'));
        folder.exam(written("Explain.", 2));
        Publisher.of(Options.DEFAULT, Set.of(), folder).rebuild(folder.out.resolve("manifest.json"), folder.out, false);
        folder.write("out/marks.csv", "id,1\n7,1.5\n");
        folder.grader().mark();

        assertThat(folder.read("grades-" + platform + ".csv")).isEqualTo(grades.replace('/', '\n') + "\n");
        assertThat(folder.read("manifest.json")).doesNotContain("88.8");
    }

    @Test
    void theReportTellsAHarderVariantFromTooFewStudents() {
        folder.exam("variants: 2", false, "{template: inverse-z/two-real-poles}", written("Explain.", 2));
        String rows = IntStream.range(0, 16)
                .mapToObj(n -> "s" + n + (n % 2 == 0 ? ",A," + (2 + n % 3) : ",B," + (8 + n % 3)) + ",1\n")
                .collect(Collectors.joining());
        folder.write("out/marks.csv", "id,variant,1,2\n" + rows);
        folder.grader().mark();
        assertThat(folder.read("report.html"))
                .contains(
                        "The variants differed in difficulty",
                        "Mean 8.88, over 8 students",
                        "Everybody who is marked had the same problem");

        folder.write("out/marks.csv", "id,variant,1,2\n" + rows.substring(0, rows.indexOf("s8")));
        folder.grader().mark();
        assertThat(folder.read("report.html"))
                .contains("Too few students shared a problem")
                .doesNotContain("The variants differed");
    }

    @Test
    void answersThatAPersonPutOrEditedInTheFolderAreKeptAndStopCountingOnceReplaced() {
        folder.exam(HOLD);
        String corrected = TYPED.replace("0.2592", "0.5184");
        folder.grader().mark(folder.write("out/typed-answers.csv", corrected));
        assertThat(totals(folder.mark(TYPED))).containsExactly("10", "6", "ABSENT");
        assertThat(folder.read("typed-answers.kept-1.csv")).isEqualTo(corrected);

        folder.write("out/typed-answers.csv", corrected);
        assertThat(totals(folder.grader().mark())).containsExactly("10", "4", "ABSENT");
        folder.mark(TYPED);
        assertThat(totals(folder.grader().mark())).containsExactly("10", "6", "ABSENT");
    }
}
