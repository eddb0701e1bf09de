package org.ztutor.engine.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

class GivenEquationTest {
    private static GivenEquation equation(String text) {
        Parser.Equation typed = Parser.equation(text, Reading.SIGNALS);
        return new GivenEquation(Typed.INSTANCE, new Value.Equation(typed.left(), typed.right()));
    }

    @ParameterizedTest
    @CsvSource({
        "y(k) - 0.5y(k-1) = r(k), z/(z-0.5)",
        "2y(k+2) + y(k) = r(k+1) - 3r(k-1), (z^2-3)/(z(2z^2+1))",
        "y(k) = 0.5(y(k-1) + r(k-1)) + 0.25y(k-1) + 0*y(k-5), 0.5/(z-0.75)"
    })
    void theTransferFunctionIsReadWhereverTheTermsStand(String text, String transfer) {
        Typed.assertSame(equation(text).transfer(), Typed.inZ(transfer));
    }

    @ParameterizedTest
    @CsvSource({
        "y(k) - 2y(k-1) = r(k), , , 0 1 4 11", "y(k) - 2y(k-1) = r(k), -1, 1, 2 5 12 27",
        "y(k+1) - 2y(k) = r(k), 2, 9, 2 4 9 20", "y(k+1) - y(k) = 3, , , 0 3 6 9",
        "y(k) - y(k-1) = 1, -3, 5, 6 7 8 9", "y(k) - y(k-1) = delta(k+1), -3, 5, 6 6 6 6"
    })
    void theOutputIsRunForwardsAndBackwardsFromWhereItIsKnown(
            String text, Integer index, Integer value, String output) {
        SortedMap<Integer, Scalar> initial = new TreeMap<>(index == null ? Map.of() : Map.of(index, Scalar.of(value)));
        assertThat(equation(text).solution(initial, Typed.signal("n")).samples(4))
                .isEqualTo(Stream.of(output.split(" "))
                        .map(sample -> Scalar.of(Long.parseLong(sample)))
                        .toList());
    }

    @Provide
    Arbitrary<Scalar> weights() {
        return Polynomials.tenths(-20, 20).filter(weight -> !weight.isZero());
    }

    @Property(tries = 25, seed = "13")
    void fromRestTheOutputIsTheTransferFunctionTimesTheInput(
            @ForAll("weights") Scalar a, @ForAll("weights") Scalar b, @ForAll @IntRange(max = 3) int delay) {
        GivenEquation given =
                equation("y(k) + (%s)*y(k-2) = (%s)*r(k-%s)".formatted(a.toDouble(), b.toDouble(), delay));
        Ratio expected = new Ratio(
                        Poly.monomial(b, 3),
                        Poly.of(Rational.ONE, Rational.ZERO, a).times(Poly.withRoot(Scalar.of(3))))
                .delayed(delay);
        Typed.assertSame(given.solution(new TreeMap<>(), Typed.signal("3^n")).transform(), expected.reduced());
    }
}
