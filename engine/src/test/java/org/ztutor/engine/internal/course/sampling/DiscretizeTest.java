package org.ztutor.engine.internal.course.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

class DiscretizeTest {
    private static final int SAMPLES = 8;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            G=1/(s(s+1)) | T=1                       # laplace-table     # L⁻¹{1/s²} = t        # ≈ (0.3679z + 0.2642)/((z − 1)(z − 0.3679))
            G=a/(s+a)                                # hold-formula      # F(s) = a/(s(s + a))  # = (1 − e^(−aT))/(z − e^(−aT))
            G=2e^(-0.3s)/(s+2) | T=0.25              # split-delay       # 0.3 = 2T − 0.2       # ≈ (0.3297z + 0.06379)/(z²(z − 0.6065))
            G=1/(s+1) | T=0.5 | method=foh           # hold-formula      # (s + 2)/(s²(s + 1))  # ≈ (0.6065z − 0.2131)/(z(z − 0.6065))
            G=2/(s+2) | T=0.5 | method=impulse       # laplace-table     # 2e^(−2t)             # ≈ 2z/(z − 0.3679)
            G=a/(s+a) | method=backward              # substitution-rule # s = (z − 1)/(Tz)     # = aTz/((aT + 1)z − 1)
            G=Kp + Ki/s | T=1 | method=forward       # substitute-for-s  # K_p + K_i/(z − 1)    # = (K_pz + K_i − K_p)/(z − 1)
            G=2/(s+2) | T=0.1 | method=forward       # substitution-rule # 10(z − 1)            # = 0.2/(z − 0.8)
            G=(s+1)/(s^2+2s+4) | T=0.1 | method=tustin # substitute-for-s # 444z² − 792z + 364  # ≈ (0.04730z² + 0.004505z − 0.04279)/(z² − 1.784z + 0.8198)
            G=10/(s+10) | T=0.1 | method=prewarp | frequency=10 # substitution-rule # 18.30(z − 1) # ≈ 0.3533(z + 1)/(z − 0.2934)
            G=1/(s+1) | T=1 | method=matched         # map-roots         # ≈ 0.3679             # ≈ 0.3161(z + 1)/(z − 0.3679)
            """)
    void eachMethodShowsItsWorking(String givens, String rule, String line, String result) {
        assertThat(Solved.of("discretize", givens).shows(rule, line).printed("G"))
                .isEqualTo("G(z) " + result);
    }

    @Test
    void aFractionalDelayIsRefusedWhereAMethodCannotExpressIt() {
        Solved.assertRefused("discretize", "G=e^(-0.3s)/(s+1) | T=0.25 | method=tustin", "whole number of samples");
    }

    @Test
    void aSensorIsSampledTogetherWithThePlant() {
        Solved solved =
                Solved.of("sampled-loop", "plant=1/(s+2) | sensor=1/(s+1) | controller=2z/(z-1) | T=0.5 | input=step");
        solved.shows("discretize-plant", "GH(z) ≈ (0.07741z + 0.04695)/((z − 0.3679)(z − 0.6065))")
                .expect("verdict", "stable");
        assertThat(solved.mainLine()).hasSizeBetween(5, 8);
    }

    @Test
    void aLoopIsJudgedBeforeItsUnstablePoleIsCancelled() {
        Solved solved = Solved.of("sampled-loop", "plant=0.5/(z-2) | controller=(z-2)/(z-1)");
        solved.expect("verdict", "unstable");
        assertThat(solved.sorted("poles")).containsExactly(0.5);
    }

    @Provide
    Arbitrary<RationalFunction> plants() {
        return Polynomials.proper(3)
                .filter(plant -> Math.abs(plant.bottom().lead().toDouble()) >= 0.5);
    }

    @Property(tries = 50, seed = "8")
    void theHoldModelsStepResponseEqualsTheSampledContinuousOne(
            @ForAll("plants") RationalFunction plant, @ForAll @IntRange(max = 12) int delayInTenths) {
        double delay = delayInTenths / 10.0;
        Solved model = Solved.of("discretize", "G=e^(-" + delay + "s)*" + Polynomials.typed(plant, "s") + " | T=0.5");
        double[] steps = model.samples("G", SAMPLES);
        Arrays.parallelPrefix(steps, Double::sum);
        Solved.assertClose(
                steps,
                IntStream.range(0, SAMPLES)
                        .mapToDouble(n -> stepResponse(plant, 0.5 * n - delay))
                        .toArray());
    }

    /** The series of G in 1/s holds the derivatives of the step response at 0, which makes it a Taylor series. */
    private static double stepResponse(RationalFunction plant, double time) {
        double response = 0;
        double term = 1;
        double[] derivatives = Polynomials.series(plant, 150);
        for (int order = 0; order < derivatives.length && time >= 0; order++) {
            response += derivatives[order] * term;
            term *= time / (order + 1);
        }
        return response;
    }

    @Test
    void tustinMovesAFrequencyDownAndPrewarpingIsShown() {
        Solved.of("discretize", "G=2/(s+2) | T=0.5 | method=tustin | frequency=2")
                .shows("prewarp-as-cure", "3.661")
                .expect("warped", "1.8545904");
    }

    @ParameterizedTest
    @CsvSource({
        "10/(s+10), forward, 1",
        "4/(s+4), forward, 1",
        "1/(s^2+1), forward, 1",
        "1/(s-10), backward, 1",
        "1/(s-2), backward, 0",
        "1/(s(s+1)), forward, 0",
        "10/(s+10), backward, 0",
        "10/(s+10), step-invariance, 0"
    })
    void aChangeOfStabilityIsWarnedOf(String function, String method, int warnings) {
        Solved solved = Solved.of("discretize", "G=" + function + " | T=0.5 | method=" + method);
        assertThat(solved.solution().warnings()).hasSize(warnings);
        assertThat(solved.plots("stability-region")).hasSize(warnings);
    }

    @Test
    void theForwardRuleIsStableOnlyForShortPeriods() {
        Solved.of("discretize", "G=1/(s+a) | method=forward").shows("region-of-the-rule", "= 2/a");
    }

    @Test
    void theFractionsAreClearedBeforeAnythingIsMultipliedOut() {
        Solved.of("discretize", "G=4/(s^2+2s+4) | T=0.5 | method=tustin")
                .shows("substitute-for-s", "16(z − 1)² + 8(z − 1)(z + 1) + 4(z + 1)²");
    }
}
