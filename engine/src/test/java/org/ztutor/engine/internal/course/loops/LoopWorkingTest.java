package org.ztutor.engine.internal.course.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;

class LoopWorkingTest {
    private static List<String> rows(Solved solved, String rule) {
        Printer printer = Printer.text(Notation.DECIMALS, key -> key);
        Block.Table table = (Block.Table) solved.steps(rule).get(0).shown().get(0);
        return table.rows().stream()
                .map(row -> String.join(" | ", row.stream().map(printer::print).toList()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-30/(z-1)", "1e-30/((z-1)(z-0.5))", "1e-30/(z-1)^2", "1e-30(z-0.5)/(z-1)^2"})
    void aGainThatHardlyMovesAPoleOffTheCircleIsRefused(String loop) {
        for (String kind : List.of("margins", "nyquist", "steady-state-error")) {
            Solved.assertRefused(kind, "L=" + loop, "gain is so small");
        }
    }

    @Test
    void aCrossoverFarBelowTheOtherRootOfItsQuadraticIsFound() {
        Solved.of("margins", "L=1e-22/((z-1)(z-0.5)) | T=1").expect("gain-crossover", "2e-22");
        Poly piece = Poly.of(
                Rational.ONE,
                Rational.ONE,
                Scalar.of(-10).pow(-61).times(Functions.sqrt(Scalar.of(2)).approximate()));
        assertThat(Factoring.rootsOfPiece(piece).get(0).toDouble()).isCloseTo(Math.sqrt(2) * 1e-61, within(1e-70));
    }

    @Test
    void aCubicsCrossingComesFromItsQuadraticFactor() {
        Solved solved = Solved.of("root-locus", "L=0.1K/(z(z-1)(z-0.3))")
                .shows("locus-form", "z(z − 1)(z − 0.3) + 0.1K = 0")
                .shows("pair-of-a-cubic", "0.01K² + 0.13K − 0.7 = 0")
                .shows("pair-of-a-cubic", "0.8547 ± j0.5191");
        assertThat(solved.sorted("critical-gains"))
                .containsExactly(new double[] {(Math.sqrt(449) - 13) / 2, 26}, within(1e-9));
    }

    @Test
    void theAnglesThatMakeAnAngleOfDepartureAreWorkedOut() {
        Solved.of("root-locus", "L=K(z-0.4)/(z^2-1.6z+0.8)")
                .shows("locus-directions", "∠(0.4 + j0.4) = 45°")
                .shows("break-points", "≈ −0.1657");
    }

    @Test
    void aZeroInTheRightHalfPlaneRaisesTheSlopeButLags() {
        Solved solved = Solved.of("margins", "L=0.375/((z-1)(z-0.4)) | T=2");
        assertThat(solved.printed("W")).isEqualTo("W(w) ≈ (0.1339w² − 0.2679w + 0.1339)/(w² + 0.4286w)");
        assertThat(rows(solved, "bode-corners"))
                .containsExactly("0.4286 | corner-pole | −0.4286 | −20 | −90°", "1 | corner-zero | 1, 1 | 40 | −180°");
    }

    @Test
    void aDetourShowsTheConstantThatFixesItsArc() {
        assertThat(rows(Solved.of("nyquist", "L=0.5(z-0.3)/((z^2+1)(z-1)^2)"), "detour-round-poles"))
                .containsExactly("1 | 2 | 0.175 | 180° | −180°", "j | 1 | −0.0375 + j0.125 | 106.7° | −73.30°");
    }

    @Test
    void anInfiniteConstantIsNotCalledApproximate() {
        assertThat(Solved.of("steady-state-error", "plant=1/(s(s+1)) | T=1").working("error-constants"))
                .contains("= ∞", "= 0")
                .doesNotContain("≈ ∞");
    }

    @Test
    void anErrorInTheGainIsOneFraction() {
        assertThat(Solved.of("steady-state-error", "L=3K/(z-1) | T=1").printed("ramp"))
                .endsWith("= 1/(3K)");
    }

    @Test
    void thePhaseIsTurnedIntoRadiansAndHasAPlainLabelWhenThereIsNone() {
        Solved.of("frequency-response", "G=1/(z-0.5) | T=1 | frequency=5")
                .shows("steady-sinusoid", "102.7° ≈ 1.793 rad");
        assertThat(Solved.of("frequency-response", "G=(z+1)/z | T=1 | frequency=pi")
                        .printed("phase"))
                .isEqualTo("∠G(e^(jωT)): none");
    }
}
