package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static Problem part(String id, String kind, String givens, String... use) {
        return new Problem(id, kind, Solved.problem(kind, givens).givens(), null, null, List.of(use), List.of(), 0);
    }

    private static List<Solved> solve(String givens, Problem... parts) {
        Problem whole =
                new Problem("", null, Solved.problem("", givens).givens(), null, null, List.of(), List.of(parts), 0);
        return Engine.solve(whole).parts().stream().map(Solved::new).toList();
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
}
