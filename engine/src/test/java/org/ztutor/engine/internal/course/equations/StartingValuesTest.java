package org.ztutor.engine.internal.course.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Solved;

class StartingValuesTest {
    private static final String KIND = "difference-equation";

    @Test
    void theGeneralSolutionKeepsItsConstants() {
        assertThat(Solved.of(KIND, "equation=y(k+2) - 4y(k+1) + 4y(k) = 3 | initial=general")
                        .printed("y"))
                .isEqualTo("y(k) = C₁·2^k + C₂k·2^k + 3");
    }

    @Test
    void aConstantOfTheEquationKeepsItsName() {
        assertThat(Solved.of(KIND, "equation=y(k+1) - 2y(k) = C1 | initial=general")
                        .printed("y"))
                .isEqualTo("y(k) = A₁·2^k − C₁");
    }

    @Test
    void byTheTransformTheInitialValuesAreTheConstants() {
        Solved.of(KIND, "equation=y(k+2) - y(k) = 0 | initial=general | method=z-transform")
                .shows("name-initial-values", "y(1) = C₂");
    }

    @Test
    void valuesThatTheEquationTiesTogetherAreRefused() {
        Solved.assertRefused(KIND, "equation=y(k+2) + y(k) = 0 | initial=y(0)=1, y(2)=8", "no solution");
        Solved.assertRefused(KIND, "equation=y(k+2) + y(k) = 0 | initial=y(0)=1, y(2)=-1", "infinitely many");
    }

    /** The values are taken from 3 + 2^k - k. */
    @Property(tries = 25, seed = "7")
    void anyTwoSamplesGiveTheSolutionBack(
            @ForAll @IntRange(min = 0, max = 5) int first,
            @ForAll @IntRange(min = 1, max = 12) int gap,
            @ForAll boolean transformed) {
        IntToDoubleFunction y = k -> 3 + Math.pow(2, k) - k;
        String initial = IntStream.of(first, first + gap)
                .mapToObj(k -> "y(" + k + ")=" + (long) y.applyAsDouble(k))
                .collect(Collectors.joining(", "));
        Solved solved = Solved.of(
                KIND,
                "equation=y(k+2) - 3y(k+1) + 2y(k) = 1 | initial=" + initial
                        + (transformed ? " | method=z-transform" : ""));
        Solved.assertClose(
                solved.samples("y", 8), IntStream.range(0, 8).mapToDouble(y).toArray());
    }
}
