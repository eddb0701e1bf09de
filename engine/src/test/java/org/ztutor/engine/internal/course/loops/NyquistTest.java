package org.ztutor.engine.internal.course.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.step.Fact;

class NyquistTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant=1/(s(s+1)); T=1          | 0 | 0    | 0 | stable
            plant=5/(s(s+1)); T=1          | 0 | 2    | 2 | unstable
            plant=1/(s(s+1)); T=0.001      | 0 | 0    | 0 | stable
            plant=1/s^2; T=0.001           | 0 | 2    | 2 | unstable
            L=1.5/(z-2)                    | 1 | -1   | 0 | stable
            L=3/(z-1)                      | 0 | 1    | 1 | unstable
            L=-0.5/(z-1)                   | 0 | 1    | 1 | unstable
            L=0.4(z-0.8)/(z-1)^2           | 0 | 0    | 0 | stable
            L=0.1/(z-1)^2                  | 0 | 2    | 2 | unstable
            L=0.5/(z+1)                    | 0 | 1    | 1 | unstable
            L=0.5/(z^2+1)                  | 0 | 2    | 2 | unstable
            L=-0.5/(z^2+1)                 | 0 | 0    | 0 | stable
            L=5z/(z-1)^2                   | 0 | 1    | 1 | unstable
            L=0.1z/((z-0.5)(z-2))          | 1 | 0    | 1 | unstable
            L=0.5(z-2)/((z-2)(z-0.5))      | 1 | 0    | 1 | unstable
            L=0.5(z-1)/((z-1)(z-0.5))      | 0 | 0    | 0 | marginal
            L=2/(z-1)                      | 0 | none | 0 | marginal
            L=z/(z-1)^2                    | 0 | none | 0 | marginal
            """)
    void appliesTheCriterion(String givens, String open, String turns, String closed, String verdict) {
        Solved solved = Solved.of("nyquist", givens);
        solved.expect("P", open);
        solved.expect("N", turns);
        solved.expect("Z", closed);
        solved.expect("verdict", verdict);
    }

    @Test
    void showsWhyAFullTurnAtInfinityNeedNotEncircle() {
        Solved.of("nyquist", "L=0.4(z-0.8)/(z-1)^2").shows("count-encirclements", "Im L < 0");
    }

    @Test
    void countsFromTheCurveAndThenChecks() {
        Solved solved = Solved.of("nyquist", "L=2(z+0.5)/((z-1)(z-0.5))");
        solved.shows("ends-of-the-circle", "≈ −0.3333");
        solved.shows("imaginary-part-zero", "ν² = 0.6");
        solved.shows("nyquist-criterion", "Z = N + P = 2 + 0 = 2");
        assertEquals(1, solved.steps("detour-round-poles").size());
        assertEquals(1, solved.steps("check-closed-loop-poles").size());
    }

    @Test
    void largeWholeNumbersGiveWayToAMonicDenominator() {
        Solved.of("nyquist", "L=1/((z-1)(z-0.1))")
                .shows("w-transform", "(w² − 2w + 1)/(2.2w² + 1.8w) = (5w² − 10w + 5)/(11w² + 9w)");
        Solved solved = Solved.of("nyquist", "L=12/((10z-9)(10z-1))")
                .shows("real-and-imaginary-parts", "/(ν⁴ + 0.6722ν² + 0.001854)");
        assertThat(solved.working("real-and-imaginary-parts")).doesNotContainPattern("[^.\\d]\\d{3}");
    }

    @Test
    void aCurveThatPassesCloseToMinusOneGetsACloseUpOfThatGap() {
        Plot.Range across = Objects.requireNonNull(Solved.of("nyquist", "L=0.91/((z-1)(z-0.1))")
                .plots("nyquist-close-up")
                .get(0)
                .x()
                .range());
        assertThat(across.low()).isBetween(-1.05, -0.91 / 0.9);
        assertThat(across.high()).isBetween(-1.0, -0.95);
        assertThat(Solved.of("nyquist", "L=0.2/((z-1)(z-0.1))").plots("nyquist-close-up"))
                .isEmpty();
    }

    @Test
    void theRealAndTheImaginaryPartShowWhatCancels() {
        Solved.of("nyquist", "L=0.5/((z-1)(z-0.5))")
                .shows("real-and-imaginary-parts", "2ν²(3ν² − 5)/(2ν²(18ν² + 2)) = (3ν² − 5)/(18ν² + 2)")
                .shows("real-and-imaginary-parts", "2ν(7ν² − 1)/(2ν(18ν³ + 2ν)) = ");
        assertThat(Solved.of("nyquist", "L=1/(z-2)")
                        .steps("real-and-imaginary-parts")
                        .get(0)
                        .facts())
                .containsEntry("cancels", new Fact.Flag(false));
    }
}
