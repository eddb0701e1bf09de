package org.ztutor.engine.internal.course.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** Matrices that stand above the parts of a problem, and are continuous. */
class TimeBaseTest {
    private static final String MODEL = "A=[0 1; -2 -3] | B=[0; 1] | C=[1 0] | T=0.1";
    private static final String CONTINUOUS = MODEL + " | time=continuous";

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    stability       # method=jury
    lyapunov        # Q=[1 0; 0 1]
    state-response  # x0=[1; 0]
    response        # input=step
    pole-placement  # poles=deadbeat
    steer           # target=[1; 1]
    controllability # ask=stabilizable
    """)
    void aQuestionOfDiscreteTimeIsRefused(String kind, String own) {
        assertThatThrownBy(() -> solve(CONTINUOUS, part(kind, own)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("is continuous", "discretize-state-space");
    }

    @Test
    void aRankTestIsTheSameInBothTimesButKnowsNothingOfTheUnitCircle() {
        Solution test = solve(CONTINUOUS, part("controllability", "method=rank"))
                .parts()
                .get(0);
        assertThat(test.answers()).extracting(Answer::name).containsExactly("controllable", "matrix", "rank");
    }

    @Test
    void aChangeOfStateStaysContinuous() {
        Problem changed = part("similarity", "S=[2 1; 1 1]");
        assertThat(new Solved(solve(CONTINUOUS, changed).parts().get(0)).text("A"))
                .isEqualTo("[[-1, 0], [0, -2]]");
        assertThatThrownBy(() -> solve(CONTINUOUS, changed, part("lyapunov", "Q=[1 0; 0 1]", "a")))
                .hasMessageContaining("model is continuous");
    }

    @Test
    void theSampledModelServesAndAForgottenUseIsPointedOut() {
        Problem sampling = part("discretize-state-space", "method=laplace");
        assertThat(solve(CONTINUOUS, sampling, part("pole-placement", "poles=deadbeat", "a"))
                        .warnings())
                .isEmpty();
        assertThat(solve(MODEL, sampling, part("pole-placement", "poles=deadbeat"))
                        .warnings())
                .extracting(Step::rule)
                .containsExactly("warn-both-times");
    }

    private static Problem part(String kind, String own, String... used) {
        return new Problem("", kind, Solved.problem(kind, own).givens(), null, null, List.of(used), List.of(), 0);
    }

    private static Solution solve(String above, Problem... parts) {
        return Engine.solve(new Problem(
                "", null, Solved.problem("realize", above).givens(), null, null, List.of(), List.of(parts), 0));
    }
}
