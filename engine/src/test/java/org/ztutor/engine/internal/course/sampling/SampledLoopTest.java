package org.ztutor.engine.internal.course.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ztutor.engine.Solved.assertClose;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.verification.Coverage;

/** Paths through a loop, letters, the output between samples, and the table of hold equivalents. */
class SampledLoopTest {
    private static Solved loop(String givens) {
        return Solved.of("sampled-loop", givens);
    }

    private static double[] listed(Solved solved, String name) {
        return Shapes.items(solved.value(name)).stream()
                .mapToDouble(Solved::number)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        plant=(z+1)/(z-1)^2 | controller=0.1(z-0.8)/(z-0.2) | output=e                   # 0.409          # 0
        plant=2/(s+2) | controller=1.5z/(z-1) | T=0.2 | output=u                         # 1.502005378698 # 1
        plant=1/(s(s+2)) | controller=3 | T=0.5 | enters=disturbance                     # 0.388198498111 # 0.333333
        plant=0.5/(z-0.5) | controller=(z-0.4)/(z-1) | enters=disturbance | output=u     # -0.95          # -1
        plant=0.4/(z-0.6) | controller=2 | enters=noise                                  # -0.672         # -0.666667
        plant=0.4/(z-0.6) | controller=2 | enters=disturbance | feedback=open            # 0.784          # 1
        """)
    void eachPathHasItsOwnResponse(String givens, double third, String last) {
        Solved solved = loop(givens + " | input=step");
        assertThat(listed(solved, "samples")[3]).isCloseTo(third, within(1e-10));
        solved.expect("final", last);
    }

    @Test
    void anotherPathIsFoundFromTheEquationsOfTheLoop() {
        loop("plant=0.4/(z-0.6) | controller=2 | enters=disturbance")
                .shows("follow-the-signals", "Y(z) = G(z) W(z) − L(z) Y(z)")
                .shows("close-the-loop", "0.4/(z − 0.6 + 0.8)");
        loop("plant=0.4/(z-0.6) | controller=2 | enters=disturbance | output=u")
                .shows("follow-the-signals", "E(z) = −G(z) W(z)/(1 + L(z))");
    }

    @Test
    void theOutputBetweenSamplesIsThatOfTheModifiedTransform() {
        Solved solved = loop("plant=1/(s(s+1)) | T=1 | input=step | between=0.5 | terms=4");
        solved.shows("modified-z-transform", "(0.1065z² + 0.4709z + 0.05471)/(z(z − 1)(z − 0.3679))");
        assertClose(
                listed(solved, "between"),
                new double[] {0.10653065971263, 0.68393972058572, 1.2487200592644, 1.4485082597112});
        Plot.Curve curve = Solved.marks(solved.plots("output-between-samples").get(0), Plot.Curve.class)
                .get(0);
        assertThat(curve.points())
                .anySatisfy(point -> assertThat(Math.hypot(point.x() - 2.5, point.y() - 1.2487200592644))
                        .isLessThan(1e-9));
    }

    @Test
    void aDelayedPlantHasNotMovedBeforeItsDelayIsOver() {
        Solved solved = loop("plant=e^(-0.7s)/(s+1) | T=0.5 | input=step | between=0.6 | terms=2")
                .shows("modified-z-transform", "t_d = 0.7 + (1 − m)T = 0.9");
        assertClose(listed(solved, "between"), new double[] {0, 1 - Math.exp(-0.1)});
    }

    @Test
    void anIrrationalPeriodIsFollowedBetweenTheSamples() {
        assertClose(
                listed(loop("plant=1/(s+1) | T=ln(4) | input=step | between=0.5 | terms=1"), "between"),
                new double[] {0.5});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plant=1/(s(s+1)) | T=1 | input=step | between=0.5",
                "plant=0.5/(z-0.5) | controller=1.5 | enters=disturbance | input=step"
            })
    void everyPrintedRelationIsVerified(String givens) {
        assertThat(Coverage.of(loop(givens).solution()).passedOver()).isEmpty();
    }

    @Test
    void lettersStayAndLeaveTheVerdictOpen() {
        Solved solved = loop("plant=a/(s+a) | controller=K | T=T | input=step");
        assertThat(solved.solution().answer("verdict")).isEmpty();
        assertThat(solved.text("final")).isEqualTo("K/(K + 1)");
        assertThat(solved.mainLine()).contains("loop-stable-when", "settles-if-stable");
        Solved second = loop("plant=K/(z^2-z) | output=e | input=ramp | T=0.5").shows("loop-stable-when", "|K| < 1");
        assertThat(second.solution().answer("poles")).isEmpty();
        assertThat(second.text("final")).isIn("0.5/K", "1/(2*K)", "1/2/K");
    }

    @Test
    void bothVerdictsAreGivenWhereACancelledPoleMakesThemDiffer() {
        Solved solved = loop("plant=1/s | sensor=1/(s+1) | controller=(z-1)/z | T=1");
        solved.expect("verdict", "marginal");
        solved.expect("bibo", "true");
        assertThat(loop("plant=1/(s+2) | T=0.5").solution().answer("bibo")).isEmpty();
    }

    @Test
    void theDerivationCancelsTheHoldTermByTerm() {
        loop("plant=1/(s(s+1)) | T=1")
                .shows("sample-each-term", "Tz/(z − 1)² = z/(z − 1)²")
                .shows("apply-hold-factor", "1/(z − 1) − 1 + (z − 1)/(z − 0.3679)")
                .shows("add-held-terms", "z − 0.3679 − z² + 1.368z − 0.3679 + z² − 2z + 1");
    }

    @Test
    void aHoldThatWasTypedIsStated() {
        assertThat(loop("plant=(1-e^(-sT))/s * 1/(s+1) | T=1")
                        .solution()
                        .statement()
                        .lines())
                .anyMatch(line -> line.first().equals(Exprs.apply("G_h", Exprs.symbol("s"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/s",
                "1/s^3",
                "(s+3)/(s-1)",
                "4/(s(s+2))",
                "1/(s(s+1)^2)",
                "(s+1)/(s^2+4)",
                "(s+3)/(s^2+2s+5)",
                "e^(-0.1s)/(s^2(s+1))",
                "e^(-s)/(2s+1)"
            })
    void theTableAgreesWithTheDerivation(String plant) {
        Solved table = loop("plant=" + plant + " | T=0.5 | hold-equivalent=table");
        Solved derived = loop("plant=" + plant + " | T=0.5");
        assertThat(table.steps("hold-from-table")).hasSize(1);
        assertThat(table.steps("hold-formula")).isEmpty();
        assertThat(derived.steps("hold-formula")).hasSize(1);
        assertThat(table.text("G")).isEqualTo(derived.text("G"));
    }

    @Test
    void aQuestionAboutSomethingElseUsesTheTableIfItCan() {
        Solved.of("gain-range", "plant=1/(s+2) | T=0.5").shows("discretize-plant", "(1 − 0.3679)/(z − 0.3679)");
        assertThat(Solved.of("stability", "plant=1/(s^2+s+1)^2 | T=0.5").steps("hold-formula"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        plant=1/(s+1) | T=1 | input=step | between=1.5          # between 0 and 1
        plant=1/(z-0.5) | input=step | between=0.5              # give the plant in s
        plant=1/(s+1) | T=1 | between=0.5                       # needs an input
        plant=K/(s+1) | T=1 | input=step | between=0.5          # a number for each letter
        plant=1/(s+1) | T=1 | feedback=open | enters=noise      # feedback: closed
        plant=1/z^2 | controller=z | output=u                   # not causal
        plant=K/(z-0.5) | ask=verdict                           # gain-range
        """)
    void whatCannotBeDoneIsRefused(String givens, String words) {
        Solved.assertRefused("sampled-loop", givens, words);
    }

    @Property(tries = 12, seed = "14")
    void errorAndOutputAddUpToTheReference(
            @ForAll @IntRange(min = 1, max = 9) int pole, @ForAll @IntRange(min = 1, max = 30) int gain) {
        String givens =
                "plant=0.1/(z-0." + pole + ") | controller=" + gain + "z/(z-1) | input=step | terms=5 | output=";
        double[] output = listed(loop(givens + "y"), "samples");
        assertClose(
                listed(loop(givens + "e"), "samples"),
                Arrays.stream(output).map(y -> 1 - y).toArray());
    }

    @Test
    void aRampKeepsThePeriodAsALetter() {
        assertThat(loop("plant=1/s | controller=K | T=T | output=e | input=ramp | ask=final")
                        .text("final"))
                .isEqualTo("1/K");
    }
}
