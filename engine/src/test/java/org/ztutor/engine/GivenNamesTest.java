package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.print.Printer;

class GivenNamesTest {
    private static String statement(String kind, String givens) {
        Solution solution = Solved.of(kind, givens).solution();
        return solution.statement().lines().stream()
                .map(Printer.text(solution.notation(), key -> key)::print)
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    discretize        # G=1/(s+2) | Ts=0.5                       # G=1/(s+2) | T=0.5
    discretize        # G=e^(-Ts)/(s+2) | Ts=0.5                 # G=e^(-0.5s)/(s+2) | T=0.5
    discretize        # G=e^(-hs)/(s+2) | h=0.5                  # G=e^(-0.5s)/(s+2) | T=0.5
    z-transform       # x=e^(-alpha n dt) | dt=0.5               # x=e^(-alpha n T) | T=0.5
    response          # G=Ts/(z-1) | Ts=0.5 | input=step         # G=0.5/(z-1) | input=step
    controllability   # Phi=[1 h; 0 1] | Γ=[0; h] | h=0.5        # A=[1 0.5; 0 1] | B=[0; 0.5]
    controllability   # G=[1 1; 0 1] | h=[0; 1]                  # A=[1 1; 0 1] | B=[0; 1]
    observability     # Φ=[1 1; 0 1] | H=[1 0]                   # A=[1 1; 0 1] | C=[1 0]
    transfer-function # F=[1 1; 0 1] | G=[0; 1] | H=[1 0] | J=2  # A=[1 1; 0 1] | B=[0; 1] | C=[1 0] | D=2
    transfer-function # G=[1 1; 0 1] | H=[0; 1] | C=[1 0]        # A=[1 1; 0 1] | B=[0; 1] | C=[1 0]
    sampled-loop      # G=1/s | H=1/(s+1) | D=(z-1)/z | T=1      # plant=1/s | sensor=1/(s+1) | controller=(z-1)/z | T=1
    sampled-loop      # Gp=1/(z-1) | Gc=2                        # plant=1/(z-1) | controller=2
    stability         # G=1/(z-0.5) | D=3                        # plant=1/(z-0.5) | controller=3
    stability         # G=1/(z-0.5) | controller=3               # plant=1/(z-0.5) | controller=3
    stability         # G=1/(s+1) | H=4 | T=1                    # plant=1/(s+1) | sensor=4 | T=1
    response          # G=T/(z-1) | input=ramp                   # G=1/(z-1) | input=ramp | T=1
    """)
    void aTextbooksNamesStateTheSameProblem(String kind, String typed, String usual) {
        Solved solved = Solved.of(kind, typed);
        Solved expected = Solved.of(kind, usual);
        assertThat(solved.solution().warnings()).isEmpty();
        assertThat(solved.solution().answers())
                .hasSameSizeAs(expected.solution().answers())
                .allSatisfy(answer -> assertThat(solved.text(answer.name())).isEqualTo(expected.text(answer.name())));
    }

    @Test
    void theStatementRepeatsTheNameThatWasTyped() {
        assertThat(statement("controllability", "Phi=[1 h; 0 1] | Gamma=[0; 1] | h=0.5"))
                .contains("Φ = [", "Γ = ", "h = 0.5")
                .doesNotContain("A = ", "T = ");
        assertThat(statement("sampled-loop", "G=1/s | C=2 | T=1"))
                .contains("C(z) = 2", "G(s) = 1/s")
                .doesNotContain("D(z)");
    }

    @Test
    void aKindsOwnKeyWins() {
        assertThat(Solved.of("convolution", "x=[1, 2] | h=3").text("samples")).startsWith("[3, 9");
    }

    @Test
    void whatHasTwoMeaningsOrNoneIsRefused() {
        Solved.assertRefused("discretize", "G=1/(Ts+1) | Ts=0.5", "T times s");
        Solved.assertRefused("discretize", "G=1/s | T=1 | Ts=0.5", "twice, once as Ts");
        Solved.assertRefused("discretize", "G=1/s | H=0.5", "takes no 'H'");
        Solved.assertRefused("discretize-state-space", "Phi=[1 1; 0 1]", "takes no 'Phi'");
        Solved.assertRefused("margins", "plant=1/s | T=T", "needs a number for the period");
    }

    @Test
    void aVectorIsEchoedAsItWasTaken() {
        Map<String, Given> given = Solved.of(
                        "state-response", "A=[1 1; 0 1] | B=[0, 1] | C=[1; 0] | x0=[2, 3] | input=step")
                .solution()
                .given();
        assertThat(Stream.of("B", "C", "x0")
                        .map(key -> ((Given.Items) given.get(key)).items().size()))
                .containsExactly(2, 1, 2);
    }
}
