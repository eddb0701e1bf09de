package org.ztutor.engine.internal.course.loops;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;

class NyquistGainsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "L=K/(z-2)",
                "P=z^2 - 0.5z + K",
                "L=K(z+0.5)/((z-1)(z-0.5))",
                "L=K(z-0.5)/(z-1)^2",
                "L=K z/(z^2+1)",
                "L=K(z-1)/((z-1)(z-0.5))",
                "L=K(z-2)/((z-2)(z-0.5))",
                "L=K(z-0.2)/(z-0.5)",
                "L=K(z+1)/(z^2(z-1))",
                "L=1/(z-0.5+K)"
            })
    void theRangeIsThatOfJurysTest(String loop) {

        assertThat(Solved.of("gain-range", loop + " | method=nyquist").printed("range"))
                .isEqualTo(Solved.of("gain-range", loop).printed("range"));
    }

    @Property(tries = 12, seed = "3")
    void aFirstOrderLoopIsStableWithinOneOfItsPole(@ForAll @IntRange(min = -5, max = 5) int pole) {
        assertThat(Solved.of("gain-range", "L=K/(z - (" + pole + ")) | method=nyquist")
                        .text("range"))
                .isEqualTo("[[" + (pole - 1) + ", " + (pole + 1) + "]]");
    }

    @Test
    void aGainThatDoesNotMultiplyTheLoopIsRefused() {
        Solved.assertRefused("gain-range", "P=z^2 + K z + K^2 | method=nyquist", "use the method jury");
    }
}
