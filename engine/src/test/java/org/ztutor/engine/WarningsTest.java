package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Fact;

class WarningsTest {
    private static List<String> facts(Solution solution, String name) {
        Printer printer = Printer.text(solution.notation(), key -> key);
        return solution.warnings().stream()
                .map(warning -> warning.facts().get(name))
                .map(fact -> fact instanceof Fact.Formula formula
                        ? printer.print(formula.value())
                        : ((Fact.Keyword) fact).value())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    transfer-function # G=1/(z-0.5) | T=0.1                                   # T
    response          # G=1/(z-0.5) | input=step | Ts=2 | terms=4             # Ts
    sampled-loop      # plant=1/(z-0.5) | T=2 | terms=3                       # T, terms
    inverse-z         # X=z/(z-0.5) | method=long-division | expand=direct    # expand
    stability         # P=z-0.5 | layout=normalized | controller=2            # layout, controller
    lyapunov          # A=[0.5 0; 0 0.2] | B=[1; 1] | C=[1 0]                 # B, C
    state-response    # A=[0.5 0; 0 0.2] | terms=4                            # terms
    gain-range        # L=K/(z-0.5) | T=2                                     # ''
    transfer-function # G=T/(z-0.5) | T=0.1                                   # ''
    """)
    void aGivenWithoutEffectIsNamed(String kind, String givens, String unused) {
        assertThat(String.join(", ", facts(Solved.of(kind, givens).solution(), "key")))
                .isEqualTo(unused);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    value-theorems    # X=0.632z/(z^2-1.368z+0.3679)                          # (z − 1)(z − 0.3679)
    inverse-z         # X=1/(1+1.368z^-1+0.3679z^-2)                          # (z + 1)(z + 0.3679)
    gain-range        # L=K(0.3679z+0.2642)/(z^2-1.368z+0.3679)               # (z − 1)(z − 0.3679)
    stability         # P=z^3-2.368z^2+1.7359z-0.3679                         # (z − 1)²(z − 0.3679)
    stability         # P=z^3-1.782z^2+1.520z-0.3679                          # (z² − 1.4142z + 1)(z − 0.3679)
    stability         # A=[0.866 -0.5; 0.5 0.866]                             # z² − 1.732z + 1
    stability         # A=[0 1; -0.6065 1.607]                                # (z − 1)(z − 0.6065)
    transfer-function # equation=y(k) = 1.368y(k-1) - 0.3679y(k-2) + u(k)     # (z − 1)(z − 0.3679)
    transfer-function # G=(z-0.368)/(z-0.3679)                                # z − 0.3679
    transfer-function # G=(z-0.333)/(z-1/3)                                   # z − 1/3
    transfer-function # G=(z-e^-1)/(z-0.368)                                  # z − e⁻¹
    sampled-loop      # plant=1/(z-0.3679) | controller=(z-0.368)/(z-1)       # z − 0.3679
    sampled-loop      # plant=1/(s+1) | controller=(z-0.3679)/(z-1) | T=1     # z − e⁻¹
    """)
    void roundedDigitsThatMatterGetTheFormToType(String kind, String givens, String form) {
        assertThat(facts(Solved.of(kind, givens).solution(), "form")).containsExactly(form);
    }

    @ParameterizedTest
    @CsvSource({
        "1/(z-0.9)",
        "1/(z-0.999)",
        "1/(z^2-1.2z+0.35)",
        "1/(z^2-1.368z+0.368)",
        "(z-0.905)/(z^2-1.85z+0.855)",
        "1/(z^3-2.7z^2+2.44z-0.738)",
        "(0.368z+0.264)/(z^2-z+0.632)",
        "1/(z^2-1.414z+1)",
        "(z-0.3679)/((z-1)(z-0.3679))"
    })
    void exactOrHarmlessDigitsDrawNoWarning(String function) {
        assertThat(Solved.of("transfer-function", "G=" + function).solution().warnings())
                .isEmpty();
    }

    @Property(seed = "12", tries = 40)
    void aRoundedIntegratorIsEitherKeptOrWarnedOf(@ForAll @IntRange(min = 5, max = 200) int hundredths) {
        BigDecimal pole = BigDecimal.valueOf(Math.exp(-hundredths / 100.0));
        BigDecimal sum = pole.add(BigDecimal.ONE).round(new MathContext(4));
        BigDecimal product = pole.round(new MathContext(4));
        boolean kept = sum.subtract(product).compareTo(BigDecimal.ONE) == 0;
        Solution solution =
                Solved.of("stability", "P=z^2 - " + sum + "z + " + product).solution();
        assertThat(facts(solution, "form")).hasSize(kept ? 0 : 1).allMatch(form -> form.startsWith("(z − 1)("));
    }
}
