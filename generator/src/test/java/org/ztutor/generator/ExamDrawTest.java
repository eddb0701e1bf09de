package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Selector;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Given;

class ExamDrawTest {
    private static final Bank BANK = Bank.of(
            List.of(
                    new TextFile(
                            "t.yaml",
                            """
            - id: wide
              parameters: {p: -9 .. 9 except 0, g: 2 .. 30}
              problem: {kind: inverse-z, X: <g>z/(z - <p>)}
            - id: six-in-either-order
              parameters: {p: 2 .. 5, q: 2 .. 5 except p, unused: 1 .. 3}
              problem: {kind: inverse-z, X: z/((z - <p>)(z - <q>))}
            - id: mostly-positive
              parameters: {p: -3 .. 12 except 0, g: 2 .. 30}
              problem: {kind: inverse-z, X: <g>z/(z - <p>)}
              balance: samples[2] > 0
            - id: real-or-complex
              parameters: {c: [-4, -9, -16, -25, 1], g: 1 .. 30}
              problem: {kind: inverse-z, X: <g>z/(z^2 + <c>)}
            - id: impossible
              parameters: {p: 1 .. 3}
              require: p > 5
              problem: {kind: inverse-z, X: z/(z - <p>)}
            - id: sometimes-not-causal
              parameters: {m: 1 .. 2, p: 2 .. 9}
              problem: {kind: inverse-z, X: z^<m>/(z - <p>)}
            """)));
    private static final String WIDE = "{template: wide, marks: 5}";

    private final List<String> warnings = new ArrayList<>();

    private static List<Student> students(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> new Student("s" + i, "Student " + i))
                .toList();
    }

    private Exam draw(List<Student> students, Exam earlier, String... questions) {
        ExamFile file = ExamFile.of(
                new TextFile("e.yaml", "seed: 1\nroster: r.csv\nquestions:\n- " + String.join("\n- ", questions)));
        return ExamDraw.of(file, BANK, students, earlier, new Progress() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
    }

    private static List<String> column(Exam exam, int question) {
        return exam.papers().stream()
                .map(paper -> ((Given.Text) paper.questions()
                                .get(question)
                                .problem()
                                .givens()
                                .get("X"))
                        .text())
                .toList();
    }

    @Test
    void aQuestionDependsNeitherOnItsNeighboursNorOnTheRostersOrder() {
        List<Student> reversed = new ArrayList<>(students(10, 40));
        Collections.reverse(reversed);
        List<String> alone = column(draw(students(10, 40), null, WIDE), 0);
        assertThat(alone).doesNotHaveDuplicates();
        assertThat(column(draw(reversed, null, "{template: wide, marks: 3}", "{template: mostly-positive}", WIDE), 2))
                .isEqualTo(alone);
        assertThat(warnings).noneMatch(warning -> warning.contains("ran out"));
    }

    @Test
    void theDrawIsTheSameOnEveryMachineAndInEveryRelease() {
        assertThat(column(draw(students(0, 3), null, WIDE), 0))
                .containsExactly("12z/(z - 7)", "3z/(z + 4)", "22z/(z - 1)");
    }

    @Test
    void everyVariantIsUsedBeforeOneRepeatsAndThenItWarns() {
        assertThat(draw(students(0, 6), null, "{template: six-in-either-order}").papers())
                .extracting(paper -> paper.questions().get(0).solution().answer("samples"))
                .doesNotHaveDuplicates();
        assertThat(warnings).isEmpty();
        draw(students(0, 8), null, "{template: six-in-either-order}");
        assertThat(warnings).singleElement().asString().contains("ran out of variants after 6, so 2 of the papers");
    }

    @Test
    void answersAreBalancedAndStaySoWithLateStudents() {
        Exam first = draw(students(20, 41), null, "{template: mostly-positive}");
        Exam later = draw(students(11, 41), first, "{template: mostly-positive}");
        assertThat(column(later, 0))
                .doesNotHaveDuplicates()
                .endsWith(column(first, 0).toArray(String[]::new))
                .filteredOn(x -> x.contains("+"))
                .hasSize(15);
    }

    @Test
    void everybodyGetsTheSameKindOfPoles() {
        assertThat(column(draw(students(0, 40), null, "{template: real-or-complex}"), 0))
                .allMatch(x -> x.contains("z^2 - "));
    }

    @Test
    void aChangedFileAndABarrenTemplateAreRefused() {
        Exam first = draw(students(0, 2), null, WIDE);
        assertThatThrownBy(() -> draw(students(0, 2), first, "{template: mostly-positive}"))
                .hasMessageContainingAll("question 1 has changed", "--redraw", "--fresh");
        assertThatThrownBy(() -> draw(students(0, 2), null, "{template: impossible}"))
                .hasMessageContaining("t.yaml, line 14")
                .hasMessageContaining("'p > 5' does not hold");
    }

    @Test
    void theStressTestReportsFailingSeedsAndFewVariants() {
        TemplateReport report = TemplateReport.of(
                BANK.select(Selector.template("sometimes-not-causal")).get(0), 200, 0, 0);
        assertThat(report.failures())
                .hasSize(8)
                .allMatch(failure -> failure.message().startsWith("seed ")
                        && failure.message().contains("z^2/"));
        assertThat(report.cautions()).singleElement().asString().contains("only 8 distinct");
    }

    @Test
    void aSheetSpreadsOverItsTemplatesWithoutRepeats() {
        List<Drawn> sheet = Sheet.draw(
                BANK.select(new Selector(List.of("wide", "six-in-either-order"), List.of(), List.of(), List.of())),
                20,
                4,
                warnings::add);
        assertThat(sheet)
                .hasSize(20)
                .extracting(drawn -> drawn.solution().answers())
                .doesNotHaveDuplicates();
        assertThat(sheet)
                .filteredOn(drawn -> drawn.origin().template().equals("wide"))
                .hasSize(14);
    }

    @Property(seed = "2", tries = 100)
    void aTourVisitsEverySeedOnce(@ForAll @IntRange(min = 1, max = 300) int size, @ForAll long seed) {
        assertThat(RandomStream.of(seed).tour(size).sorted().toArray())
                .isEqualTo(LongStream.range(0, size).toArray());
    }

    @Test
    void aQuestionAskedTwiceIsNeverTheSameProblemTwice() {
        String six = "{template: six-in-either-order}";
        assertThat(draw(students(0, 30), null, six, six, six).papers())
                .allSatisfy(paper -> assertThat(paper.questions())
                        .extracting(question -> question.solution().answer("samples"))
                        .doesNotHaveDuplicates());
        assertThat(warnings).noneMatch(warning -> warning.contains("same problem"));
        draw(students(0, 30), null, six, "{template: six-in-either-order, marks: 2}");
        assertThat(warnings).anyMatch(warning -> warning.startsWith("question 2 is the same problem"));
    }

    @Test
    void anIdInOtherCaseIsTheSameStudent() {
        Exam first = draw(students(0, 1), null, WIDE);
        assertThat(draw(List.of(new Student("S0", "Renamed")), first, WIDE).papers())
                .extracting(Exam.Paper::student)
                .containsExactly(new Student("s0", "Renamed"));
    }
}
