package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;

class PartsTest {
    private static Problem part(String id, String kind, String givens, String... use) {
        return new Problem(id, kind, Solved.problem(kind, givens).givens(), null, null, List.of(use), List.of(), 0);
    }

    private static List<Solved> solve(String givens, Problem... parts) {
        return whole(givens, parts).parts().stream().map(Solved::new).toList();
    }

    private static void assertRefused(String words, String givens, Problem... parts) {
        assertThatThrownBy(() -> solve(givens, parts))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static Solution whole(String givens, Problem... parts) {
        Problem whole =
                new Problem("", null, Solved.problem("", givens).givens(), null, null, List.of(), List.of(parts), 0);
        return Engine.solve(whole);
    }

    @Test
    void aPartThatUsesAnotherCitesItsAnswerAndKeepsItOutOfTheQuestion() {
        List<Solved> parts = solve(
                "equation=y(k+1) - 0.5y(k) = 2u(k)",
                part("a", "transfer-function", ""),
                part("b", "response", "input=step", "a"));
        assertThat(parts.get(1).mainLine()).startsWith("cite-part", "output-transform");
        parts.get(1).shows("cite-part", "G(z) = 2/(z − 0.5)").expect("final", "4");
        assertThat(parts.get(1).solution().statement().lines()).isEmpty();
    }

    @Test
    void workingThatAnEarlierPartHasDoneIsNotRepeated() {
        List<Solved> parts = solve("plant=1/(s+2) | T=0.5", part("a", "sampled-loop", ""), part("b", "gain-range", ""));
        assertThat(parts.get(0).steps("residue-limit")).hasSize(2);
        assertThat(parts.get(1).steps("residue-limit")).isEmpty();
        parts.get(1).shows("cite-part", "G(z) ≈ 0.3161/(z − 0.3679)");
    }

    @Test
    void aLoopCitesThePartThatDiscretizedItsPlant() {
        List<Solved> parts = solve("plant=1/(s+2) | T=0.5", part("a", "discretize", ""), part("b", "sampled-loop", ""));
        assertThat(parts.get(1).mainLine()).startsWith("cite-part").doesNotContain("discretize-plant");
    }

    @Test
    void aQuadraticIsSolvedInOnePartOnly() {
        List<Solved> parts =
                solve("G=1/(z^2+0.6z+0.18)", part("a", "transfer-function", ""), part("b", "stability", ""));
        assertThat(parts.get(1).shows("cite-part", "z = −0.3 ± j0.3").steps("quadratic-formula"))
                .isEmpty();
    }

    @Test
    void aNestedDerivationThatWasAPartsMainLineIsCited() {
        List<Solved> parts = solve(
                "equation=y(k+2) - 0.25y(k) = u(k+1) + 0.5u(k)",
                part("a", "transfer-function", ""),
                part("b", "realize", ""));
        assertThat(parts.get(1)
                        .shows("cite-part", "G(z) = (z + 0.5)/(z² − 0.25)")
                        .steps("output-over-input"))
                .isEmpty();
    }

    @Test
    void aPartCannotUseALaterOne() {
        assertThatThrownBy(() ->
                        solve("G=1/z", part("a", "response", "input=step", "b"), part("b", "transfer-function", "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not an earlier part");
    }

    @Test
    void aMappingMakesAnAnswerTheController() {
        Solved loop = solve(
                        "T=1",
                        part("a", "discretize", "G=10/s | method=tustin"),
                        part("b", "stability", "G=1/(s+1)", "controller: a.G"))
                .get(1);
        loop.shows("cite-part", "D(z) = 5(z + 1)/(z − 1)").expect("verdict", "unstable");
    }

    @Test
    void aSampledPlantKeepsItsControllerAndAClosedLoopDoesNotGetItAgain() {
        String shared = "T=1 | plant=1/(s+1) | controller=10";
        solve(shared, part("a", "discretize", ""), part("b", "stability", "", "a"))
                .get(1)
                .expect("verdict", "unstable");
        assertThat(solve(shared, part("a", "sampled-loop", ""), part("b", "stability", "", "a"))
                        .get(1)
                        .solution()
                        .given())
                .containsOnlyKeys("G", "method");
        assertRefused("closed a second time", shared, part("a", "sampled-loop", ""), part("b", "margins", "", "a"));
    }

    @Test
    void thePeriodGoesWithAnAnswer() {
        solve("", part("a", "discretize", "G=1/s | T=0.1"), part("b", "steady-state-error", "", "a"))
                .get(1)
                .expect("Kv", "1");
    }

    @Test
    void aUseThatIsUnclearOrIdleIsRefused() {
        Problem first = part("a", "discretize", "G=1/s | T=1");
        assertRefused("use: {controller: a.G}", "", first, part("b", "sampled-loop", "plant=1/(s+1)", "a"));
        assertRefused(
                "use: {plant: a.G, controller: b.G}",
                "",
                first,
                part("b", "discretize", "G=2/s | T=1"),
                part("c", "margins", "", "a", "b"));
        assertRefused("takes none of these", "", first, part("b", "transfer-function", "equation=y(k) = u(k-1)", "a"));
        assertRefused("does not need", "", first, part("b", "stability", "P=z", "controller: a.G"));
        assertRefused("no answer a.H", "", first, part("b", "margins", "", "plant: a.H"));
        assertRefused("cannot be A", "", first, part("b", "stability", "", "A: a.G"));
        assertRefused("given twice", "", first, part("b", "margins", "plant=1/z", "plant: a.G"));
    }

    @Test
    void aSharedGivenThatNoPartNeedsIsShownAndWarnedOf() {
        Solution whole = whole(
                "A=[0 1; 0 0] | B=[0; 1] | C=[1 0] | T=0.5 | bits=4",
                part("a", "controllability", ""),
                part("b", "stability", "P=z"));
        assertThat(whole.warnings())
                .extracting(warning -> warning.facts().get("key"))
                .containsExactly(new Fact.Keyword("C"), new Fact.Keyword("T"), new Fact.Keyword("bits"));
        assertThat(whole.statement().lines()).hasSize(5);
        assertThat(whole.parts()).allMatch(part -> part.warnings().isEmpty());
        assertThat(whole("initial=y(0) = 1, y(1) = 2", part("a", "stability", "P=z"))
                        .statement()
                        .lines())
                .hasSize(2);
        assertRefused("did you mean terms", "X=1/z | tems=3", part("a", "inverse-z", ""));
    }

    @Test
    void aSharedHIsTheConvolutionsAndNoPeriod() {
        assertThat(solve("h=2", part("a", "convolution", "x=[1, 1]"), part("b", "discretize", "G=1/s"))
                        .get(1)
                        .text("G"))
                .contains("T");
    }

    @Test
    void aResultFromAnotherPeriodIsWarnedOf() {
        Problem first = part("a", "discretize", "G=1/s | T=0.5");
        assertThat(solve("", first, part("b", "margins", "T=1", "a"))
                        .get(1)
                        .solution()
                        .warnings())
                .extracting(Step::rule)
                .containsExactly("warn-other-period");
        assertThat(solve("", first, part("b", "margins", "T=500 ms", "a"))
                        .get(1)
                        .solution()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aSharedValueForALetterIsNotDropped() {
        assertThat(whole("K=3", part("a", "stability", "P=z")).warnings()).hasSize(1);
        assertRefused("in the letter's place", "K=3", part("a", "inverse-z", "X=K/z"));
    }
}
