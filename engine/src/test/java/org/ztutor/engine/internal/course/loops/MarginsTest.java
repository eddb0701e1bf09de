package org.ztutor.engine.internal.course.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

class MarginsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant=1/(s(s+1)); T=1      | 2.392211 | 1.324393 | 30.38427  | 0.771734 | stable
            L=0.5/(z-1); T=0.1         | 4        | 31.41593 | 75.52249  | 5.053605 | stable
            L=0.2/(z-0.5)              | 7.5      | 3.141593 | inf       | none     | stable
            L=-0.2/(z-0.5)             | 2.5      | 0        | inf       | none     | stable
            L=2/(z(z-1))               | 0.5      | 1.047198 | 180       | 3.141593 | unstable
            L=1.5/(z(z-1))             | 0.666667 | 1.047198 | -55.77113 | 1.696124 | unstable
            L=1.2/(z-2)                | 0.833333 | 0        | 22.33165  | 0.473451 | stable
            L=1/(z(z-1))               | 1        | 1.047198 | 0         | 1.047198 | marginal
            L=0.5z/(z-0.2)             | inf      | none     | inf       | none     | stable
            L=1/z                      | 1        | 3.141593 | 0         | 3.141593 | marginal
            L=z/(z-1)^2                | 1        | 1.047198 | 0         | 1.047198 | marginal
            """)
    void findsBothMargins(String givens, String gain, String atGain, String phase, String atPhase, String verdict) {
        Solved solved = Solved.of("margins", givens);
        solved.expect("gain-margin", gain);
        solved.expect("phase-crossover", atGain);
        solved.expect("phase-margin", phase);
        solved.expect("gain-crossover", atPhase);
        solved.expect("verdict", verdict);
    }

    @Test
    void showsTheTransformTheWarpingAndEveryCrossover() {
        Solved solved = Solved.of("margins", "plant=1/(s(s+1)); T=1");
        solved.shows("w-transform", "(0.1036w + 1.264)(2 − w)/(2w(1.368w + 1.264))");
        solved.shows("phase-crossovers", "2 arctan(1.559/2) ≈ 1.324 rad/s");
        solved.shows("gain-margin", "26.40");
        solved.expect("gain-margin-db", "7.575990");
    }

    /** As T shrinks, the hold acts as a delay of T/2 on the continuous loop, whose phase margin is 51.8273°. */
    @Test
    void keepsItsPrecisionAtFastSampling() {
        Solved solved = Solved.of("margins", "plant=1/(s(s+1)); T=0.001");
        assertEquals(51.82729 - Math.toDegrees(0.786151 * 0.0005), solved.number("phase-margin"), 1e-4);
        double pole = Math.exp(-0.001);
        assertEquals((1 - pole) / (1 - pole - 0.001 * pole), solved.number("gain-margin"), 1e-4);
    }

    @Test
    void warnsWhenAPositiveMarginHidesAWholeTurnOfLag() {
        Solved solved = Solved.of("margins", "L=1.9/(z^2(z-1))");
        assertEquals(
                new Fact.Flag(true), solved.steps("phase-margin").get(0).facts().get("turned"));
        solved.expect("verdict", "unstable");
    }

    @Test
    void refusesAFreeSymbol() {
        assertTrue(assertThrows(InputException.class, () -> Solved.of("margins", "L=K/(z-1)"))
                .getMessage()
                .contains("gain-range"));
    }

    @Test
    void theEquationForTheCrossoverHasNoCoefficientAHairFromOne() {
        Solved solved = Solved.of("margins", "plant=1/(s(s+1)); T=0.5")
                .shows("gain-crossovers", "ν⁴ + 0.9598ν²")
                .shows("gain-crossovers", "x² + 0.8994x − 0.9598");
        assertThat(solved.working("gain-crossovers")).doesNotContain("0.9999");
    }

    @Test
    void fastSamplingAddsDigitsToTheWorkingAndNotToItsReadings() {
        Solved solved = Solved.of("margins", "plant=1/(s(s+1)) | T=0.001").shows("w-transform", "0.9990004998");
        assertThat(solved.printed("phase-margin")).endsWith("≈ 51.80°");
        assertThat(solved.printed("gain-margin-db")).endsWith("≈ 66.02 dB");
        assertThat(solved.printed("gain-crossover")).endsWith("≈ 0.7862 rad/s");
        Line close = Line.of(LoopFacts.degrees(Scalar.of(149_999, 3000)))
                .then(Relation.LESS, LoopFacts.degrees(Scalar.of(50)));
        assertThat(Printer.text(solved.solution().notation(), key -> key).print(close))
                .isEqualTo("49.9996667° < 50°");
    }
}
