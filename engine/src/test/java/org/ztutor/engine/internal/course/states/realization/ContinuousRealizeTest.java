package org.ztutor.engine.internal.course.states.realization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.step.Fact;

class ContinuousRealizeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "equation=y'' + 3y' + 2y = 4u",
                "equation=ÿ + 3ẏ + 2y = 4u",
                "equation=d^2y/dt^2 + 3 dy/dt + 2y(t) = 4u(t)",
                "equation=d²x/dt² = 4F - 3 d/dt x - 2x",
                "equation=\\frac{d^2y}{dt^2} + 3\\dot{y} + 2y = 4u",
                "equation=2y^(2) + 6y′ + 4y = 8r",
                "equation=d^2i/dt^2 + 3 di/dt + 2i = 4v",
                "G=4/((s+1)(s+2))",
                "A=[-1 1; 0 -2] | B=[0; 1] | C=[4 0] | time=continuous"
            })
    void readsEveryWayOfWritingOneSystem(String givens) {
        Solved solved = Solved.of("realize", givens).shows("check-realization", "sI − A");
        assertThat(List.of(solved.text("A"), solved.text("C"))).containsExactly("[[0, 1], [-2, -3]]", "[[4, 0]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
    equation=y y' + y = u              # real constant times a signal
    equation=y' + t y = u              # real constant times a signal
    equation=y' + y = u + 1            # real constant times a signal
    equation=y' + y = 0                # names no input
    equation=y' + y = u(t) + w(t)      # keep one input
    equation=d^2y/dt + y = u           # orders
    equation=y' + y = u''              # differentiated more often
    G=exp(-s)/(s+1)                    # delay
    G=1/(z-1) | time=continuous        # describes a discrete system
    """)
    void refusesWhatHasNoStateModel(String givens, String words) {
        Solved.assertRefused("realize", givens, words);
    }

    @Test
    void aLaterPartKnowsThatTheModelIsContinuous() {
        assertThat(afterRealizing("realize").parts().get(1).statement().facts())
                .containsEntry("continuous", new Fact.Flag(true));
        assertThat(new Solved(afterRealizing("observability").parts().get(1)).text("observable"))
                .isEqualTo("true");
        assertThatThrownBy(() -> afterRealizing("lyapunov")).hasMessageContaining("model is continuous");
    }

    private static Solution afterRealizing(String kind) {
        Problem first =
                new Problem("a", "realize", Map.of("G", Given.of("1/(s^2+s)")), null, null, List.of(), List.of(), 0);
        Problem second = new Problem("b", kind, Map.of(), null, null, List.of("a"), List.of(), 0);
        return Engine.solve(new Problem("", null, Map.of(), null, null, List.of(), List.of(first, second), 0));
    }
}
