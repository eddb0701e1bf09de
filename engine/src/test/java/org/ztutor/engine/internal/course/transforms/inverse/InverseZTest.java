package org.ztutor.engine.internal.course.transforms.inverse;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Value;

class InverseZTest {
    private static final int SAMPLES = 12;

    @Test
    void aDirectExpansionIsDelayedAndKeepsItsStep() {
        Solved solved = Solved.of("inverse-z", "X=(10z+5)/((z-1)(z+2)) | expand=direct");
        solved.shows("read-table", "5 u(n − 1)");
        Solved.assertClose(solved.samples("x", 3), new double[] {0, 10, -5});
    }

    @Test
    void aTransformInDelaysIsExpandedAsItStands() {
        Solved solved = Solved.of("inverse-z", "X=1/((1-0.5z^-1)(1+z^-1)) | expand=negative-powers");
        assertThat(solved.mainLine()).startsWith("write-in-delay");
    }

    @Test
    void aComplexPairBecomesACosineAndASine() {
        Solved.of("inverse-z", "X=z^2/(z^2-z+0.5)")
                .shows("split-complex-pair", "θ = π/4")
                .shows("read-table", "cos(πn/4)")
                .shows("read-table", "sin(πn/4)");
    }

    @Test
    void longDivisionShowsEachProductAndRemainder() {
        Solved solved = Solved.of("inverse-z", "X=(10z+5)/((z-1)(z-0.2)) | method=long-division | terms=4");
        assertThat(solved.steps("division-row")).hasSize(3);
        solved.shows("division-row", "10z⁻¹(1 − 1.2z⁻¹ + 0.2z⁻²) = 10z⁻¹ − 12z⁻² + 2z⁻³")
                .shows("division-row", "= 17z⁻² − 2z⁻³");
        assertThat(solved.printed("samples")).endsWith("= 0, 10, 17, 18.4");
    }

    @Test
    void symbolicPolesStaySymbolic() {
        assertThat(Solved.of("inverse-z", "X=(1-e^(-aT))z/((z-1)(z-e^(-aT)))").printed("x"))
                .isEqualTo("x(n) = 1 − e^(−anT)");
    }

    @Test
    void aRecursionIsRunSampleBySample() {
        Solved.of("inverse-z", "X=(2z+1)/(z^2-z+0.5) | method=recursion")
                .shows("cross-multiply-to-recursion", "x(n) = x(n − 1) − 0.5 x(n − 2) + 2 δ(n − 1) + δ(n − 2)")
                .shows("run-recursion", "x(3) = 3 − 0.5·2 = 2");
    }

    @Test
    void convolutionSumsAGeometricSeries() {
        Solved solved = Solved.of("convolution", "x=u(n) | h=0.5^n");
        solved.shows("convolution-samples", "y(2) = 1·0.25 + 1·0.5 + 1·1 = 1.75")
                .shows("convolve-terms", "(1 − 2^(n + 1))/(1 − 2)");
        assertThat(solved.printed("y")).isEqualTo("y(n) = 2 − (0.5)^n");
    }

    @Test
    void aTransformOfNoCausalSequenceIsRefused() {
        Solved.assertRefused("inverse-z", "X=z^2/(z-1)", "causal");
    }

    @Provide
    Arbitrary<RationalFunction> functions() {
        return Polynomials.proper(8);
    }

    @Provide
    Arbitrary<String> expansions() {
        return Arbitraries.of("over-z", "direct", "negative-powers");
    }

    @Property(tries = 100, seed = "3")
    void theClosedFormEqualsTheLongDivision(
            @ForAll("functions") RationalFunction function, @ForAll("expansions") String expand) {
        String given = "X=" + Polynomials.typed(function, "z");
        Value.Ordered divided =
                (Value.Ordered) Solved.of("inverse-z", given + " | method=long-division | terms=" + SAMPLES)
                        .value("samples");
        double[] expected = Polynomials.series(function, SAMPLES);
        Solved.assertClose(divided.items().stream().mapToDouble(Solved::number).toArray(), expected);
        Solved.assertClose(Solved.of("inverse-z", given + " | expand=" + expand).samples("x", SAMPLES), expected);
    }

    @Provide
    Arbitrary<RationalFunction> small() {
        return Polynomials.proper(4)
                .filter(function -> function.lowestTerms().bottom().degree()
                        > function.lowestTerms().bottom().lowestPower());
    }

    @Property(tries = 40, seed = "4")
    void convolvingTwoFactorsGivesTheSameSequence(@ForAll("small") RationalFunction function) {
        Solved solved = Solved.of("inverse-z", "X=" + Polynomials.typed(function, "z") + " | method=convolution");
        Solved.assertClose(solved.samples("x", SAMPLES), Polynomials.series(function, SAMPLES));
    }
}
