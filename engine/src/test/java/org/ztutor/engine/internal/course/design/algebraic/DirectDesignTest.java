package org.ztutor.engine.internal.course.design.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Step;

class DirectDesignTest {
    private static Solved design(String givens) {
        return Solved.of("direct-design", givens);
    }

    static void assertFunction(Solved solved, String answer, String expected) {
        RationalFunction wanted = Evaluate.rational(Parser.expression(expected, Reading.VALUE), "z", Map.of());
        for (Scalar z : List.of(Scalar.of(3, 7), Scalar.of(-13, 9), Scalar.of(17, 3))) {
            assertThat(solved.function(answer).at(z).toDouble())
                    .as(answer)
                    .isCloseTo(
                            wanted.at(z).toDouble(),
                            within(1e-5 * Math.abs(wanted.at(z).toDouble())));
        }
    }

    private static double[] listed(Solved solved, String answer) {
        return Shapes.items(solved.value(answer)).stream()
                .mapToDouble(Solved::number)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
  plant=1/(s(s+1)); T=1 # 1/z # (2.7182818z - 1)/(z + 0.7182818)
  plant=2/(s(s+2)); T=0.5; input=ramp # (2z - 1)/z^2 # (10.873127z^2 - 9.4365637z + 2)/((z - 1)(z + 0.7182818))
  plant=0.1(z+2)/(z(z-1)(z-0.4)) # (z + 2)/(3z^3) # 10z(z - 0.4)/(3z^2 + 3z + 2)
  plant=0.5/(z-2) # (3z - 2)/z^2 # (6z - 4)/(z - 1)
  plant=1/s^2; T=1 # (z + 1)(1.25z - 0.75)/z^3 # (2.5z - 1.5)/(z + 0.75)
  plant=(z+2)/(z-0.5) # (z + 2)/(3z) # (z - 0.5)/(2(z - 1))
  plant=(z+0.2)/(z-0.5) # 1/z # (z - 0.5)/((z + 0.2)(z - 1))
  plant=1/(z^2+1) # 1/z^4 # 1/(z^2 - 1)
  plant=1/(s(s+1)); T=1; method=ripple-free # (0.5819767z + 0.4180233)/z^2 # (1.5819767z - 0.5819767)/(z + 0.4180233)
  plant=e^(-2s)/(5s+1); T=1; tau=2 # 0.39346934/(z^2(z - 0.60653066)) # z^2(2.1706348z - 1.7771655)/(z^3 - 0.60653066z^2 - 0.39346934)
  plant=1/(s+1); T=0.2; model=0.5/(z-0.5) # 0.5/(z - 0.5) # (2.7583278z - 2.2583278)/(z - 1)
  plant=(z+3)/(z(z-0.5)); model=0.8/(z-0.2); keep-zeros=true # 0.2(z + 3)/(z(z - 0.2)) # 0.2z(z - 0.5)/((z - 1)(z + 0.6))
  """)
    void findsTheLoopAndItsController(String givens, String loop, String controller) {
        Solved solved = design(givens);
        assertFunction(solved, "closed-loop", loop);
        assertFunction(solved, "controller", controller);
    }

    @Test
    void statesEachConstraintBeforeItSolves() {
        Solved solved = design("plant=0.1(z+3)/((z-1)(z-0.4))");
        assertThat(solved.mainLine())
                .containsSubsequence(
                        "causality-constraint",
                        "stability-constraint",
                        "accuracy-constraint",
                        "shortest-loop",
                        "deadbeat-match",
                        "solve-for-controller",
                        "check-specification");
        solved.shows("stability-constraint", "1 + 3z⁻¹").shows("solve-equations", "0.25");
        assertThat(solved.mainLine()).doesNotContain("control-law");
    }

    @Test
    void pointsOutRingingOnlyWhereTheControlHasIt() {
        design("plant=0.1(z+0.6)/(z(z-0.8)); T=1; tau=2").shows("ringing-pole", "1.6");
        assertThat(design("plant=0.2/(z^3(z-0.8)); T=1; tau=2").mainLine()).doesNotContain("ringing-pole");
        assertThat(design("plant=0.1(z+0.6)/(z(z-0.8)); method=ripple-free").mainLine())
                .doesNotContain("ringing-pole");
    }

    @Test
    void takesARoundedModelForOneOfUnitGain() {
        Solved solved = design("plant=0.1/(s(s+0.1)); T=1; model=(0.6321z-0.05014)/(z^2-0.7859z+0.3679)");
        assertThat(solved.solution().warnings()).extracting(Step::rule).contains("warn-rounded-model");
        assertThat(listed(solved, "control")[0]).isCloseTo(13.07, within(0.005));
    }

    @Test
    void warnsThatARampRipplesWithoutAnIntegrator() {
        assertThat(design("plant=1/(s+1); T=1; method=ripple-free; input=ramp")
                        .solution()
                        .warnings())
                .extracting(Step::rule)
                .contains("warn-ramp-ripple");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
  plant=1/(z(z-0.5)); model=0.5/(z-0.5) # not be causal
  plant=z/(z-0.5); model=z/(z-0.2) # infinite gain
  plant=1/(z-0.5); model=0.5/(z-1.5) # model is not stable
  plant=1/(z-2); model=0.5/(z-0.5) # cancel the plant's pole at 2
  plant=e^(-1.7s)/(5s+1); T=1; tau=2 # keep-zeros
  plant=(z-1)/(z(z-0.5)) # zero at z = 1
  plant=(z-2)/((z-2)(z-0.5)) # common factor
  plant=1/(z-0.5); method=dahlin # needs tau
  """)
    void explainsWhatCannotBeMet(String givens, String words) {
        Solved.assertRefused("direct-design", givens, words);
    }

    /** In tenths; some are on or outside the circle, and they may repeat. */
    @Provide
    Arbitrary<List<Integer>> zeros() {
        return Arbitraries.of(-25, -10, -7, -3, 2, 16).list().ofMaxSize(2);
    }

    @Provide
    Arbitrary<List<Integer>> poles() {
        return Arbitraries.of(-12, 0, 4, 8, 10, 13).list().ofMinSize(2).ofMaxSize(3);
    }

    static String factors(List<Integer> tenths) {
        return tenths.stream().map(root -> "(z - (" + root + "/10))").collect(Collectors.joining("", "(1", ")"));
    }

    @Property(tries = 15, seed = "14")
    void theErrorIsZeroFromTheStatedSample(
            @ForAll("zeros") List<Integer> zeros, @ForAll("poles") List<Integer> poles, @ForAll boolean ramp) {
        Solved solved = design("plant=" + factors(zeros) + "/(z" + factors(poles) + "); T=1; terms=14; input="
                + (ramp ? "ramp" : "step"));
        int stated = solved.function("closed-loop").denominator().degree();
        double[] y = listed(solved, "samples");
        for (int k = stated; k < y.length; k++) {
            assertThat(y[k]).isCloseTo(ramp ? k : 1, within(1e-9));
        }
        assertThat(y[stated - 1]).isNotCloseTo(ramp ? stated - 1 : 1, within(1e-9));
    }

    @Property(tries = 15, seed = "15")
    void aRippleFreeControlSettles(@ForAll("zeros") List<Integer> zeros, @ForAll("poles") List<Integer> poles) {
        double[] u = listed(
                design("plant=" + factors(zeros) + "/(z" + factors(poles) + "); terms=14; method=ripple-free"),
                "control");
        assertThat(Arrays.stream(u, 9, u.length).distinct()).hasSize(1);
    }

    @Test
    void followsAPlantWithConstantsBetweenItsSamples() {
        assertFunction(design("plant=1/(s+pi); T=ln(2)/pi"), "controller", "2pi(z - 0.5)/(z - 1)");
    }

    @Test
    void writesTheDifferenceEquationWhenItIsAskedFor() {
        Solved.of("direct-design", "plant=0.5/(z-0.8); ask=equation")
                .shows("control-law", "u(k − 1) + 2 e(k) − 1.6 e(k − 1)");
    }
}
