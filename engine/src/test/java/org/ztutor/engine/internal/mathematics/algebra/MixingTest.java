package org.ztutor.engine.internal.mathematics.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class MixingTest {
    private static Scalar read(String text) {
        return Evaluate.exactly(Parser.expression(text, Reading.VALUE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "e^(-1)",
                "pi",
                "cos(1)",
                "sqrt(2)",
                "(1 - e^(-1))/(1 - 2e^(-1))",
                "a e^(-1) + sqrt(3)",
                "e^(-1 - a)",
                "pi/(a + cos(1))"
            })
    void aConstantCancelsAgainstItsOwnDecimals(String text) {
        Scalar exact = read(text);
        assertThat(exact.minus(exact.approximate()).isZero()).isTrue();
        assertThat(exact.over(exact.approximate())).isInstanceOf(Numeric.class).matches(Scalar::isOne);
    }

    @Test
    void decimalsSpreadThroughPolynomialsFunctionsAndMatrices() {
        Scalar exact = read("e^(-1)");
        Scalar rounded = read("pi").approximate();
        assertThat(Poly.of(exact, rounded).lead()).isInstanceOf(Approx.class);
        assertThat(Factored.of(Poly.withRoot(rounded)).times(exact).gain()).isInstanceOf(Approx.class);
        assertThat(RationalFunction.of(Poly.withRoot(exact), Poly.withRoot(rounded))
                        .top()
                        .coefficient(0))
                .isInstanceOf(Approx.class);
        assertThat(RationalFunction.of(Poly.withRoot(rounded), Poly.withRoot(exact))
                        .bottom()
                        .coefficient(0))
                .isInstanceOf(Approx.class);
        assertThat(Matrix.columnOf(List.of(exact, rounded)).get(0, 0)).isInstanceOf(Approx.class);
        assertThat(Poly.of(exact, Rational.HALF).isExact()).isTrue();
    }

    @Test
    void aCommonFactorIsFoundBesideLetters() {
        Poly exact = Poly.withRoot(read("a e^(-1)")).times(Poly.withRoot(read("pi")));
        Poly rounded = Poly.withRoot(read("a e^(-1)").approximate()).times(Poly.withRoot(read("b")));
        assertThat(exact.gcd(rounded).sameAs(Poly.withRoot(read("a e^(-1)")))).isTrue();
    }

    @Test
    void rootsAreDecimalsWhereTheyWouldBeRadicalsOfConstants() {
        Solved.of("stability", "P=(z + 1)(z - e^(-1)) + 1").shows("quadratic-formula", "−0.3161 ± j0.7295");
        assertThat(Factoring.roots(Poly.of(Rational.ONE, read("-2cos(1)"), Rational.ONE))
                        .get(0)
                        .value())
                .isEqualTo(read("cos(1) + j sin(1)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1/(s(s+1)) | (1 - e^(-1))/(1 - 2e^(-1))", "1/(s+1) | (1 + e^(-1))/(1 - e^(-1))"})
    void anExactCriticalGainPutsPolesOnTheCircle(String plant, String gain) {
        Solved.of("sampled-loop", "plant=" + plant + " | controller=" + gain + " | T=1")
                .expect("verdict", "marginal");
    }

    @Provide
    Arbitrary<String> rates() {
        return Arbitraries.of("1", "2", "0.3", "5", "pi", "sqrt(2)");
    }

    @Provide
    Arbitrary<String> periods() {
        return Arbitraries.of("1", "0.5", "0.1", "0.002", "pi/4");
    }

    @Property(tries = 20, seed = "6")
    void aDeadbeatControllerClosesToOneDelay(
            @ForAll("rates") String rate, @ForAll("periods") String period, @ForAll boolean integrates) {
        String plant = integrates ? "#a/(s(s + #a))" : "#a/(s + #a)";
        String controller =
                integrates ? "#a*(z - #p)/((#a*#T - 1 + #p)*z + 1 - #p - #a*#T*#p)" : "(z - #p)/((1 - #p)*(z - 1))";
        Solved loop = loop(plant, controller, rate, period);
        assertThat(loop.text("G")).isEqualTo("1/z");
        assertThat(loop.text("poles")).isEqualTo("[0]");
        loop.expect("verdict", "stable");
        Solved.assertClose(loop.samples("y", 4), new double[] {0, 1, 1, 1});
    }

    @Property(tries = 10, seed = "7")
    void aDahlinControllerClosesToTheChosenLag(
            @ForAll("rates") String rate,
            @ForAll("periods") String period,
            @ForAll @IntRange(min = 1, max = 3) int delay) {
        Solved loop = loop(
                "#a*e^(-" + delay + "*#T*s)/(s + #a)",
                "(1 - e^(-0.5))*(1 - #p*z^-1)/((1 - #p)*(1 - e^(-0.5)*z^-1 - (1 - e^(-0.5))*z^-" + (delay + 1) + "))",
                rate,
                period);
        double[] poles = new double[delay + 1];
        poles[delay] = Math.exp(-0.5);
        assertThat(loop.sorted("poles")).containsExactly(poles, within(1e-15));
        Solved.assertClose(
                loop.samples("y", 8),
                IntStream.range(0, 8)
                        .mapToDouble(k -> 1 - Math.exp(-0.5 * Math.max(0, k - delay)))
                        .toArray());
    }

    private static Solved loop(String plant, String controller, String rate, String period) {
        return Solved.of(
                "sampled-loop",
                ("plant=" + plant + " | controller=" + controller + " | T=#T | input=step")
                        .replace("#p", "e^(-#a*#T)")
                        .replace("#a", "(" + rate + ")")
                        .replace("#T", "(" + period + ")"));
    }
}
