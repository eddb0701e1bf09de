package org.ztutor.engine.internal.course.states.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

class MotionMethodsTest {
    private static final List<String> METHODS = List.of("diagonalize", "cayley-hamilton");

    @Provide
    Arbitrary<Matrix> states() {
        return Arbitraries.integers().between(1, 3).flatMap(RandomModels::states);
    }

    private static void assertPowers(String a, Matrix value) {
        for (String method : METHODS) {
            Solved solved = Solved.of("state-response", "A=" + a + " | method=" + method);
            RandomModels.assertNear(
                    RandomModels.matrix(solved, "power", Scalar.of(5)),
                    RandomModels.doubles(value).power(5));
        }
    }

    @Property(tries = 20, seed = "9", edgeCases = EdgeCasesMode.NONE)
    void bothMethodsGiveThePower(@ForAll("states") Matrix a) {
        assertPowers(RandomModels.typed(a), a);
    }

    @Test
    void aRepeatedComplexPairAndARepeatedZeroAreRaised() {
        Matrix pair = new JordanBlock(Scalar.complex(Rational.ONE, Rational.ONE), 2, true)
                .matrix()
                .transpose();
        Matrix nilpotent = new JordanBlock(Rational.ZERO, 3, false).matrix().transpose();
        Stream.of(pair, nilpotent).forEach(a -> assertPowers(RandomModels.typed(a), a));
    }

    @Test
    void showsTheMiddleSteps() {
        Solved.of("state-response", "A=[[cos(w T), sin(w T)], [-sin(w T), cos(w T)]] | method=diagonalize")
                .shows("power-of-modes", "cos(wnT)");
        Solved.of("state-response", "A=[0 1; -0.25 1] | method=cayley-hamilton")
                .shows("eigenvalue-equations", "α₁ = n(0.5)^(n − 1) = 2n(0.5)^n");
        assertThat(Solved.of("state-response", "A=[a 1; 0 a] | x0=[0; 1] | method=diagonalize")
                        .printed("power"))
                .contains("na^(n − 1)");
        assertThat(Solved.of("state-response", "A=[0 1; -0.25 1] | method=diagonalize")
                        .steps("modal-matrix")
                        .get(0)
                        .facts())
                .containsEntry("diagonal", new Fact.Flag(false));
        Solved.of("state-response", "A=[0.5 1; 0 0.75] | B=[0; 1] | input=step | method=diagonalize")
                .shows("constant-input-response", "[8; 4]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    A=[0 1; 0 0] | T=0.2 | method=series             # [[1, 1/5], [0, 1]]                  # [[1/50], [1/5]]
    A=[0 1; -2 -3] | T=0.1 | method=euler            # [[1, 1/10], [-1/5, 7/10]]           # [[0], [1/10]]
    A=[0 1; -2 -3] | T=1 | method=series | terms=3   # [[0, -1/2], [1, 3/2]]               # [[1/2], [-1/2]]
    """)
    void samplesByTheSeries(String givens, String a, String b) {
        Solved solved = Solved.of("discretize-state-space", givens + " | B=[0; 1]");
        assertThat(List.of(solved.text("A"), solved.text("B"))).containsExactly(a, b);
        assertThat(solved.mainLine()).doesNotContain("find-resolvent");
    }

    @Test
    void anEndlessSeriesIsSummedOrGivesWay() {
        Solved summed = Solved.of("discretize-state-space", "A=[-1] | B=[1] | T=0.1 | method=series");
        assertThat(summed.mainLine()).contains("series-terms");
        assertThat(RandomModels.matrix(summed, "A").get(0, 0).toDouble()).isCloseTo(Math.exp(-0.1), within(1e-14));
        assertThat(Solved.of("discretize-state-space", "A=[-1] | T=9 | method=series")
                        .mainLine())
                .startsWith("series-gives-way");
        assertThat(Solved.of("discretize-state-space", "A=[-1] | T=3 | method=euler")
                        .solution()
                        .warnings())
                .extracting(Step::rule)
                .containsExactly("warn-model-unstable");
    }

    @Test
    void theWorkingIsAtMostThreeLevelsDeep() {
        assertThat(Solved.of("state-response", "A=[0 1; -0.16 -1] | B=[1; 1] | input=step").solution().steps().stream()
                        .flatMap(step -> step.substeps().stream())
                        .flatMap(step -> step.substeps().stream()))
                .isNotEmpty()
                .allMatch(step -> step.substeps().isEmpty());
    }

    @Test
    void anOutputFromRestNeedsNoPower() {
        Solved solved = Solved.of("state-response", "A=[0.5 1; 0 0.2] | B=[0; 1] | C=[0 1] | input=impulse | ask=y");
        assertThat(solved.mainLine()).startsWith("transform-from-rest", "find-resolvent", "forced-response");
        assertThat(solved.printed("y")).isEqualTo("y(n) = (0.2)^(n − 1) u(n − 1)");
    }

    @Test
    void statesThatStartAtDifferentSamplesAreCollectedInTheOutput() {
        assertThat(Solved.of("state-response", "A=[0 1; 0 0.5] | B=[0; 1] | C=[1 1] | input=step")
                        .printed("y"))
                .doesNotContain("u(n");
    }

    @Test
    void residuesInvertEachEntry() {
        Solved solved = Solved.of("state-response", "A=[0.5 1; 0 0.25] | method=residues");
        assertThat(solved.steps("inversion-integral")).hasSize(3);
        assertThat(RandomModels.matrix(solved, "power", Scalar.of(2)).get(0, 1).toDouble())
                .isEqualTo(0.75);
    }

    @ParameterizedTest
    @CsvSource({"[0 1; 0 -30], 1", "[0 1; -4 0], 1", "[0 1; 0 -3], 0", "[0 1; 0 3], 0"})
    void eulerWarnsOfAModeThatOnlyItMakesGrow(String a, int warnings) {
        assertThat(Solved.of("discretize-state-space", "A=" + a + " | T=0.1 | method=euler")
                        .solution()
                        .warnings())
                .hasSize(warnings);
    }

    @Test
    void aMethodAboveThePartsIsKnownByItsOtherNames() {
        assertThat(sampledUnder("forward-euler"))
                .isEqualTo(sampledUnder("euler"))
                .isNotEqualTo(sampledUnder("laplace"));
        assertThat(sampledUnder("forward")).isEqualTo(sampledUnder("laplace"));
    }

    private static Value sampledUnder(String method) {
        Problem part = Problem.of("discretize-state-space").with("A", "-1").with("T", "0.1");
        Problem other =
                Problem.of("discretize").with("G", "1/(s+1)").with("T", "0.1").with("method", "zoh");
        Problem whole = new Problem(
                "", null, Map.of("method", Given.of(method)), null, null, List.of(), List.of(part, other), 0);
        return Engine.solve(whole).leaves().get(0).answer("A").orElseThrow().value();
    }
}
