package org.ztutor.engine.internal.course.design.shaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

class LocusDesignTest {
    private static final String KIND = "locus-design";

    static void assertController(Solved solved, String top, String bottom) {
        RationalFunction controller = solved.function("controller").expanded();
        assertThat(falling(controller.top())).containsExactly(numbers(top), within(1e-6));
        assertThat(falling(controller.bottom())).containsExactly(numbers(bottom), within(1e-6));
    }

    private static double[] falling(Poly poly) {
        return IntStream.rangeClosed(0, poly.degree())
                .mapToDouble(i -> poly.coefficient(poly.degree() - i).toDouble())
                .toArray();
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        plant=1/(s(s+1)); T=0.1; overshoot=15; settling-time=2   | 12.8041749 -11.5856966 | 1 -0.6104114
        plant=1/s^2; T=0.2; pole=0.6+0.3j; zero=0.85             | 10.5042017 -8.9285714  | 1 -0.1579832
        form=pi; plant=1/(s+1); T=0.2; zeta=0.7; wn=2            | 2.0324297 -1.3654919   | 1 -1
        form=pd; plant=1/s^2; T=0.1; pole=0.8+0.2j               | 36.0975610 -29.8536585 | 1 0
        form=pid; plant=2/((s+1)(s+2)); T=0.1; zeta=0.6; wn=4    | 18.2149899 -28.5933166 10.9591303 | 1 -1 0
        plant=0.1/((z-1)(z-0.6)); pole=0.8+0.3j                  | 1.3                    | 1
        plant=0.1/((z-1)(z-0.6)); pole=0.8+0.3j; factor=4        | 1.3 -1.274             | 1 -0.995
        plant=-0.1/((z-1)(z-0.8)); controller=-1; pole=0.6+0.3j  | -2.5 2                 | 1 -0.2
        plant=0.05/((z-1)(z-0.8)); sensor=2; pole=0.6+0.3j       | 2.5 -2                 | 1 -0.2
        """)
    void theControllerIsAsWorkedByHand(String givens, String top, String bottom) {
        assertController(Solved.of(KIND, givens), top, bottom);
    }

    @Test
    void theAnglesAreDrawnAndAddedUpBeforeTheMagnitudeIsUsed() {
        Solved solved = Solved.of(KIND, "plant=1/(s(s+2)); T=0.2; zeta=0.5; wn=4")
                .shows("angles-at-the-target", "17.11° − 138.5° − 109.8° ≈ −231.3°")
                .shows("supply-the-angle", "109.8° − 51.26° ≈ 58.59°")
                .shows("root-from-its-angle", "0.5158 − 0.4281/tan(58.59°) ≈ 0.2543")
                .shows("magnitude-condition", "0.5017/(0.4552·0.08697) ≈ 12.67");
        assertThat(Solved.marks(solved.plots("angles-to-the-target").get(0), Plot.Angle.class).stream()
                        .mapToDouble(Plot.Angle::degrees)
                        .toArray())
                .containsExactly(new double[] {17.11, 138.5, 109.8}, within(0.06));
    }

    @Test
    void aSlowerPoleIsPointedOut() {
        assertThat(Solved.of(KIND, "plant=1/s^2; T=0.2; pole=0.6+0.3j; zero=0.85")
                        .mainLine())
                .contains("target-not-dominant");
        assertThat(Solved.of(KIND, "plant=1/s^2; T=0.2; pole=0.6+0.3j").mainLine())
                .doesNotContain("target-not-dominant");
    }

    @Test
    void anUnstableLoopAndAnUnstableControllerAreWarnedOf() {
        assertThat(Solved.of(KIND, "plant=1/s^2; T=0.2; pole=0.6+0.3j; zero=0.67")
                        .solution()
                        .warnings())
                .extracting(Step::rule)
                .containsExactly("warn-unstable-compensator", "warn-unstable-design");
    }

    @Test
    void aLagLooksPastAPoleThatAZeroAllButCancels() {
        Solved.of(KIND, "plant=0.1/((z-1)(z-0.8)); controller=2.5(z-0.801)/(z-0.2); factor=4")
                .shows("slowest-closed-loop-pole", "z₀ ≈ 0.5990 + j0.3006");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        plant=1/s^2; T=0.2; pole=0.6+0.3j; zero=0.3               | give a zero to the right of 0.6296
        plant=1/(s(s+1)(s+2)); T=0.1; zeta=0.7; wn=8              | 223.4° of lead, which is too much for one stage
        plant=1/(s(s+1)(s+2)); T=0.1; zeta=0.7; wn=3; form=pi     | use form: pid or form: lead
        plant=-1/(s(s+1)); T=0.2; zeta=0.5; wn=2                  | give controller: -1
        plant=1/s^2; T=0.2; pole=0.6+0.3j; zero=1                 | would cancel a pole that is not inside
        plant=1/(s(s+1)); T=0.2; zeta=1; wn=2                     | on the real axis
        plant=1/(z^2-z+0.5); pole=0.5+0.5j                        | is a pole or a zero of the loop
        plant=1/(s(s+2)); T=0.1; zeta=0.5; wn=5; factor=10        | 49.52° off the loop's locus
        plant=1/(s(s+2)); T=0.1; form=lag                         | a lag needs factor
        plant=3/(z-0.5); factor=2                                 | not stable as it stands
        """)
    void whatCannotBeMetSaysWhatToChange(String givens, String words) {
        Solved.assertRefused(KIND, givens, words);
    }

    @Provide
    Arbitrary<String> plants() {
        return Arbitraries.of(
                "0.1/((z-1)(z-0.8))",
                "0.2(z+0.7)/((z-0.9)(z-0.5))",
                "0.3/(z(z-0.7))",
                "0.1(z+1)/(z-1)^2",
                "0.1z/(z^2-1.6z+0.8)",
                "0.2/(z-1.1)",
                "(1.5-z)/(10(z-0.9)(z-0.4))");
    }

    @Provide
    Arbitrary<String> forms() {
        return Arbitraries.of("lead", "pi", "pd", "pid");
    }

    @Property(tries = 40, seed = "14")
    void theTargetIsAClosedLoopPole(
            @ForAll("plants") String plant,
            @ForAll("forms") String form,
            @ForAll @IntRange(min = 40, max = 85) int across,
            @ForAll @IntRange(min = 8, max = 35) int up) {
        Solved solved;
        try {
            solved = Solved.of(
                    KIND, "plant=" + plant + "; form=" + form + "; pole=" + across / 100.0 + "+" + up / 100.0 + "j");
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("the target needs");
            return;
        }
        Scalar target = Scalar.complex(Scalar.of(across, 100), Scalar.of(up, 100));
        Scalar loop = solved.function("controller")
                .at(target)
                .times(Evaluate.rational(Parser.expression(plant, Reading.VALUE), "z", Map.of())
                        .at(target));
        assertThat(Roots.size(loop.plus(Rational.ONE))).isLessThan(1e-12);
    }

    @Test
    void theWantedPairIsDividedOutAndTheSamplesAreShown() {
        Solved solved = Solved.of("locus-design", "plant=e^(-s)/(2s+1); T=0.5; form=pi; overshoot=10; settling-time=9")
                .shows("close-designed-loop", "(z² − 1.528z + 0.6412)(z² − 0.2504z − 0.2451)")
                .shows("check-specification", "y(k) ≈ 1.779 y(k − 1)");
        assertThat(solved.steps("numeric-roots")).isEmpty();
    }

    @Test
    void aPartWithAnotherLoopDrawsItsOwn() {
        Solution whole = Engine.solve(new Problem(
                "",
                null,
                Solved.problem("locus-design", "plant=1/(s(s+2)); T=0.2").givens(),
                null,
                null,
                List.of(),
                List.of(
                        Solved.problem("locus-design", "zeta=0.5; wn=4"),
                        Solved.problem("gain-for", "Kv=3"),
                        Solved.problem("gain-for", "Kv=2")),
                0));
        assertThat(Stream.concat(Stream.of(whole), whole.leaves().stream()))
                .extracting(one -> one.statement().blocks().stream()
                        .filter(Block.Picture.class::isInstance)
                        .count())
                .containsExactly(1L, 0L, 1L, 0L);
    }
}
