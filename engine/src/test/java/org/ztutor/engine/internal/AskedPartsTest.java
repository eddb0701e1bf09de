package org.ztutor.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.verification.Coverage;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;

/** What {@code ask}, {@code show} and {@code use} do between the parts of a problem. */
class AskedPartsTest {
    private static Problem part(String kind, String givens, String... use) {
        return new Problem("", kind, Solved.problem(kind, givens).givens(), null, null, List.of(use), List.of(), 0);
    }

    private static Solution solve(String shared, Problem... parts) {
        return Engine.solve(
                new Problem("", null, Solved.problem("", shared).givens(), null, null, List.of(), List.of(parts), 0));
    }

    private static String cited(Solution whole, int part) {
        return new Solved(whole.parts().get(part)).working("cite-part");
    }

    private static String printed(Step statement) {
        return statement.lines().stream()
                .map(Printer.text(Notation.DECIMALS, word -> word)::print)
                .collect(Collectors.joining("; "));
    }

    private static String paper(String kind, String givens) {
        return printed(Solved.of(kind, givens).solution().paperStatement());
    }

    @Test
    void aPartTakesTheNamesAboveItThatItsKindKnows() {
        Solution whole = solve(
                "G=1/(z-0.5) | ask=[poles, bibo]",
                part("transfer-function", ""),
                part("stability", ""),
                part("zeroing-inputs", ""),
                part("transfer-function", "ask=zeros"));
        assertThat(whole.parts())
                .map(part -> part.answers().stream().map(Answer::name).toList())
                .containsExactly(List.of("poles"), List.of("bibo"), List.of("zeros", "basis"), List.of("zeros"));
        assertThat(whole.given()).containsOnlyKeys("G");
        assertThatThrownBy(() -> solve("G=1/z | ask=Kv", part("stability", "")))
                .hasMessageContaining("this problem has no answer 'Kv'");
    }

    @Test
    void aLaterPartUsesOnlyWhatTheWorkingShows() {
        Problem error = part("steady-state-error", "L=0.4/(z-0.6) | ask=step");
        assertThat(cited(solve("", error, part("stability", "plant=1/z", "controller: a.Kp")), 1))
                .isEqualTo("K_p = D(z) = 1");
        assertThatThrownBy(() -> solve("", error, part("stability", "plant=1/z", "controller: a.Kv")))
                .hasMessageContaining("add to its ask");
    }

    @Test
    void aModelIsNotCompletedFromAboveTheParts() {
        String plant = "A=[0 1; 0 -2] | B=[0; 1] | C=[1 0] | T=0.5";
        Problem sampled = part("discretize-state-space", "ask=A");
        assertThatThrownBy(() -> solve(plant, sampled, part("controllability", "", "a")))
                .hasMessageContaining("needs B as well");
        Solution whole = solve(plant, sampled, part("observability", "", "a"));
        assertThat(cited(whole, 1)).contains("A_d = A ≈");
        assertThat(Coverage.of(whole).passedOver()).noneMatch(line -> line.startsWith("cite-part"));
    }

    @Test
    void aResultIsQuotedAsItWasAnswered() {
        Solution used = solve(
                "T=1",
                part("discretize", "G=D(s) = 0.5/s | method=tustin"),
                part("transfer-function", "", "a"),
                part("stability", "controller=0.1", "plant: a.G"));
        assertThat(cited(used, 2))
                .contains(new Solved(used.parts().get(0)).printed("G").replace("D(z) = ", ""));
        Solution loop =
                solve("T=1", part("discretize", "G=1/(s+2)"), part("stability", "plant=1/z", "controller: a.G"));
        assertThat(cited(loop, 1)).isEqualTo("G(z) = D(z) ≈ 0.4323/(z − 0.1353)");
    }

    @Test
    void anAnswerOfOnePartIsCitedAsAStepOfTheNext() {
        Solution whole = solve(
                "L=0.4/(z-1) | T=1",
                part("steady-state-error", "ask=[Kp, Kv]"),
                part("steady-state-error", "ask=[step, ramp]"));
        assertThat(cited(whole, 1)).isEqualTo("K_p = ∞\nK_v = 0.4");
    }

    @Test
    void aPaperPrintsTheGivensThatAreNamed() {
        String model = "Phi=[0 1; 0 0.25] | Gamma=[0; 3] | poles=[0.1, 0.2]";
        assertThat(paper("pole-placement", model + " | show=[]")).isEmpty();
        assertThat(paper("pole-placement", model + " | show=[Phi, poles]"))
                .contains("0.25", "0.1")
                .doesNotContain("3");
        assertThat(paper("pole-placement", model + " | show=B")).contains("3").doesNotContain("0.25");
        assertThat(printed(Solved.of("pole-placement", model + " | show=[]")
                        .solution()
                        .statement()))
                .contains("0.25", "3", "0.1");
        Solved.assertRefused("pole-placement", model + " | show=pole", "did you mean poles?");
        Solved.assertRefused("pole-placement", model + " | show=C", "not given");
    }

    @Test
    void aHiddenPeriodStaysALetterInTheOtherGivens() {
        assertThat(paper("pole-placement", "A=[1 T; 0 1] | B=[0, T] | T=0.375 | poles=deadbeat | show=[A, B]"))
                .contains("T")
                .doesNotContain("0.375");
        assertThat(paper("stability", "plant=T/(z-1) | T=0.375 | show=plant")).isEqualTo("G(z) = T/(z − 1)");
        assertThat(paper("response", "G=1/z | input=ramp | T=0.375 | show=[G, input]"))
                .contains("kT")
                .doesNotContain("0.375");
        Solved.assertRefused("response", "G=1/z | input=t^2 | T=0.375 | show=[G, input]", "show both, or neither");
    }

    @Test
    void aHiddenInputIsNotNamed() {
        assertThat(Solved.of("response", "G=1/z | input=step | show=G")
                        .solution()
                        .paperStatement()
                        .facts())
                .containsEntry("input", new Fact.Keyword("signal"));
    }

    @Test
    void aSharedGivenThatOnePartHidesIsNotPrintedForAnother() {
        Solution whole = solve(
                "G=1/(z-0.375)",
                part("transfer-function", "show=[]"),
                part("stability", ""),
                part("realize", "show=G"));
        assertThat(printed(whole.statement())).contains("0.375");
        assertThat(Stream.of(whole, whole.parts().get(0), whole.parts().get(1)))
                .allMatch(solution -> solution.paperStatement().shown().isEmpty());
        assertThat(printed(whole.parts().get(2).paperStatement())).contains("0.375");
    }

    @Test
    void aShowAboveThePartsHoldsForThoseWithoutOne() {
        Solution whole = solve(
                "plant=1/(s+7) | T=0.5 | show=T",
                part("stability", "controller=3"),
                part("stability", "controller=4 | show=controller"));
        assertThat(printed(whole.paperStatement())).isEqualTo("T = 0.5 s");
        assertThat(whole.parts()).map(part -> printed(part.paperStatement())).containsExactly("", "D(z) = 4");
    }

    @Test
    void aSharedControllerGivesWayToASharedSystem() {
        Solution loop = solve("plant=1/(s+1) | controller=3 | T=1", part("discretize", ""), part("sampled-loop", ""));
        assertThat(loop.parts().get(0).given()).containsEntry("G", Given.of("1/(s + 1)"));
        assertThat(solve("controller=1/z", part("to-difference-equation", ""))
                        .parts()
                        .get(0)
                        .given())
                .containsKey("G");
    }
}
