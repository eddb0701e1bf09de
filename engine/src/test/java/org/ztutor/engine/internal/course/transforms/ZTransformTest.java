package org.ztutor.engine.internal.course.transforms;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class ZTransformTest {
    private static final int SAMPLES = 10;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            x=t e^(-2t) | T=0.2         # times-power      # ze^(0.4)/(ze^(0.4) − 1)²  # 0.1341z/(z − 0.6703)²
            x=3(0.5)^n u(n-2)           # standard-form    # 0.75(0.5)^(n − 2) u(n − 2) # 0.75/(z(z − 0.5))
            x=n^2                       # times-index      # −z d/dz[z/(z − 1)²]       # z(z + 1)/(z − 1)³
            x=0.5^(n+2) u(n+2)          # advance          # z²(z/(z − 0.5) − 1 − 0.5z⁻¹) # 0.25z/(z − 0.5)
            x=a^n | method=definition   # geometric-series # 1/(1 − az⁻¹)              # z/(z − a)
            x=sin(wt)                   # table-entry      # Z{sin(wnT)}               # z sin(wT)/(z² − 2z cos(wT) + 1)
            x=a/(s(s+a))                # laplace-table    # −e^(−at)                  # (1 − e^(−aT))z/((z − 1)(z − e^(−aT)))
            x=(1-e^(-sT))/s * a/(s+a)   # take-out-delays  # (1 − z⁻¹) Z{               # (1 − e^(−aT))/(z − e^(−aT))
            x=((1-e^(-s))/s)^2 | T=1    # take-out-delays  # (1 − z⁻¹)² Z{1/s²}        # 1/z
            x=[1,2,0,-1]                 # finite-sum       # 1 + 2z⁻¹ − z⁻³            # (z³ + 2z² − 1)/z³
            """)
    void transformsByNamedProperties(String givens, String rule, String line, String transform) {
        assertThat(Solved.of("z-transform", givens).shows(rule, line).printed("X"))
                .endsWith(" " + transform);
    }

    @Test
    void theRegionOfConvergenceIsOutsideTheLargestPole() {
        Solved.of("z-transform", "x=0.5^n + (-2)^n")
                .shows("region-of-convergence", "|z| > 2")
                .expect("radius", "2");
    }

    @Test
    void aSignalWithNoRationalTransformIsRefused() {
        Solved.assertRefused("z-transform", "x=1/(n+1)", "no rational z-transform");
    }

    @ParameterizedTest
    @CsvSource({
        "z/((z-1)(z-0.5)), 0, 2",
        "z^2/(z^2+1), 1, none",
        "z/(z-1)^2, 0, none",
        "z/(z-2), 1, none",
        "3z/(z+0.5), 3, 0"
    })
    void theFinalValueTheoremIsUsedOnlyWhereItHolds(String transform, String initial, String last) {
        Solved solved = Solved.of("value-theorems", "X=" + transform);
        solved.expect("initial", initial);
        solved.expect("final", last);
        assertThat(solved.mainLine().get(1)).isEqualTo("final-value-condition");
        assertThat(solved.steps("final-value").isEmpty()).isEqualTo(last.equals("none"));
    }

    @Test
    void thePolesThatTheConditionTestsAreWorkedOut() {
        Solved.of("value-theorems", "X=3z^3/(z^3-1.2z^2+0.25z-0.05)")
                .shows("trial-root", "(z − 1)(z² − 0.2z + 0.05)")
                .shows("quadratic-formula", "0.1 ± j0.2");
    }

    @Provide
    Arbitrary<String> signals() {
        Arbitrary<String> term = Combinators.combine(
                        Arbitraries.of("1", "2", "(-3)", "0.5"),
                        Arbitraries.of("", "", "*n", "*n^2", "*(n-1)"),
                        Arbitraries.of("", "*0.5^n", "*(-0.8)^n", "*2^(n-1)", "*e^(-0.3n)"),
                        Arbitraries.of("", "", "*cos(pi n/3)", "*sin(pi n/2)", "*cos(0.7n+1)"),
                        Arbitraries.of("", "", "*u(n-1)", "*u(n-3)", "*u(n+1)", "*delta(n-2)"))
                .as((a, b, c, d, e) -> a + b + c + d + e);
        return term.list().ofMinSize(1).ofMaxSize(2).map(terms -> String.join(" + ", terms));
    }

    @Property(tries = 40, seed = "5")
    void transformingAndThenInvertingGivesTheSignalBack(
            @ForAll("signals") String signal, @ForAll boolean byDefinition) {
        double[] expected = Solved.samples(Parser.expression(signal, Reading.of("n")), SAMPLES);
        Solved transformed = Solved.of("z-transform", "x=" + signal + (byDefinition ? " | method=definition" : ""));
        Solved.assertClose(Solved.of("inverse-z", "X=" + transformed.text("X")).samples("x", SAMPLES), expected);
    }
}
