package org.ztutor.engine.internal.course.loops;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.step.Value;

class SteadyStateTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant=1/(s+2); T=0.5              | 0 0.5 0 0 0.666667 inf inf
            plant=1/(s(s+1)); T=0.5           | 1 inf 1 0 0 1 inf
            plant=4/(s(s+2)); T=0.001         | 1 inf 2 0 0 0.5 inf
            L=0.4(z-0.8)/(z-1)^2; T=0.1       | 2 inf inf 8 0 0 0.125
            L=(3z^2-3z+1)/(z-1)^3             | 3 inf inf inf 0 0 0
            L=0.2(z-1)/(z(z-0.5))             | 0 0 0 0 1 inf inf
            L=1.5/(z-2)                       | 0 -1.5 0 0 -2 inf inf
            plant=1/(s+2); sensor=2; T=0.5    | 0 1 0 0 0.5 inf inf
            plant=5/(s(s+1)); T=1             | 1 inf 5 0 none none none
            L=2/(z-1)                         | 1 inf 2 0 none none none
            L=0.5(z-1)/((z-1)(z-0.5))         | 0 1 0 0 none none none
            """)
    void findsConstantsAndErrors(String givens, String expected) {
        Solved solved = Solved.of("steady-state-error", givens);
        List<String> names = List.of("type", "Kp", "Kv", "Ka", "step", "ramp", "parabola");
        for (int i = 0; i < names.size(); i++) {
            solved.expect(names.get(i), expected.split(" ", -1)[i]);
        }
    }

    @Test
    void testsStabilityBeforeAnyLimit() {
        Solved solved = Solved.of("steady-state-error", "L=0.4(z-0.8)/(z-1)^2; T=0.1");
        assertEquals("stability-first", solved.solution().steps().get(0).rule());
        solved.shows("error-constants", "(1/0.1²)·0.4·(1 − 0.8) = 8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            L=0.5/(z-1); T=0.1; frequency=2                  | 0.3843064
            L=0.5/(z-1); T=0.1; frequency=2; amplitude=10    | 3.843064
            L=(z-0.8)/(z^2-z+1); T=1; frequency=pi/3         | 0
            L=0.5/(z-1); frequency=pi                        | 1.333333
            L=0.3/(z-0.5); frequency=0                       | 0.625
            L=3/(z-1); frequency=1                           | none
            """)
    void findsTheErrorForASinusoid(String givens, String amplitude) {
        Solved.of("steady-state-error", givens).expect("sinusoid", amplitude);
    }

    @Test
    void keepsAGainAsASymbol() {
        Solved solved = Solved.of("steady-state-error", "L=K/(z-1); T=1/2");
        assertEquals("2*K", solved.text("Kv"));
        assertEquals(1, solved.steps("stability-assumed").size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            G=0.5/(z-0.5); T=0.1; frequency=5                 | 0.819323 | -51.77699 | true
            equation=y(k)-0.5y(k-1)=u(k)+u(k-1); frequency=pi/2 | 1.264911 | -71.56505 | true
            G=1/z^3; frequency=pi/2                           | 1        | 90        | true
            G=1/z; frequency=3pi/2                            | 1        | 90        | true
            G=1/(z-0.5); frequency=pi                         | 0.666667 | 180       | true
            G=-1/(z-0.5); frequency=0                         | 2        | 180       | true
            G=(z^2+1)/z^2; frequency=pi/2                     | 0        | none      | true
            G=1/(z^2+1); frequency=pi/2                       | inf      | none      | false
            G=1/(z-2); frequency=pi/2                         | 0.447214 | -153.4349 | false
            G=1/(z-1); frequency=pi/3                         | 1        | -120      | false
            """)
    void findsTheFrequencyResponse(String givens, String magnitude, String phase, boolean settles) {
        Solved solved = Solved.of("frequency-response", givens);
        solved.expect("magnitude", magnitude);
        solved.expect("phase", phase);
        assertEquals(settles, solved.value("y") instanceof Value.Sequence);
    }

    @Test
    void writesTheSteadySinusoid() {
        Solved solved = Solved.of("frequency-response", "G=0.5/(z-0.5); T=0.1; frequency=5; amplitude=2; wave=cos");
        solved.shows("evaluate-on-the-circle", "0.5/(0.3776 + j0.4794)");
        solved.shows("steady-sinusoid", "1.639 cos(0.5k − 0.9037)");
    }
}
