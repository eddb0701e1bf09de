package org.ztutor.engine.internal.course.design.performance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;

class GainForTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant=1/(s(s+2)); T=0.2; Kv=3                      | 6         | stable
            plant=2/((s+1)(s+4)); T=0.1; step-error=10%        | 18        | stable
            plant=1/(s(s+1)); T=1; ramp-error=0.2              | 5         | unstable
            plant=5/(2s+1); T=0.5; pole=0                      | 0.7041623 | stable
            plant=1/(s(s+1)); T=0.2; zeta=0.7                  | 0.4626615 | stable
            plant=1/(s(s+1)); T=0.2; PM=45°                    | 1.105749  | stable
            plant=1/((z-1)(z-0.5)); gain-margin=2              | 0.25      | stable
            plant=1/(z-0.5); Kp=2 | 1 | stable
                    plant=1/s^2; controller=K(z-0.8)/z; T=0.5; Ka=0.2 | 1 | stable
                    plant=1/(z-0.5); GM=20 dB                          | 0.15      | stable
            plant=1/((z-1)(z-0.5)); zeta=1                     | 0.0625    | stable
            plant=1/((z-1)(z-0.5)); pole=0.75+0.5j             | 0.3125    | stable
            plant=1/(z-0.5); pole=-1                           | 1.5       | marginal
            L=0.5/(z(z-a)); pole=0.5+0.5j                      | 1         | stable
            plant=1/(z-0.5); controller=g z/(z-1); sensor=2; T=0.1; Kv=8 | 0.2 | stable
            """)
    void findsTheGain(String givens, String gain, String verdict) {
        Solved solved = Solved.of("gain-for", givens);
        solved.expect("K", gain);
        solved.expect("verdict", verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant=1/(z-0.5); Kv=2                              | add an integrator
            plant=1/(z-1); step-error=0.1                      | zero at every gain
            plant=1/(z-0.5); step-error=0                      | no finite gain
            plant=1/(z-0.5); step-error=5                      | no positive gain
            plant=1/(z-0.5); pole=0.8                          | the gain -0.3
            plant=1/((z-1)(z-0.5)); pole=0.3+0.3j              | misses the angle condition
            plant=1/(z-0.5); zeta=0.5                          | never meets
            plant=1/s^2; T=0.1; phase-margin=30                | frequency-design
            plant=1/(z-0.5); gain-margin=0.5                   | above 1
            plant=1/(z-0.5); Kv=2; zeta=0.5                    | keep one
            L=1/((z-1)(z-a)); Kv=2                             | must multiply
            """)
    void saysWhatCannotBeMet(String givens, String words) {
        Solved.assertRefused("gain-for", givens, words);
    }

    @Test
    void worksFromTheErrorToTheConstantToTheGain() {
        Solved.of("gain-for", "plant=0.4/(z-0.8); step-error=0.2")
                .shows("constant-for-error", "1/0.2 − 1 = 4")
                .shows("gain-from-constant", "K = 4/2 = 2");
    }

    @Property(tries = 8, seed = "14")
    void theMarginAskedIsTheMarginMeasured(
            @ForAll @IntRange(min = 1, max = 9) int tenths, @ForAll @IntRange(min = 20, max = 80) int degrees) {
        String plant = "(z+0.5)/((z-1)(z-0." + tenths + "))";
        double gain = Solved.of("gain-for", "plant=" + plant + "; phase-margin=" + degrees)
                .number("K");
        Solved.of("margins", "L=" + BigDecimal.valueOf(gain).toPlainString() + plant)
                .expect("phase-margin", String.valueOf(degrees));
    }

    @Test
    void theSpiralIsDrawnAndTheKnownPairIsDividedOut() {
        Solved solved = Solved.of("gain-for", "plant=1/(z(z-1)(z-0.5)); overshoot=10")
                .shows("try-the-gain", "(z² − 1.623z + 0.6992)(z + 0.1227)");
        assertThat(solved.plots("locus-and-spiral")).hasSize(1);
    }
}
