package org.ztutor.engine.internal.course.equations;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

class SystemTest {
    @Test
    void anEquationGivesItsTransferFunctionInLowestTerms() {
        Solved solved = Solved.of("transfer-function", "equation=y(k) - 0.7y(k-1) + 0.1y(k-2) = 2u(k-1) - u(k-2)");
        solved.shows("transform-equation-at-rest", "(1 − 0.7z⁻¹ + 0.1z⁻²) Y(z) = (2z⁻¹ − z⁻²) U(z)")
                .shows("cancel-common-factor", "2(z − 0.5)/((z − 0.2)(z − 0.5))");
        assertThat(solved.printed("G")).isEqualTo("G(z) = 2/(z − 0.2)");
        assertThat(solved.printed("zeros")).isEqualTo("zeros: none");
    }

    @Test
    void symbolsThatLeaveTheRootsOpenStillGiveTheTransferFunction() {
        Solved solved = Solved.of("transfer-function", "equation=y(k+3) + a*y(k+2) + b*y(k) = u(k)");
        assertThat(solved.printed("G")).isEqualTo("G(z) = 1/(z³ + az² + b)");
        assertThat(solved.solution().answer("poles")).isEmpty();
    }

    @Test
    void aSumIsBroughtOverItsCommonDenominatorInSight() {
        Solved.of("to-difference-equation", "G=7+0.6z/(z-1)").shows("single-fraction", "(7(z − 1) + 0.6z)/(z − 1)");
    }

    @Test
    void conjugatePolesAreWrittenAsOnePair() {
        assertThat(Solved.of("transfer-function", "G=1/((z-0.1)(z^2-z+0.5))").printed("poles"))
                .isEqualTo("poles = 0.1, 0.5 ± j0.5");
    }

    @Test
    void aResponseIsTheInverseOfGTimesU() {
        Solved solved = Solved.of("response", "G=0.2(z+1)/(z-0.6) | input=step");
        solved.shows("output-transform", "0.2z(z + 1)/((z − 0.6)(z − 1))").expect("final", "1");
        Solved.assertClose(solved.samples("y", 3), new double[] {0.2, 0.52, 0.712});
    }

    @Test
    void eachZeroGivesAnInputThatIsBlocked() {
        Solved solved = Solved.of("zeroing-inputs", "G=(z-0.5)^2/z^3");
        assertThat(solved.shows("set-output-to-zero", "z² − z + 0.25 = 0").printed("basis"))
                .isEqualTo("basis = (0.5)^k, k(0.5)^k");
    }

    @Provide
    Arbitrary<RationalFunction> functions() {
        return Polynomials.proper(4).filter(function -> function.denominator().degree() > 0);
    }

    @Property(tries = 40, seed = "7")
    void theEquationOfATransferFunctionGivesItBack(@ForAll("functions") RationalFunction function) {
        String equation = Solved.of("to-difference-equation", "G=" + Polynomials.typed(function, "z"))
                .text("equation");
        assertThat(Solved.of("transfer-function", "equation=" + equation)
                        .function("G")
                        .sameAs(function))
                .isTrue();
    }

    @Test
    void operatorsMayActOnSignalsWithoutAnIndex() {
        assertThat(Solved.of("transfer-function", "equation=Δy = TSu").printed("G"))
                .isEqualTo("G(z) = T/(z − 1)");
    }
}
