package org.ztutor.engine.internal.course.design.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.derivation.Shapes;

class StateFeedbackTest {
    private static final String SERVO = "A=[1 0.1; 0 1] | B=[0.005; 0.1] | C=[1 0]";

    private static double[] samples(Solved solved) {
        return Shapes.items(solved.value("samples")).stream()
                .mapToDouble(Solved::number)
                .toArray();
    }

    @Test
    void aStepIsFollowedOnceTheReferenceIsScaled() {
        Solved solved = Solved.of("state-feedback", SERVO + " | K=[10 3.5]")
                .shows("poles-of-state-loop", "z² − 1.6z + 0.7")
                .shows("run-the-loop", "u(1) = r(1) − K x(1)");
        Solved.assertClose(
                samples(solved), new double[] {0, 0.005, 0.018, 0.0353, 0.05388, 0.071498, 0.0866808, 0.09864068});
        solved.expect("reference-gain", "10");
    }

    @Test
    void anObserverAddsItsPolesAndStartsFromZero() {
        Solved solved = Solved.of(
                        "state-feedback",
                        "A=[1 1; 0 1] | B=[0.5; 1] | C=[1 0] | K=[0.5 1] | L=[1.6 0.65] | x0=[1 0] | terms=5")
                .shows("poles-of-state-loop", "z² − 0.4z + 0.05");
        assertThat(Shapes.items(solved.value("poles"))).hasSize(4);
        Solved.assertClose(samples(solved), new double[] {1, 1, 0.275, -0.72125, -0.8694375});
        solved.expect("reference-gain", "0.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A=2 | B=1 | C=1 | K=0.5",
                "A=1 | B=1 | C=1 | K=0",
                "A=[0 1; 0 0] | B=[0; 1] | C=[-1 1] | K=[0.1 0.2]"
            })
    void noReferenceGainMendsALoopThatNeverSettlesOrBlocksAConstant(String givens) {
        Solved.of("state-feedback", givens).expect("reference-gain", "none");
    }

    @Test
    void lettersMayStayWhereThePolesAreNotAskedFor() {
        String givens = "A=[0 1; 0 0] | B=[0; 1] | C=[1 0] | K=[a b]";
        assertThat(Solved.of("state-feedback", givens + " | ask=reference-gain").text("reference-gain"))
                .isEqualTo("a + b + 1");
        Solved.assertRefused("state-feedback", givens, "put in numbers");
    }

    @Test
    void withPolesAndNoGainItStillPlacesThePoles() {
        Solution former =
                Solved.of("state-feedback", SERVO + " | poles=deadbeat").solution();
        Solution placed =
                Solved.of("pole-placement", SERVO + " | poles=deadbeat").solution();
        assertThat(former.kind()).isEqualTo("pole-placement");
        assertThat(former.steps()).isEqualTo(placed.steps());
        assertThat(former.answers()).isEqualTo(placed.answers());
    }

    @Test
    void aPartPlacesSharedPolesUnlessItUsesAnEarlierGain() {
        Problem shared = Solved.problem("state-feedback", SERVO + " | poles=deadbeat");
        Problem later = new Problem("b", "state-feedback", Map.of(), null, null, List.of("a"), List.of(), 0);
        Function<List<Problem>, List<Solution>> solve =
                parts -> Engine.solve(new Problem("", null, shared.givens(), null, null, List.of(), parts, 0))
                        .parts();
        assertThat(solve.apply(List.of(Problem.of("state-feedback"))))
                .extracting(Solution::kind)
                .containsExactly("pole-placement");
        assertThat(solve.apply(List.of(Problem.of("pole-placement"), later)))
                .extracting(Solution::kind)
                .containsExactly("pole-placement", "state-feedback");
    }

    @Test
    void refusesAndSaysWhatToChange() {
        Solved.assertRefused("state-feedback", SERVO, "needs the gain K");
        Solved.assertRefused("state-feedback", SERVO + " | K=[1 2 3]", "must be 1 by 2");
        Solved.assertRefused(
                "state-feedback", "A=0.5 | B=[1 1] | C=1 | K=[0.1; 0.1] | input=step", "keep one column of B");
    }
}
