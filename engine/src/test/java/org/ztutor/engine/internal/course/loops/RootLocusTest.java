package org.ztutor.engine.internal.course.loops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solved;

class RootLocusTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            L=K(0.3679z+0.2642)/((z-0.3679)(z-1)) | -2.0841243 0.6478644 | 2.3925057 26.3818708
            L=K/(z(z-1)(z-0.5))                   | 0.7886751            | 0.2807764 3
            L=1/(z-0.5)                           | none                 | 1.5
            L=K(z-0.5)/(z-1)^2                    | 0                    | 2.6666667
            L=K/(z-1)^2                           | none                 | none
            L=Kz/(z-1)^2                          | -1                   | 4
            L=Kz/((z-0.5)(z-2))                   | -1 1                 | 0.5 4.5
            L=K(2-z)/(z(z-1))                     | 0.5857864 3.4142136  | 0.5
            L=K(0.5-z)/(z-0.2)                    | none                 | 0.8 1.6
            L=0.5/(z(z+a))                        | -0.7071068           | 1.5
            L=K(z-0.3)/((z-0.3)(z-1))             | none                 | 2
            """)
    void findsBreakPointsAndCriticalGains(String givens, String breaks, String gains) {
        Solved solved = Solved.of("root-locus", givens);
        assertArrayEquals(numbers(breaks), solved.sorted("break-points"), 1e-6);
        assertArrayEquals(numbers(gains), solved.sorted("critical-gains"), 1e-6);
    }

    private static double[] numbers(String text) {
        return text.equals("none")
                ? new double[0]
                : Arrays.stream(text.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    @Test
    void worksEachRule() {
        Solved solved = Solved.of("root-locus", "L=K/(z(z-1)(z-0.5))");
        solved.shows("locus-real-axis", "z < 0\n0.5 < z < 1");
        solved.shows("locus-asymptotes", "−60°, 60°, 180°");
        solved.shows("locus-asymptotes", "(1.5 − 0)/3 = 0.5");
        solved.shows("break-points", "0.04811");
        Solved.of("root-locus", "L=Kz/(z^2-z+0.5)").shows("locus-directions", "180° + 45° − 90° = 135°");
    }

    @Test
    void looksCloserAtFastSampling() {
        Solved solved = Solved.of("root-locus", "plant=K/(s(s+1)); T=0.001");
        assertEquals(Math.exp(-0.0005), solved.sorted("break-points")[1], 1e-7);
        assertEquals(2000.3333, solved.sorted("critical-gains")[0], 1e-3);
        assertEquals(1, solved.plots("root-locus-close-up").size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"L=K^2/(z-1)", "L=1/(K z+1)", "L=K(z-1)/(z-1)", "L=K/(z-a)"})
    void refusesWhatHasNoLocus(String givens) {
        assertEquals(
                "L",
                assertThrows(InputException.class, () -> Solved.of("root-locus", givens))
                        .key());
    }
}
