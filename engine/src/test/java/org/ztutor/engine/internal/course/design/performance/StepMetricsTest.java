package org.ztutor.engine.internal.course.design.performance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;

class StepMetricsTest {
    private static final List<String> NAMES =
            List.of("final", "overshoot", "peak-time", "rise-time", "settling-time", "bandwidth");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant=1/(s(s+1)); T=0.5                      | 1 28.64405 3.5 1.5 11 1.359424
            G=0.3(z+1)/(z^2-z+0.6); T=0.1; band=5        | 1 38 0.4 0.1 1.2 12.91044
            G=0.4/(z-0.8); T=2                           | 2 0 none 20 36 0.1120376
            G=-0.3(z+1)/(z^2-z+0.6); T=0.1; band=5%      | -1 38 0.4 0.1 1.2 12.91044
            equation=y(k)=0.8y(k-1)+0.4u(k-1); T=2       | 2 0 none 20 36 0.1120376
            A=[0.8]; B=[1]; C=[0.4]; T=2                 | 2 0 none 20 36 0.1120376
            L=1/(z-1); T=0.5                             | 1 0 none 0 0.5 none
            G=(2z-1)/z^2                                 | 1 100 1 0 2 none
            """)
    void readsTheMetrics(String givens, String expected) {
        Solved solved = Solved.of("step-metrics", givens);
        IntStream.range(0, NAMES.size()).forEach(i -> solved.expect(NAMES.get(i), expected.split(" ", -1)[i]));
    }

    @Test
    void showsTheSamplesThatDecide() {
        Solved.of("step-metrics", "G=0.3(z+1)/(z^2-z+0.6); T=0.1")
                .shows("read-peak", "1.38 − 1")
                .shows("read-settling", "y(15) ≈ 0.9773 < 0.98")
                .shows("find-bandwidth", "2.4x² − 1.6x + 0.36");
    }

    @Test
    void refusesWhatDoesNotSettleAtSomething() {
        Solved.assertRefused("step-metrics", "G=1/(z-1.2)", "not stable");
        Solved.assertRefused("step-metrics", "plant=1/(z-2); controller=0.5(z-2)/(z-1)", "not stable");
        Solved.assertRefused("step-metrics", "G=(z-1)/(z-0.5)", "settles at 0");
        Solved.assertRefused("step-metrics", "G=1/(z-0.99999)", "longer T");
        Solved.assertRefused("step-metrics", "G=K/(z-0.5)", "holds K");
    }

    @Property(tries = 15, seed = "14")
    void aLagSettlesWhenItsModeHasFallenIntoTheBand(@ForAll @IntRange(min = 21, max = 95) int hundredths) {
        double pole = hundredths / 100.0;
        assertThat(Solved.of("step-metrics", "G=1/(z-" + pole + ")").number("settling-time"))
                .isEqualTo(Math.ceil(Math.log(0.02) / Math.log(pole)));
    }

    @Test
    void theRecursionKeepsTheNameOfTheInput() {
        Solved.of("step-metrics", "equation=y(k+1) = 0.6y(k) + 0.8u(k); T=0.25")
                .shows("step-samples", "0.6 y(k − 1) + 0.8 u(k − 1)")
                .shows("find-bandwidth", "x ≈ 0.1333");
    }
}
