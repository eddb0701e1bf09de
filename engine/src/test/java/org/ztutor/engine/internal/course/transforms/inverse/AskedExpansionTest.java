package org.ztutor.engine.internal.course.transforms.inverse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.step.Fact;

class AskedExpansionTest {
    @Test
    void aTableEntryIsDividedByZAndSaidToNeedNoExpansion() {
        Solved solved =
                Solved.of("inverse-z", "X=z/(z-0.5) | expand=over-z").shows("divide-by-z", "X(z)/z = 1/(z − 0.5)");
        assertThat(solved.mainLine()).startsWith("divide-by-z", "read-table");
        assertThat(solved.steps("divide-by-z").get(0).facts()).containsEntry("single", new Fact.Flag(true));
        assertThat(Solved.of("inverse-z", "X=z/(z-0.5)").mainLine()).startsWith("read-table");
    }

    @Test
    void soIsAFiniteSequence() {
        assertThat(Solved.of("inverse-z", "X=1+2z^-1 | expand=direct")
                        .steps("powers-of-delay")
                        .get(0)
                        .facts())
                .containsEntry("asked", new Fact.Flag(true));
    }

    @ParameterizedTest
    @CsvSource({"1/(z-0.5), direct, insert-delay", "z/(z-0.5), negative-powers, back-to-z"})
    void andATableEntryByTheOtherWays(String x, String way, String rule) {
        assertThat(Solved.of("inverse-z", "X=" + x + " | expand=" + way)
                        .steps(rule)
                        .get(0)
                        .facts())
                .containsEntry("single", new Fact.Flag(true));
    }
}
