package org.ztutor.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Calculator;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

class AskTest {
    private static final Map<Problem, Solution> SOLVED = new HashMap<>();

    private static Solution solve(Problem problem) {
        return SOLVED.computeIfAbsent(problem, Engine::solve);
    }

    /** Without the loop whose pole is nearer to the circle than the verifier of the working can tell. */
    static Stream<Problem> problems() throws IOException {
        return SpoiledAnswersTest.problems()
                .filter(problem -> !problem.givens().containsValue(Given.of("110/(s+110)")));
    }

    private static List<Line> boxes(Solution solution) {
        return solution.steps().stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.lines().stream())
                .filter(Line::boxed)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void eachAnswerAloneIsTheOnlyOneBoxedAndIsJudgedRight(Problem problem) {
        Solution whole = solve(problem);
        for (Answer answer : whole.answers().size() > 1 ? whole.answers() : List.<Answer>of()) {
            Solution alone = solve(problem.with("ask", answer.name()));
            List<Answer> others =
                    whole.answers().stream().filter(other -> other != answer).toList();
            String name = problem.kind() + " " + answer.name();
            assertThat(alone.answers())
                    .as(name)
                    .containsExactly(Answer.of(answer.name(), answer.label(), answer.value()));
            assertThat(alone.given()).isEqualTo(whole.given());
            assertThat(alone.steps()).as(name).anyMatch(step -> step.role() == Step.Role.WORKING);
            assertThat(boxes(alone).isEmpty()).as(name).isEqualTo(answer.name().equals("table"));
            assertThat(boxes(alone)).as(name).noneMatch(line -> others.stream()
                    .anyMatch(other -> AnswerLines.isAbout(line, other)));
            assertThat(alone.steps().stream()
                            .filter(step -> step.role() == Step.Role.WORKING)
                            .toList())
                    .as(name)
                    .allMatch(step -> !step.shown().isEmpty()
                            || !step.substeps().isEmpty()
                            || whole.steps().stream().anyMatch(Steps.asShown(step)::equals));
            assertJudgedAlike(alone, whole, answer.name(), answer.value());
        }
    }

    static Stream<Problem> examples() {
        return Stream.concat(
                Engine.kinds().stream().map(Kind::example),
                Stream.of(Solved.problem("realize", "G=1/((z-1)(z-2)) | form=diagonal")));
    }

    /** With {@code ask}, the judge has one answer and none of those that usually go with it. */
    @ParameterizedTest
    @MethodSource("examples")
    void anAnswerAloneIsJudgedAsItIsAmongTheOthers(Problem problem) {
        Solution whole = solve(problem);
        for (Answer answer : whole.answers()) {
            Solution alone = solve(problem.with("ask", answer.name()));
            Stream.concat(Stream.of(answer.value()), Spoilers.of(answer.value()).limit(1))
                    .forEach(value -> assertJudgedAlike(alone, whole, answer.name(), value));
            assertThat(Judge.isUnique(alone, alone.answer(answer.name()).orElseThrow()))
                    .isEqualTo(Judge.isUnique(whole, answer));
        }
    }

    private static void assertJudgedAlike(Solution alone, Solution whole, String name, Value value) {
        Map<String, Given> attempt = Map.of(name, Answers.plain(value, Notation.DECIMALS));
        assertThat(Judge.answers(alone, attempt).get(0).verdict())
                .as("%s %s", whole.problem(), attempt)
                .isEqualTo(Judge.answers(whole, attempt).get(0).verdict());
    }

    @Test
    void anAnswerThatAProblemLacksSaysWhatToChange() throws IOException {
        problems().filter(problem -> !problem.givens().containsKey("ask")).forEach(problem -> {
            Contract<?> kind = Solving.kindOf(problem);
            Solution whole = solve(problem);
            assertThat(kind.answers())
                    .filteredOn(spec -> whole.answer(spec.name()).isEmpty())
                    .allSatisfy(spec -> assertThat(spec.needs().condition())
                            .as(kind.name() + " " + spec.name())
                            .isNotEmpty());
        });
        Solved.assertRefused("stability", "P=z | ask=table", "add method: jury or method: routh");
        Solved.assertRefused("sampled-loop", "plant=1/z | ask=samples", "such as input: step");
        Solved.assertRefused(
                "difference-equation", "equation=y(k+1) = 1 | method=recursion | ask=y", "ask for samples");
    }

    @Test
    void whatAnAnswerIsWorkedFromIsDeclared() {
        assertThat(Kinds.all())
                .allSatisfy(kind -> assertThat(kind.answers().stream().flatMap(spec -> spec.needs().after().stream()))
                        .isSubsetOf(kind.answerNames()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        steady-state-error # L=0.4/(z-0.6) | ask=step            # stability-first chosen-constants chosen-errors check-final-error
        steady-state-error # L=0.4/(z-1) | ask=K_v               # chosen-constants
        steady-state-error # L=3/(z-0.5) | ask=ramp              # stability-first no-steady-state
        margins            # L=0.2/(z-0.5) | ask=gain margin     # w-transform real-and-imaginary-parts phase-crossovers gain-margin check-margins
        margins            # L=0.2/(z-0.5) | ask=verdict         # closed-loop-beside-margins
        transfer-function  # G=(z+1)/(z^2-z+0.5) | ask=poles     # find-the-poles
        response           # G=1/(z-0.5) | input=step | ask=final # output-transform final-value-condition final-value check-trend
        state-response     # A=[0.5 1; 0 0.2] | x0=[1; 0] | ask=power # state-transform find-resolvent matrix-power check-power
        stability          # P=z^2+0.5 | method=routh | ask=verdict # bilinear-map routh-array routh-signs stability-verdict check-roots
        root-locus         # L=K/(z(z-1)) | ask=range            # locus-form circle-crossings stable-gains check-locus
        observability      # A=[0 1; 0 0] | C=[1 0] | method=hautus | ask=matrix # multiply-blocks assemble-blocks
        compensator        # A=[1 1; 0 1] | B=[0; 1] | C=[1 0] | poles=deadbeat | observer-poles=deadbeat | ask=L # design-gain check-placed-poles
        """)
    void theWorkingStopsAtWhatIsAsked(String kind, String givens, String rules) {
        assertThat(Solved.of(kind, givens).mainLine()).containsExactly(rules.split(" "));
    }

    @Test
    void oneErrorNeedsOneConstantAndIsCheckedItself() {
        Solved step = Solved.of("steady-state-error", "L=0.4/(z-1) | ask=step");
        assertThat(step.working("chosen-constants")).startsWith("K_p").doesNotContain("K_v", "K_a");
        assertThat(step.steps("check-final-error").get(0).facts()).containsEntry("input", new Fact.Keyword("step"));
        assertThat(Judge.results(step.solution())).containsKey("Kp").doesNotContainKeys("Kv", "ramp");
        assertThat(Solved.of("steady-state-error", "L=0.4/(z-0.6) | ask=ramp").working("check-final-error"))
                .endsWith("∞");
    }

    @Test
    void aWrongAnswerIsWithheldThoughItIsNotAskedFor() {
        Problem problem = Solved.problem("value-theorems", "X=z/(z-0.5)");
        Contract<?> kind = Solving.kindOf(problem);
        Givens givens = Solving.givens(problem, kind.signature()).asking(new Asked(Set.of("initial")));
        Derivation right = kind.solver().solve(givens);
        Derivation wrong = new Derivation(
                right.steps(), List.of(right.answers().get(0), Answer.of("final", Exprs.ONE, Exprs.ONE)));
        assertThatThrownBy(() -> Solving.verified(problem, kind, givens, wrong)).isInstanceOf(SelfCheckException.class);
    }

    @Test
    void mistakenNamesAreRefused() {
        Solved.assertRefused("stability", "P=z | ask=verdit", "did you mean verdict?");
        Solved.assertRefused("stability", "P=z | ask=[]", "ask names no answer");
        Solved.assertRefused("stability", "P=z | aks=verdict", "did you mean ask?");
        Solved.assertRefused("stability", "P=z | shwo=P", "did you mean show?");
        Solved.assertRefused("stability", "P=z | figure=plant.png", "folder of a problem file");
    }

    @Test
    void aConditionOfATemplateMayNameAnyAnswer() {
        Calculator answers = Calculator.of(Notation.DECIMALS)
                .knowing(Solved.of("sampled-loop", "plant=0.2/(z-0.5) | ask=G").solution());
        assertThat(answers.holds(new Given.Text("verdict is stable", 0))).isTrue();
        assertThatThrownBy(() -> answers.evaluate(new Given.Text("samples", 0)))
                .hasMessageContaining("only for an input");
    }

    @Test
    void aMatrixOfAPrescribedFormCanBeExportedAlone() {
        assertThat(Judge.invariants(Solved.of("realize", "G=1/(z(z-0.5)) | form=diagonal | ask=C")
                        .solution()))
                .map(Answer::name)
                .containsExactly("C");
        assertThat(Judge.invariants(Solved.of("realize", "G=1/(z^2+0.25) | form=diagonal | ask=C")
                        .solution()))
                .isEmpty();
    }

    @Test
    void hidingGivensWithNothingInTheirPlaceDrawsAWarning() {
        assertThat(Solved.of("nyquist", "L=1.5/(z-2) | show=[]").solution().warnings())
                .extracting(Step::rule)
                .containsExactly("warn-hidden-givens");
        assertThat(Solved.of("nyquist", "L=1.5/(z-2) | show=L").solution().warnings())
                .isEmpty();
    }
}
