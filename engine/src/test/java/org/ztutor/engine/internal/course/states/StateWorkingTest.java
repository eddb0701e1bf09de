package org.ztutor.engine.internal.course.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The printed working of the state-space kinds is put to the test, and its letters keep apart from the givens'. */
class StateWorkingTest {
    private static final Verifier VERIFIER = new Verifier(Set.of("n", "k"), List.of());

    /** The last side of each line, or each cell but the row's head, is made wrong in turn. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            row-reduce                 # controllability        # A=[1 2 0; 0 1 0; 0 0 1] | B=[0 1; 1 1; 1 2]
            row-reduce                 # controllability        # A=[1 2 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 2] | B=[0; 1; 1; 1]
            hautus-eigenvalue          # observability          # A=[0 1; -0.16 -1] | C=[0.8 1] | method=hautus
            hautus-test                # observability          # A=[0 1; -0.16 -1] | C=[0.8 1] | method=hautus
            diagonal-conditions        # controllability        # A=[0.5 0; 0 2] | B=[1; 1] | method=diagonal
            find-eigenvalues           # jordan-form            # A=[0 1 0; -1 0 0; 0 0 2]
            find-eigenvectors          # jordan-form            # A=[0 1; -0.25 1]
            solve-for-eigenvectors     # jordan-form            # A=[0 1; -2 -3]
            similarity-formula         # similarity             # A=[0 1; -2 -3] | B=[0; 1] | C=[1 0] | S=[2 1; 1 1]
            read-kalman-parts          # kalman-decomposition   # A=[0.5 0 0; 0 0.2 0; 0 0 0] | B=[1; 1; 0] | C=[1 0 1]
            solve-for-unseen           # kalman-decomposition   # A=[0.5 0; 0 0.5] | B=[1; 1] | C=[1 2]
            pick-pivot-columns         # kalman-decomposition   # A=[0.5 0; 0 0.5] | B=[2; 2] | C=[1 2]
            lyapunov-equations         # lyapunov               # A=[0 1; -0.5 -1]
            lyapunov-singular          # lyapunov               # A=[0 1; -1 0]
            separation-principle       # compensator            # A=[1 1; 0 1] | B=[0; 1] | C=[1 0] | poles=deadbeat | observer-poles=[0.1, 0.2]
            state-equations            # realize                # G=(2z^2+1)/(z^2-z+0.5) | form=diagonal
            states-of-pair             # realize                # G=(2z^2+1)/(z^2-z+0.5) | form=diagonal
            realization-poles          # realize                # G=1/((z-0.5)^2 (z+0.2)) | form=jordan
            choose-controllable-states # realize                # G=(2z^2+1)/(z^2-z+0.5)
            choose-observable-states   # realize                # G=(2z^2+1)/(z^2-z+0.5) | form=observable
            sampled-model-formula      # discretize-state-space # A=[0 1; -4 0] | B=[0; 1] | T=0.3
            find-resolvent             # discretize-state-space # A=[0 1; 0 -2]
            invert-entry               # discretize-state-space # A=[0 1; 0 -2]
            state-transform            # state-response         # A=[0.5 1; 0 0.2] | B=[0; 1] | x0=[1; 1] | input=step
            invert-entry               # state-response         # A=[0.5 1; 0 0.2] | B=[0; 1] | x0=[1; 1] | input=step
            forced-response            # state-response         # A=[0.5 1; 0 0.2] | B=[0; 1] | x0=[1; 1] | input=step
            """)
    void aSpoiledLineOrCellIsWithheld(String rule, String kind, String givens) {
        List<Block> spoiled = new ArrayList<>();
        for (Step step : Solved.of(kind, givens).steps(rule)) {
            step.lines().stream()
                    .filter(line -> !line.links().isEmpty())
                    .map(StateWorkingTest::spoiled)
                    .forEach(spoiled::add);
            step.shown().stream()
                    .filter(Block.Table.class::isInstance)
                    .flatMap(table -> ((Block.Table) table).rows().stream())
                    .flatMap(row -> row.stream().skip(1))
                    .map(Expr.Named.class::cast)
                    .map(cell -> Exprs.named(spoiled(cell.label()), cell.value()))
                    .forEach(cell -> spoiled.add(new Block.Table(List.of(), List.of(List.of(cell)), false, 0)));
        }
        assertThat(spoiled).isNotEmpty().allSatisfy(StateWorkingTest::assertWithheld);
    }

    private static void assertWithheld(Block block) {
        assertThatThrownBy(() -> VERIFIER.verify(Step.of("any").show(block).build()))
                .isInstanceOf(SelfCheckException.class);
    }

    private static Line spoiled(Line line) {
        Line.Link last = line.links().get(line.links().size() - 1);
        List<Line.Link> links = Shapes.replaced(
                line.links(), line.links().size() - 1, new Line.Link(last.relation(), spoiled(last.side())));
        return new Line(line.first(), links, line.asserted(), false, line.note());
    }

    private static Expr spoiled(Expr side) {
        if (side instanceof Expr.Word word) {
            return Exprs.word(word.key().equals("yes") ? "no" : "yes");
        } else if (side instanceof Expr.Tuple || side instanceof Expr.Matrix) {
            return Trees.mapChildren(side, StateWorkingTest::spoiled);
        }
        return side.equals(Exprs.ZERO) ? Exprs.ONE : Exprs.product(Exprs.integer(3), side);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            discretize-state-space # A=[-1/tau] | B=[1/tau] | T=0.5                        # integrate-input-matrix # dσ
            discretize-state-space # A=[0 1 0; 0 0 1; 0 0 -1] | B=[0; 0; k] | C=[1 0 0]    # transfer-from-step-response # h(nT)
            jordan-form            # A=[lambda 1; 0 v_1]                                   # find-eigenvectors      # A − μI
            jordan-form            # A=[lambda 1; 0 v_1]                                   # assemble-jordan        # p₁
            controllability        # A=[lambda_2 0; 0 1] | B=[1; 1] | method=diagonal      # diagonal-conditions    # μ₁ = λ₂
            lyapunov               # A=[p_11 0; 0 rho_1]                                   # lyapunov-unknowns      # μ₁₂
            pole-placement         # A=[0 1; -a_1 -a_2] | B=[0; 1] | poles=[alpha_1, k]    # open-loop-polynomial   # d₁ = a₂
            pole-placement         # A=[0 1; -k_1 -kappa_2] | B=[0; 1] | poles=deadbeat | method=direct # closed-loop-in-unknowns # μ₁
            compensator            # A=[k] | B=[1] | C=[1] | poles=[0.5] | observer-poles=deadbeat # separation-principle # e(n + 1)
            realize                # G=k/(z-k)                                             # state-equations        # x₁(n + 1) = k x₁(n) + u(n)
            realize                # G=1/(z^2+a_2 z+a_1)                                   # read-coefficients      # α₁ = a₂
            realize                # equation=q(k+1) = 0.5q(k) + w(k)                      # choose-controllable-states # x₁(k) = v(k)
            state-response         # A=[k] | B=[1] | x0=[2] | input=impulse                # natural-response       # k^n
            """)
    void theWorkingAvoidsTheLettersOfTheGivens(String kind, String givens, String rule, String text) {
        Solved.of(kind, givens).shows(rule, text);
    }

    @Test
    void aConstantNamedKGivesTheStateInN() {
        Solved solved = Solved.of("state-response", "A=[k 0; 1 0] | B=[1; 0] | C=[0 1] | input=step");
        Expr output = ((Value.Sequence) solved.value("y")).expr();
        Solved.assertClose(
                Solved.samples(Trees.substitute(output, "k", Exprs.integer(3)), 5), new double[] {0, 0, 1, 4, 13});
    }

    @Test
    void kCannotBeBothAConstantAndTheIndex() {
        Solved.assertRefused("state-response", "A=[k] | index=k", "k is a constant");
        Solved.assertRefused("state-response", "A=[k] | B=[1] | input=k", "k is a constant");
        Solved.assertRefused("state-response", "A=[k] | B=[1 1] | input=[step, 0.5^k]", "write the input in n");
    }

    @Test
    void theExceptionIsTheExpressionThatVanishes() {
        assertThat(Solved.of("controllability", "A=[a 0; 0 b] | B=[1; 1]").text("except"))
                .isEqualTo("b - a");
    }

    @Test
    void aComplexChangeOfStateMakesARotationDiagonal() {
        Solved solved = Solved.of("similarity", "A=[0 1; -1 0] | S=[1 j; 1 -j]");
        assertThat(solved.text("A")).isEqualTo("[[-j, 0], [0, j]]");
        solved.shows("invert-matrix", "1·(−j) − j = −j2");
    }

    @Test
    void aStiffModelIsSampled() {
        Solved solved = Solved.of("discretize-state-space", "A=[-1000 0; 0 -1] | B=[1; 1] | C=[1 1] | T=0.001");
        assertThat(RandomModels.matrix(solved, "A").get(0, 0).toDouble()).isCloseTo(Math.exp(-1), within(1e-14));
        assertThat(RandomModels.matrix(solved, "B").get(0, 0).toDouble())
                .isCloseTo(-Math.expm1(-1) / 1000, within(1e-17));
    }

    @Property(tries = 15, seed = "11", edgeCases = EdgeCasesMode.NONE)
    void aModelThatIsFasterAndSampledFasterIsSampledAlike(@ForAll("secondOrder") Matrix a) {
        Matrix damped = a.minus(Matrix.identity(2).times(Scalar.of(9)));
        Solved slow = Solved.of("discretize-state-space", "A=" + RandomModels.typed(damped) + " | T=0.1");
        Matrix fast = damped.times(Scalar.of(100_000));
        Solved quick =
                Solved.of("discretize-state-space", "A=" + RandomModels.typed(fast) + " | B=[0; 1] | C=[1 0] | T=1e-6");
        RandomModels.assertNear(RandomModels.matrix(quick, "A"), RandomModels.doubles(RandomModels.matrix(slow, "A")));
    }

    @Provide
    Arbitrary<Matrix> secondOrder() {
        return RandomModels.states(2);
    }
}
