package org.ztutor.engine.internal.course.transforms.inverse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

class InversionRouteTest {
    private static final int SAMPLES = 12;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
 2/(z-0.4)                   | see-table-entries  | 2(0.4)^(n − 1) u(n − 1)
 2/(z^2(z-0.4))              | see-table-entries  | 2(0.4)^(n − 3) u(n − 3)
 z/(z-1) + z^-2 z/(z-0.5)    | read-table         | 1 + (0.5)^(n − 2) u(n − 2)
 (10z+5)/((z-1)(z+2))        | expansion-form     | (5 + 5(−2)^(n − 1)) u(n − 1)
 z/((z-1)(z-2))              | divide-by-z        | 2^n − 1
 1/(z(z-1)(z-2))             | take-out-delay     | (2^(n − 2) − 1) u(n − 2)
 1/((1-z^-1)(1-2z^-1))       | write-in-delay     | 2·2^n − 1
 """)
    void theRouteFollowsTheProblem(String transform, String firstStep, String sequence) {
        Solved solved = Solved.of("inverse-z", "X=" + transform);
        assertThat(solved.mainLine()).startsWith(firstStep);
        assertThat(solved.printed("x")).isEqualTo("x(n) = " + sequence);
    }

    @Test
    void aRouteThatIsNamedIsObeyedAtAnyDepth() {
        assertThat(Solved.of("inverse-z", "X=2/(z-0.4) | expand=over-z").printed("x"))
                .isEqualTo("x(n) = 5(0.4)^n − 5 δ(n)");
        assertThat(Solved.of("response", "G=1/(z-0.5) | input=step | expand=direct")
                        .steps("insert-delay"))
                .hasSize(1);
        assertThat(Solved.of("convolution", "x=u(n) | h=0.5^n | method=residues")
                        .steps("residue-at-pole"))
                .hasSize(2);
        assertThat(Solved.of("difference-equation", "equation=y(k) + y(k-1) = 1 | method=long-division")
                        .steps("division-row"))
                .hasSize(4);
        Solved.assertRefused("response", "G=1/z | input=step | method=long-division | ask=y", "gives samples");
    }

    @Test
    void aRepeatedPoleTakesTheProductRule() {
        Solved solved = Solved.of("inverse-z", "X=z(z+1)/((z-1)^2(z-0.5)) | method=residues");
        solved.shows("residue-at-pole", "−6·1^n + 4n·1^(n − 1) = 4n − 6");
        Solved.assertClose(solved.samples("x", 5), new double[] {0, 1, 3.5, 6.75, 10.375});
    }

    @Test
    void thePoleAtTheOriginCountsForTheFirstSamplesAlone() {
        Solved solved = Solved.of("inverse-z", "X=10/(z(z-1)(z-2)) | method=residues");
        assertThat(solved.steps("residue-at-origin")).hasSize(2);
        solved.shows("residue-at-origin", "x(0) = 15/2 + (10·2^(0 − 2) − 10) = 0");
    }

    @Test
    void aRadiusOfUnknownSignIsNotCalledASquareRoot() {
        assertThat(Solved.of("inverse-z", "X=z/(z^2+(1-a)^2)").working("split-complex-pair"))
                .contains("r² = ")
                .doesNotContain("√");
    }

    @Provide
    Arbitrary<RationalFunction> functions() {
        return Polynomials.proper(6);
    }

    @Property(tries = 60, seed = "5")
    void residuesAndTheShortestRouteGiveTheSeries(@ForAll("functions") RationalFunction function) {
        for (String method : List.of("residues", "partial-fractions")) {
            Solved.assertClose(
                    Solved.of("inverse-z", "X=" + Polynomials.typed(function, "z") + " | method=" + method)
                            .samples("x", SAMPLES),
                    Polynomials.series(function, SAMPLES));
        }
    }
}
