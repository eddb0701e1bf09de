package org.ztutor.output.internal.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    /** Of the 252 ways to split ten marks in two, only this one and its mirror image keep them wholly apart. */
    @Test
    void theChanceIsThatOfCountingEverySplit() {
        Comparison apart = Comparison.of(
                        Map.of("A", List.of(1.0, 2.0, 3.0, 4.0, 5.0), "B", List.of(6.0, 7.0, 8.0, 9.0, 10.0)))
                .orElseThrow();

        assertThat(apart.chance()).isCloseTo(2.0 / 252, within(0.003));
        assertThat(List.of(apart.shows(1), apart.shows(20))).containsExactly(true, false);
    }

    @Test
    void equalMarksShowNothingAndSmallGroupsAreNotCompared() {
        List<Double> same = Collections.nCopies(5, 0.1);

        assertThat(Comparison.of(Map.of("A", same, "B", same)).orElseThrow().chance())
                .isEqualTo(1);
        assertThat(Comparison.of(Map.of("A", same, "B", same.subList(0, 4)))).isEmpty();
    }
}
