package org.ztutor.engine.internal.course.design.algebraic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

class PolynomialDesignTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
  plant=1/s^2; T=1; poles=[0.5+0.2j, 0.5-0.2j]; observer-poles=[0.1] # z + 0.37025 # 1.0595z - 0.7985 # 0.29z - 0.029
  plant=0.2/(z-0.8); poles=[0.5]; integral=true # z - 1 # 6.5z - 4 # 2.5z
  plant=0.2/(z-0.8); poles=[0.5] # 1 # 1.5 # 2.5
  plant=1/s^2; T=1; poles=deadbeat # z + 0.75 # 2.5z - 1.5 # z
  plant=0.02(z+1)/(z-1)^2; polynomial=z^2-1.2z+0.52 # z + 0.32 # 24z - 16 # 8z
  plant=(z+0.5)/(z-0.9); poles=[0.2] # 1 # 1 # 16/15
  """)
    void solvesForRSAndT(String givens, String r, String s, String t) {
        Solved solved = Solved.of("polynomial-design", givens);
        DirectDesignTest.assertFunction(solved, "R", r);
        DirectDesignTest.assertFunction(solved, "S", s);
        DirectDesignTest.assertFunction(solved, "feedforward", t);
    }

    @Test
    void keepsFractionsAndLettersExact() {
        assertThat(Solved.of("polynomial-design", "plant=3/(z-1); poles=[1/3]").text("S"))
                .isEqualTo("2/9");
        assertThat(Solved.of("polynomial-design", "plant=1/(z-1); poles=[p]").text("S"))
                .isEqualTo("1 - p");
    }

    @Test
    void showsAnEquationForEachPower() {
        Solved.of("polynomial-design", "plant=0.2/(z-0.8); poles=[0.5]; integral=true")
                .shows("coefficient-match", "0.2s₀ − 1.8 = −0.5")
                .shows("control-law", "2.5 r(k) − 6.5 y(k) + 4 y(k − 1)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
  plant=(z-2)/((z-2)(z-0.5)); poles=deadbeat # no controller makes the loop stable
  plant=(z-0.2)/((z-0.2)(z-0.5)); poles=deadbeat # cancel it in the plant
  plant=(z-1)/(z(z-0.5)); poles=deadbeat # zero at z = 1
  plant=1/(z(z-0.5)); poles=[0.1] # order 2, so 2 poles
  plant=1/(z-0.5); poles=[1] # no DC gain
  plant=(z-0.2)/(z-0.5); poles=[0.2] # not be causal
  """)
    void explainsWhatCannotBeMet(String givens, String words) {
        Solved.assertRefused("polynomial-design", givens, words);
    }

    @Provide
    Arbitrary<List<Integer>> poles() {
        return Arbitraries.of(-12, 0, 4, 8, 10, 13).list().ofMinSize(2).ofMaxSize(3);
    }

    @Property(tries = 15, seed = "14")
    void theLoopHasTheWantedPolynomial(@ForAll("poles") List<Integer> poles, @ForAll boolean integral) {
        Poly a = poles.stream()
                .map(tenths -> Poly.withRoot(Scalar.of(tenths, 10)))
                .reduce(Poly.ONE, Poly::times);
        int order = poles.size();
        Solved solved = Solved.of(
                "polynomial-design",
                "plant=(z+2)/" + DirectDesignTest.factors(poles) + "; polynomial=(z-0.5)^" + order + "; integral="
                        + integral);
        Poly found = a.times(solved.function("R").expanded().top())
                .plus(Poly.withRoot(Scalar.of(-2))
                        .times(solved.function("S").expanded().top()));
        assertThat(found).isEqualTo(Poly.withRoot(Rational.HALF).pow(order).shift(integral ? order : order - 1));
    }

    @Test
    void aPeriodCalledHLeavesTheFeedforwardItsLetter() {
        Solved solved = Solved.of("polynomial-design", "plant=1/s; h=0.5; poles=[0.5]");
        assertThat(solved.working("feedforward-polynomial"))
                .contains("T(z) = t₀")
                .doesNotContain("h(z)");
    }

    @Test
    void aDampingAndASpeedGiveThePairAndTheRestGoToZero() {
        Solved solved = Solved.of("polynomial-design", "plant=1/(z(z-1)^2); T=0.5; zeta=0.7; wn=1");
        Poly found = Poly.withRoot(Rational.ONE)
                .pow(2)
                .shift(1)
                .times(solved.function("R").expanded().top())
                .plus(solved.function("S").expanded().top());
        Solved.assertClose(
                found.coefficients().stream()
                        .mapToDouble(Scalar::toDouble)
                        .sorted()
                        .toArray(),
                new double[] {
                    -2 * StrictMath.exp(-0.35) * StrictMath.cos(0.5 * Math.sqrt(0.51)), 0, 0, 0, StrictMath.exp(-0.7), 1
                });
        Solved.assertRefused("polynomial-design", "plant=1/(z-1); T=0.5; zeta=0.7; wn=1", "order 1");
    }
}
