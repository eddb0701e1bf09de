package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Selector;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Problem;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

class CorrectionsTest {
    private static final String TEMPLATES =
            """
    - id: wide
      parameters: {p: 2 .. 9, g: 2 .. 30}
      problem: {kind: inverse-z, X: <g>z/(z - <p>), text: Invret it.}
    - id: six
      parameters: {p: 2 .. 5, q: 2 .. 5 except p}
      problem: {kind: inverse-z, X: z/((z - <p>)(z - <q>))}
    - id: lag
      parameters: {g: 2 .. 30}
      problem: {kind: response, G: <g>/(z - 0.5), input: step}
      accept: final > 10
    - id: essay
      parameters: {f: 2 .. 60}
      problem: {kind: written, text: Sample <f> Hz., answer: Above <2*f> Hz.}
    - id: pick
      parameters: {f: 2 .. 60}
      problem: {kind: choice, text: Which rate suits <f> Hz?, options: [<3*f> Hz, <f> Hz, <f/2> Hz, None of the above], answer: 1}
    """;
    private static final String WIDE = "{template: wide, marks: 5}";
    private static final String SIX = "{template: six}";
    private static final String FIXED = "{problem: {kind: inverse-z, X: z/(z-2)}}";

    private final List<String> warnings = new ArrayList<>();
    private Bank bank = bank(TEMPLATES);
    private List<Exam> avoided = List.of();
    private Redraw redraw = Redraw.NOTHING;
    private int size = 4;

    private static Bank bank(String templates) {
        return Bank.of(List.of(new TextFile("t.yaml", templates)));
    }

    private Exam draw(Exam earlier, String... questions) {
        return drawFile(earlier, "seed: 1", questions);
    }

    private Exam drawFile(Exam earlier, String head, String... questions) {
        ExamFile file = ExamFile.of(
                new TextFile("e.yaml", head + "\nroster: r.csv\nquestions:\n- " + String.join("\n- ", questions)));
        List<Student> students = IntStream.range(0, size)
                .mapToObj(i -> new Student("s" + (99 - i), "Student " + i))
                .toList();
        return ExamDraw.of(file, bank, students, earlier, redraw, avoided, new Progress() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
    }

    private static List<Problem> problems(Exam exam, int question) {
        return exam.papers().stream()
                .map(paper -> paper.questions().get(question).problem())
                .toList();
    }

    private static List<String> givens(Exam exam, int question, String key) {
        return problems(exam, question).stream()
                .map(problem -> ProblemText.unquoted(problem.givens().get(key)))
                .toList();
    }

    private static List<String> codes(Exam exam) {
        return exam.papers().stream().map(Exam.Paper::code).toList();
    }

    private static List<String> rightOptions(Exam exam, int question) {
        return exam.papers().stream()
                .flatMap(paper -> paper.questions().get(question).solution().leaves().stream())
                .flatMap(leaf -> leaf.answer("option").stream())
                .map(answer -> ((Value.Words) answer.value())
                        .passages().stream().map(Block.Passage::text).sorted().collect(Collectors.joining("+")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void wordsMarksAndNotationChangeNoNumberAndNoCode(boolean withRecipes) {
        Exam drawn = draw(null, WIDE, FIXED);
        Exam first = withRecipes
                ? drawn
                : new Exam(drawn.cover(), drawn.seed(), drawn.fingerprint(), drawn.answerSpaces(), drawn.papers());

        Exam corrected = drawFile(
                first,
                "seed: 1\ntitle: New\nnotation: {T: h}",
                "{template: wide, marks: 7, answer-space: 1 cm, text: The pole is <p>., show: []}",
                "{problem: {kind: inverse-z, X: z/(z-2), text: Invert.}, marks: 3}");

        assertThat(givens(corrected, 0, "X")).isEqualTo(givens(first, 0, "X"));
        assertThat(codes(corrected)).isEqualTo(codes(first));
        assertThat(problems(corrected, 0)).allSatisfy(problem -> {
            assertThat(problem.marks()).isEqualTo("7");
            assertThat(problem.givens()).containsKeys("show", "notation");
            assertThat(problem.text())
                    .isEqualTo(ProblemText.unquoted(problem.givens().get("X"))
                            .replaceAll(".* (\\d)\\)", "The pole is $1."));
        });
        assertThat(problems(corrected, 1)).allMatch(problem -> problem.text().equals("Invert."));
        assertThat(problems(draw(corrected, WIDE, FIXED), 0)).isEqualTo(problems(first, 0));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aChangedQuestionIsNamedAndThenDrawnAlone() {
        Exam early = draw(null, SIX, WIDE, FIXED);
        size = 6;
        Exam first = draw(early, SIX, WIDE, FIXED);

        assertThatThrownBy(() -> draw(first, SIX, WIDE, FIXED.replace("2", "3")))
                .hasMessageContainingAll("question 3 has changed", "--redraw");
        assertThatThrownBy(() -> draw(first, WIDE, FIXED))
                .hasMessageContaining("question 1 of the issued papers is removed");
        assertThatThrownBy(() -> draw(first, SIX, WIDE, FIXED, WIDE)).hasMessageContaining("question 4 is new");
        assertThatThrownBy(() -> draw(first, SIX, "{template: wide, marks: 5, ask: [samples]}", FIXED))
                .hasMessageContaining("question 2 has changed");
        redraw = Redraw.CHANGED;
        assertThatThrownBy(() -> drawFile(first, "seed: 2", SIX, WIDE, FIXED))
                .hasMessageContainingAll("seed 1", "--fresh");
        Exam second = draw(first, "{template: lag}", "{template: six, marks: 2}", SIX, WIDE);

        assertThat(givens(second, 2, "X")).isEqualTo(givens(first, 0, "X"));
        assertThat(givens(second, 3, "X")).isEqualTo(givens(first, 1, "X"));
        assertThat(second.papers()).allMatch(paper -> !paper.questions()
                .get(1)
                .solution()
                .answers()
                .equals(paper.questions().get(2).solution().answers()));
        assertThat(codes(second)).doesNotContainAnyElementsOf(codes(first));
        assertThat(warnings).anyMatch(warning -> warning.contains("print the papers again"));
    }

    @Test
    void questionsThatMoveOrSwapMarksKeepTheirProblems() {
        Exam first = draw(null, WIDE, "{template: wide, marks: 9}", SIX);

        assertThat(givens(draw(first, "{template: wide, marks: 9}", WIDE, SIX), 0, "X"))
                .isEqualTo(givens(first, 0, "X"));
        assertThat(givens(draw(first, SIX, WIDE, "{template: wide, marks: 9}"), 0, "X"))
                .isEqualTo(givens(first, 2, "X"));
        assertThat(warnings).anyMatch(warning -> warning.contains("3 is now 1"));
        assertThat(givens(draw(first, SIX, WIDE, "{template: wide, marks: 9}"), 2, "X"))
                .isEqualTo(givens(first, 1, "X"));
        redraw = Redraw.CHANGED;
        assertThat(givens(draw(first, "{template: wide, marks: 9}", SIX), 0, "X"))
                .isEqualTo(givens(first, 1, "X"));
    }

    @Test
    void aTemplatesWordsAreCorrectedButItsNumbersOnlyOnRequest() {
        Exam first = draw(null, WIDE, "{template: essay}");
        bank = bank(TEMPLATES.replace("Invret", "Invert").replace("f: 2 .. 60", "f: 102 .. 160"));

        Exam second = draw(first, WIDE, "{template: essay, marks: 3}");

        assertThat(problems(second, 0)).allMatch(problem -> problem.text().equals("Invert it."));
        assertThat(problems(second, 1))
                .allMatch(problem -> problem.text().matches("Sample \\d\\d? Hz.")
                        && problem.marks().intValue() == 3);
        assertThat(warnings).singleElement().asString().contains("essay has changed", "--redraw-question 2");
        assertThatThrownBy(() -> draw(second, WIDE, "{template: essay, text: Take <f> Hz.}"))
                .hasMessageContaining("cannot be filled in");
        redraw = new Redraw(false, Set.of("2"));
        Exam third = draw(second, WIDE, "{template: essay}");
        assertThat(problems(third, 1)).allMatch(problem -> problem.text().matches("Sample 1\\d\\d Hz."));
        assertThat(problems(third, 0)).isEqualTo(problems(second, 0));
    }

    @Test
    void aTemplatesConditionsHoldThoughItsAnswerIsNotAsked() {
        Exam asked = draw(null, "{template: lag, ask: [y]}");

        assertThat(givens(asked, 0, "G")).isEqualTo(givens(draw(null, "{template: lag}"), 0, "G"));
        assertThat(asked.papers().get(0).questions().get(0).solution().answers())
                .extracting(Answer::name)
                .containsExactly("y");
        assertThatThrownBy(() -> draw(null, "{template: lag, text: Take <nothing>.}"))
                .hasMessageContainingAll("e.yaml, line 4", "nothing");
    }

    @Test
    void aResitRepeatsNothingEvenWhenFewVariantsAreLeft() {
        avoided = List.of(draw(null, SIX));
        Exam resit = drawFile(null, "seed: 1", SIX);

        assertThat(resit.papers().stream()
                        .map(paper -> Traits.identityOf(paper.questions().get(0).solution()))
                        .distinct())
                .hasSize(2)
                .doesNotContainAnyElementsOf(avoided.get(0).papers().stream()
                        .map(paper -> Traits.identityOf(paper.questions().get(0).solution()))
                        .toList());
        assertThat(warnings).singleElement().asString().contains("ran out of variants after 2");
        avoided = List.of(avoided.get(0), resit);
        assertThatThrownBy(() -> draw(null, SIX)).hasMessageContaining("no variant left");
        draw(resit, SIX);
        assertThat(warnings).last().asString().contains("some issued papers have a problem");
    }

    @Test
    void eachStudentHasAnOrderOfOptionsAndTheSameRightOnes() {
        size = 12;
        String choice = "kind: choice, text: Pick., options: [a, b, c, d], answer: ";
        String parts = "{problem: {parts: [{" + choice + "[1, 3]}]}}";
        Exam exam = draw(
                null,
                "{problem: {" + choice + "2}}",
                parts,
                "{template: pick}",
                "{problem: {" + choice + "2, shuffle: no}}");

        assertThat(Set.copyOf(givens(exam, 0, "answer"))).hasSizeGreaterThan(2);
        assertThat(rightOptions(exam, 0)).containsOnly("b");
        assertThat(rightOptions(exam, 1)).containsOnly("a+c");
        assertThat(problems(exam, 1).stream().distinct()).hasSizeGreaterThan(4);
        assertThat(rightOptions(exam, 2))
                .isEqualTo(problems(exam, 2).stream()
                        .map(problem -> 3 * Integer.parseInt(problem.text().replaceAll("\\D", "")) + " Hz")
                        .toList());
        assertThat(givens(exam, 2, "options")).allMatch(options -> options.endsWith("None of the above]"));
        assertThat(givens(exam, 3, "options")).containsOnly("[a, b, c, d]");

        Exam corrected = draw(
                exam,
                "{problem: {" + choice + "4}}",
                parts,
                "{template: pick, marks: 1}",
                "{problem: {" + choice + "2, shuffle: no}}");
        assertThat(givens(corrected, 0, "options")).isEqualTo(givens(exam, 0, "options"));
        assertThat(givens(corrected, 2, "options")).isEqualTo(givens(exam, 2, "options"));
        assertThat(rightOptions(corrected, 0)).containsOnly("d");
        assertThat(warnings).isEmpty();
    }

    @Test
    void sheetsAndTheStressTestTakeWrittenQuestionsAndChoices() {
        for (String id : List.of("essay", "pick")) {
            TemplateReport report =
                    TemplateReport.of(bank.select(Selector.template(id)).get(0), 200, 0, 0);
            assertThat(report.distinct()).isEqualTo(59);
            assertThat(report.failures()).isEmpty();
            assertThat(report.cautions()).isEmpty();
        }
        assertThat(Sheet.draw(bank.select(Selector.template("pick")), 12, 1, warnings::add).stream()
                        .map(drawn ->
                                ProblemText.unquoted(drawn.solution().given().get("answer")))
                        .distinct())
                .containsExactlyInAnyOrder("1", "2", "3");
    }
}
