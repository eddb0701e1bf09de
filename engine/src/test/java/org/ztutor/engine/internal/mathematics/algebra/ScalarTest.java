package org.ztutor.engine.internal.mathematics.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class ScalarTest {
    private static Scalar read(String text) {
        return Evaluate.exactly(Parser.expression(text, Reading.VALUE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            0.1 + 0.2                 | 3/10
            sqrt(8)                   | 2 sqrt(2)
            1/(1 + sqrt(2))           | sqrt(2) - 1
            (1 + j)^2                 | 2j
            cos(pi/3)                 | 1/2
            e^(-aT) e^(-aT)           | e^(-2aT)
            cos(wT)^2 + sin(wT)^2     | 1
            2 cos(wT)^2 - 1           | cos(2wT)
            2 cos(0.5)^2 - 1          | cos(1)
            2 sin(0.5) cos(0.5) e^(-1) | sin(1) e^(-1)
            (a^2 - 1)/(a - 1)         | a + 1
            """)
    void equalValuesAreRecognisedExactly(String left, String right) {
        assertThat(read(left).sameAs(read(right))).isTrue();
        assertThat(read(left).isExact()).isTrue();
        assertThat(read(left).sameAs(read(right).plus(Scalar.of(1, 1_000_000_000_000L))))
                .isFalse();
    }

    @Test
    void aDecimalValueKnowsThatItIsApproximate() {
        Scalar value = read("e^(-1)").approximate();
        assertThat(value.isExact()).isFalse();
        assertThat(value.plus(Rational.ONE).isExact()).isFalse();
        assertThat(value.toDouble()).isCloseTo(Math.exp(-1), within(1e-15));
    }

    @Provide
    Arbitrary<Poly> polynomials() {
        return Polynomials.denominators(8);
    }

    @Property(tries = 100, seed = "1")
    void theRootsGiveThePolynomialBack(@ForAll("polynomials") Poly poly) {
        Poly product = Poly.of(poly.lead());
        for (Root root : Factoring.roots(poly)) {
            product = product.times(Poly.withRoot(root.value()).pow(root.multiplicity()));
        }
        assertThat(product.sameAs(poly)).isTrue();
    }
}
