package org.ztutor.engine.internal.course.states.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.print.Answers;

class MotionTest {
    private static final int TAYLOR_TERMS = 80;

    @Test
    void samplesAMotorWithASymbolicPeriod() {
        Solved solved = Solved.of("discretize-state-space", "A=[0 1; 0 -2] | B=[0; 1] | C=[1 0]")
                .shows("characteristic-polynomial", "s(s + 2)")
                .shows("invert-entry", "φ₁₂(t) = 1/2 − (1/2)e^(−2t)")
                .shows("integrate-input-matrix", "= (2T − 1 + e^(−2T))/4")
                .shows("sampled-transfer-function", "(z − 1)(z − e^(−2T))");
        assertThat(solved.mainLine())
                .containsExactly(
                        "sampled-model-formula",
                        "find-resolvent",
                        "matrix-exponential",
                        "exponential-at-period",
                        "integrate-input-matrix",
                        "sampled-transfer-function",
                        "check-sampled-model");
    }

    @Test
    void aDoubleIntegratorStaysExact() {
        Solved solved = Solved.of("discretize-state-space", "A=[0 1; 0 0] | B=[0; 1] | T=0.1");
        assertThat(solved.text("A")).isEqualTo("[[1, 1/10], [0, 1]]");
        assertThat(solved.text("B")).isEqualTo("[[1/200], [1/10]]");
        assertThat(solved.solution().answer("G")).isEmpty();
    }

    @Test
    void anOscillatorKeepsItsPolesOnTheCircle() {
        Solved.of("discretize-state-space", "A=[0 1; -w^2 0] | B=[0; 1] | C=[1 0]")
                .shows("sampled-transfer-function", "z² − 2z cos(wT) + 1");
    }

    @Provide
    Arbitrary<StateSpace> models() {
        return RandomModels.models(4, 2);
    }

    @Provide
    Arbitrary<StateSpace> smallModels() {
        return RandomModels.models(2, 1);
    }

    @Property(tries = 30, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void samplingAgreesWithTheSeries(@ForAll("models") StateSpace model) {
        assertSampled(model, " | T=0.25");
    }

    @Property(tries = 20, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void soDoesSamplingWithASymbolicPeriod(@ForAll("smallModels") StateSpace model) {
        assertSampled(model, "");
    }

    private static void assertSampled(StateSpace model, String period) {
        Solved solved = Solved.of("discretize-state-space", RandomModels.typed(model) + period);
        RealMatrix term = MatrixUtils.createRealIdentityMatrix(model.order());
        RealMatrix exponential = term.scalarMultiply(0);
        RealMatrix integral = exponential;
        for (int k = 1; k < TAYLOR_TERMS; k++) {
            exponential = exponential.add(term);
            integral = integral.add(term.scalarMultiply(0.25 / k));
            term = term.multiply(RandomModels.doubles(model.a())).scalarMultiply(0.25 / k);
        }
        Scalar quarter = Scalar.of(1, 4);
        RandomModels.assertNear(RandomModels.matrix(solved, "A", quarter), exponential);
        RandomModels.assertNear(RandomModels.matrix(solved, "exponential", quarter), exponential);
        RandomModels.assertNear(
                RandomModels.matrix(solved, "B", quarter), integral.multiply(RandomModels.doubles(model.b())));
        StateSpace sampled = new StateSpace(
                RandomModels.matrix(solved, "A", quarter),
                RandomModels.matrix(solved, "B", quarter),
                model.c(),
                model.d());
        RandomModels.assertNear(RandomModels.matrix(solved, "G", quarter), RandomModels.transferAt(sampled, 0.25));
    }

    @Test
    void splitsTheStateIntoNaturalAndForcedParts() {
        Solved solved = Solved.of("state-response", "A=[0 1; -0.16 -1] | B=[1; 1] | C=[1 0] | x0=[1, -1] | input=step")
                .shows("invert-entry", "φ₁₁(n) ≈ 1.333(−0.2)^n − 0.3333(−0.8)^n")
                .shows("natural-response", "0.06667(−0.2)^n − 1.067(−0.8)^n")
                .shows("forced-response", "0.3889 − 0.8889(−0.8)^n + 0.5(−0.2)^n");
        Solved.assertClose(solved.samples("y", 5), new double[] {1, 0, 2.84, 0.16, 2.3856});
    }

    @Test
    void aNilpotentMatrixGivesImpulses() {
        assertThat(Solved.of("state-response", "A=[0 1; 0 0] | x0=[2, 3] | index=k")
                        .text("x"))
                .isEqualTo("[[2*delta(k) + 3*delta(k - 1)], [3*delta(k)]]");
    }

    @Property(tries = 30, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void theClosedFormsFollowTheStateEquation(@ForAll("models") StateSpace model) {
        boolean single = model.b().width() == 1;
        Matrix state = Matrix.of(model.order(), 1, (i, j) -> Scalar.of(i - 1L));
        Solved solved = Solved.of(
                "state-response",
                RandomModels.typed(model) + " | x0=" + RandomModels.typed(state) + " | input="
                        + (single ? "step" : "[step, 0.5^n]"));
        for (int n = 0; n < 7; n++) {
            Matrix input = Matrix.columnOf(List.of(Rational.ONE, Rational.HALF.pow(n))
                    .subList(0, model.b().width()));
            RandomModels.assertNear(
                    RandomModels.matrix(solved, "power", Scalar.of(n)),
                    RandomModels.doubles(model.a()).power(n));
            RandomModels.assertNear(RandomModels.matrix(solved, "x", Scalar.of(n)), RandomModels.doubles(state));
            RandomModels.assertNear(
                    RandomModels.matrix(solved, "y", Scalar.of(n)),
                    RandomModels.doubles(model.c().times(state).plus(model.d().times(input))));
            state = model.a().times(state).plus(model.b().times(input));
        }
    }

    @Test
    void aVeryFastModeIsSampledToo() {
        Solved solved = Solved.of("discretize-state-space", "A=[0 1; 0 -1000] | B=[0; 1]");
        RandomModels.assertNear(
                RandomModels.matrix(solved, "B", Rational.ONE),
                MatrixUtils.createColumnRealMatrix(new double[] {0.000999, 0.001}));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A=[0 1 0; 0 0 1; 0 -2 -3] | B=[0; 0; 1] | C=[1 0 0] | D=2",
                "A=[0 1 0 0; -1 0 1 0; 0 0 0 1; 1 0 -1 0] | B=[0; 1; 0; 0] | C=[0 0 1 0]"
            })
    void aLargerModelWithASymbolicPeriodGoesByItsStepResponse(String givens) {
        Solved symbolic = Solved.of("discretize-state-space", givens);
        assertThat(symbolic.mainLine()).contains("transfer-from-step-response");
        Solved numeric = Solved.of("discretize-state-space", givens + " | T=0.5");
        RandomModels.assertNear(
                RandomModels.matrix(symbolic, "G", Rational.HALF),
                RandomModels.doubles(RandomModels.matrix(numeric, "G", Rational.HALF)));
    }

    @Test
    void aMatrixTooWideForAPageIsWrittenEntryByEntry() {
        Solved solved = Solved.of("state-response", "A=[0.5 1 0 0.2; 0 0.3 1 0; 0.1 0 -0.2 1; 0 0.4 0 0.6]");
        assertThat(solved.steps("matrix-power").get(0).lines()).hasSize(16);
        assertThat(Answers.lines(solved.solution().answers().get(0))).hasSize(16);
    }

    @Test
    void refusesWhatDoesNotFit() {
        Solved.assertRefused("state-response", "A=[0 1; 0 0] | x0=[1, 2, 3]", "rows");
        Solved.assertRefused("state-response", "A=[0 1; 0 0] | input=step", "needs B");
        Solved.assertRefused("state-response", "A=[0 1; 0 0] | B=[1 0; 0 1] | input=step", "2 signals");
        Solved.assertRefused("discretize-state-space", "A=[[1000]] | B=[[1]] | T=10", "limit");
    }
}
