package org.ztutor.engine.internal.course.states.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

class StructureTest {
    private static final String THIRD_ORDER = "A=[0 1 0; 0 0 1; -6 -11 -6] | B=[0; 0; 1] | C=[4 5 1]";

    @Provide
    Arbitrary<StateSpace> models() {
        return RandomModels.models(5, 2);
    }

    @Test
    void findsTheRankFromDeterminantsAndStops() {
        Solved solved = Solved.of("observability", THIRD_ORDER)
                .shows("multiply-blocks", "(−6)·1 + (−1)(−11)")
                .shows("rank-by-determinant", "4·12 − 5·12 + 12 = 0")
                .shows("rank-by-minor", "4·(−7) − 5·(−6) = 2 ≠ 0");
        assertThat(Stream.of("observable", "matrix", "rank").map(solved::text))
                .containsExactly("false", "[[4, 5, 1], [-6, -7, -1], [6, 5, -1]]", "2");
        assertThat(solved.mainLine()).endsWith("rank-by-minor", "structure-verdict");
        assertThat(Solved.of("observability", THIRD_ORDER + " | ask=observable").mainLine())
                .endsWith("rank-by-determinant", "structure-verdict");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            [-1 0; 0 -2] # [2; 3]     # true  # diagonal-zeros
            [-1 0; 0 -2] # [2; 0]     # false # diagonal-zeros
            [-1 0; 0 -1] # [2; 3]     # false # diagonal-test-fails
            [-1 0; 0 -1] # [1 0; 0 1] # true  # diagonal-test-fails
            [-1 1; 0 -2] # [0; 1]     # true  # diagonal-test-fails
            """)
    void theDiagonalShortcutKeepsToItsConditions(String a, String b, String controllable, String rule) {
        Solved solved = Solved.of("controllability", "A=" + a + " | B=" + b + " | method=diagonal");
        assertThat(solved.text("controllable")).isEqualTo(controllable);
        assertThat(solved.mainLine()).contains(rule);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            [0 1; -0.16 -1] # [1; a]       # [-4/5, -1/5]
            [1 0; 0 2]      # [a; 1]       # [0]
            [1 0; 0 a]      # [1 0; 1 a-1] # [1]
            [1 T; 0 1]      # [T^2/2; T]   # none
            [0 1; -1 0]     # [1; a]       # none
            """)
    void namesTheValuesOfASymbolThatSpoilTheRank(String a, String b, String exceptions) {
        Solved solved = Solved.of("controllability", "A=" + a + " | B=" + b);
        assertThat(solved.solution().answer("except").isEmpty() ? "none" : solved.text("except"))
                .isEqualTo(exceptions);
    }

    @Test
    void samplingCanHideAnOscillator() {
        assertThat(Solved.of("observability", "A=[[cos(T), sin(T)], [-sin(T), cos(T)]] | C=[1 0]")
                        .printed("except"))
                .contains("0 = sin T");
    }

    @Property(tries = 40, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void theThreeTestsAgreeAndObservabilityIsTheDual(@ForAll("models") StateSpace model) {
        Solved byRank = Solved.of("controllability", RandomModels.typed(model));
        Matrix blocks = IntStream.range(0, model.order())
                .mapToObj(i -> model.a().pow(i).times(model.b()))
                .reduce(Matrix::beside)
                .orElseThrow();
        assertThat(RandomModels.matrix(byRank, "matrix")).isEqualTo(blocks);
        String controllable =
                String.valueOf(!blocks.times(blocks.transpose()).determinant().isZero());
        for (String method : List.of("rank", "hautus", "diagonal")) {
            assertThat(Solved.of("controllability", RandomModels.typed(model) + " | method=" + method)
                            .text("controllable"))
                    .isEqualTo(controllable);
            String dual = "A=" + RandomModels.typed(model.a().transpose()) + " | C="
                    + RandomModels.typed(model.b().transpose());
            assertThat(Solved.of("observability", dual + " | method=" + method).text("observable"))
                    .isEqualTo(controllable);
        }
    }

    @Test
    void changesTheBasis() {
        Solved solved = Solved.of("similarity", "A=[0 1; -2 -3] | B=[0; 1] | C=[1 0] | S=[2 1; 1 1]")
                .shows("invert-matrix", "2·1 − 1·1 = 1");
        assertThat(Stream.of("A", "B", "C").map(solved::text))
                .containsExactly("[[-1, 0], [0, -2]]", "[[1], [1]]", "[[1, -1]]");
        Solved.assertRefused("similarity", "A=[0 1; -2 -3] | S=[1 2; 2 4]", "singular");
        Solved.assertRefused("similarity", "A=[0 1; -2 -3] | S=[1 2]", "rows");
        Solved.assertRefused("similarity", "G=1/(z-1) | S=2", "realize");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            [2 1 1; 0 2 0; 0 0 2]                # complex # [[2, 1, 0], [0, 2, 0], [0, 0, 2]]
            [0 1; -2 -3]                         # complex # [[-1, 0], [0, -2]]
            [0 1; -1 0]                          # complex # [[j, 0], [0, -j]]
            [0 1; -2 2]                          # real    # [[1, 1], [-1, 1]]
            [1 0 0 0; 0 3 0 0; 1 0 1 0; 0 0 0 1] # complex # [[3, 0, 0, 0], [0, 1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
            [1 T; 0 1]                           # complex # [[1, 1], [0, 1]]
            """)
    void ordersJordanBlocksByRealPartAndSize(String a, String blocks, String j) {
        assertThat(Solved.of("jordan-form", "A=" + a + " | blocks=" + blocks).text("J"))
                .isEqualTo(j);
    }

    @Property(tries = 40, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void theJordanBasisTakesTheModelToItsJordanForm(@ForAll("models") StateSpace model, @ForAll boolean real) {
        Solved solved = Solved.of(
                "jordan-form", "A=" + RandomModels.typed(model.a()) + " | blocks=" + (real ? "real" : "complex"));
        Matrix s = RandomModels.matrix(solved, "S");
        Matrix j = RandomModels.matrix(solved, "J");
        assertThat(s.rank()).isEqualTo(model.order());
        assertThat(s.times(model.a()).minus(j.times(s)).entries())
                .allMatch(entry -> entry.absSquared().toDouble() < 1e-40);
    }

    @Test
    void findsAllFourKalmanParts() {
        Solved solved = Solved.of(
                "kalman-decomposition",
                "A=[0.1 0 0 0; 0 0.2 0 0; 0 0 0.3 0; 0 0 0 0.4] | B=[0; 1; 0; 2] | C=[1 0 0 3]");
        Block.Table parts =
                (Block.Table) solved.steps("read-kalman-parts").get(0).blocks().get(0);
        assertThat(parts.rows().stream().map(row -> Evaluate.exactly(
                                ((Expr.Tuple) Trees.shown(row.get(3))).items().get(0))
                        .toDouble()))
                .containsExactly(0.4, 0.2, 0.1, 0.3);
        assertThat(solved.printed("G")).isEqualTo("G(z) = 6/(z − 0.4)");
    }

    @Test
    void aModelMayHaveNoMinimalPartOrNothingElse() {
        Solved none = Solved.of("kalman-decomposition", "A=[1 0; 0 2] | B=[1; 0] | C=[0 1] | D=3");
        assertThat(Stream.of("order", "A", "G").map(none::text)).containsExactly("0", "none", "3");
        assertThat(Solved.of("kalman-decomposition", "A=[0 1; -2 -3] | B=[0; 1] | C=[1 0]")
                        .mainLine())
                .doesNotContain("choose-kalman-basis");
    }

    @Property(tries = 40, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void theMinimalOrderIsTheRankOfTheHankelMatrix(@ForAll("models") StateSpace model) {
        Solved solved = Solved.of("kalman-decomposition", RandomModels.typed(model));
        int order = MatrixPair.of(DualSide.OUTPUT, model)
                .matrix()
                .times(MatrixPair.of(DualSide.INPUT, model).matrix())
                .value()
                .rank();
        assertThat(solved.text("order")).isEqualTo(String.valueOf(order));
        RandomModels.assertNear(
                RandomModels.matrix(solved, "G", Scalar.of(47, 7)), RandomModels.transferAt(model, 47.0 / 7));
        if (order > 0) {
            RandomModels.assertNear(
                    RandomModels.matrix(solved, "G", Scalar.of(47, 7)),
                    RandomModels.transferAt(RandomModels.model(solved), 47.0 / 7));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            A=[0 1; -0.5 -1]                # [[11/5, 8/5], [8/5, 24/5]] # true
            A=[2 1; 0 0.25]                 # [[-1/3, -4/3], [-4/3, 0]]  # false
            A=[1 0; 0 0.5]                  # none                       # false
            A=[2 0; 0 0.5]                  # none                       # false
            A=[0.5 0; 0 3] | Q=[3 0; 0 -8]  # [[4, 0], [0, 1]]           # false
            """)
    void solvesTheLyapunovEquation(String givens, String p, String stable) {
        Solved solved = Solved.of("lyapunov", givens);
        assertThat(Stream.of("P", "stable").map(solved::text)).containsExactly(p, stable);
    }

    @Test
    void showsTheScalarEquationsAndTheMinors() {
        Solved.of("lyapunov", "A=[0 1; -0.5 -1]")
                .shows("lyapunov-equations", "−p₁₁ + 0.25p₂₂ = −1")
                .shows("sylvester-test", "2.2·4.8 − 1.6·1.6 = 8 > 0");
        Solved.assertRefused("lyapunov", "A=[0 1; -0.5 -1] | Q=[1 2; 3 4]", "symmetric");
        assertThat(Solved.of("lyapunov", "A=[[a]]").mainLine())
                .contains("lyapunov-conditions")
                .doesNotContain("lyapunov-verdict");
    }

    @Property(tries = 40, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void lyapunovAgreesWithTheEigenvalues(@ForAll("models") StateSpace model) {
        String a = "A=" + RandomModels.typed(model.a());
        Solved solved = Solved.of("lyapunov", a);
        assertThat(solved.text("stable"))
                .isEqualTo(
                        String.valueOf(Solved.of("stability", a).text("verdict").equals("stable")));
        if (!solved.value("P").equals(Value.NONE)) {
            Matrix p = RandomModels.matrix(solved, "P");
            assertThat(p.minus(model.a().transpose().times(p).times(model.a())))
                    .isEqualTo(Matrix.identity(model.order()));
        }
    }
}
