package org.ztutor.engine.internal.checking;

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
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

class ContinuousTest {
    @ParameterizedTest
    @CsvSource({
        "3, 3",
        "1/s, T/(z-1)",
        "1/s^2, T^2*(z+1)/(2(z-1)^2)",
        "1/s^3, T^3*(z^2+4z+1)/(6(z-1)^3)",
        "4/(2s+4), (1-e^(-1))/(z-e^(-1))",
        "1/(s-2), (e-1)/(2(z-e))",
        "100/(s+100), (1-e^(-50))/(z-e^(-50))",
        "s/(s+2), (z-1)/(z-e^(-1))",
        "4/(s^2+4), (1-cos(1))(z+1)/(z^2-2z*cos(1)+1)",
        "4/(s(s+2)), (e^(-1)*z+1-2e^(-1))/((z-1)(z-e^(-1)))",
        "e^(-s)/s, T/(z^2*(z-1))",
        "e^(-0.1s)/s, (0.4z+0.1)/(z(z-1))",
        "-1/(s*e^(0.6s)), -(0.4z+0.1)/(z^2*(z-1))",
        "2e^(-0.25s)/(s+2), ((1-e^(-0.5))z+e^(-0.5)-e^(-1))/(z(z-e^(-1)))"
    })
    void theHoldEquivalentsOfTheTableAreFound(String plant, String held) {
        Typed.assertSame(Continuous.of(Typed.INSTANCE, Typed.expr(plant)).behindHold(Rational.HALF), Typed.inZ(held));
    }

    @Test
    void theExponentialOfARotationHoldsItsCosineAndSine() {
        Matrix turned =
                Continuous.exponential(Matrix.of(2, 2, (row, column) -> Scalar.of(column - row)), Scalar.of(40));
        Solved.assertClose(
                turned.rows().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Scalar::toDouble)
                        .toArray(),
                new double[] {Math.cos(40), Math.sin(40), -Math.sin(40), Math.cos(40)});
    }

    @Provide
    Arbitrary<List<Scalar>> poles() {
        return Polynomials.tenths(-40, 10).list().ofMinSize(1).ofMaxSize(4);
    }

    @Property(tries = 25, seed = "11")
    void eachPoleIsMappedToItsExponential(@ForAll("poles") List<Scalar> poles) {
        Poly inS = poles.stream().map(Poly::withRoot).reduce(Poly.of(Scalar.of(3)), Poly::times);
        List<Scalar> images = poles.stream()
                .<Scalar>map(pole -> Functions.exp(pole.times(Rational.HALF)).approximate())
                .toList();
        assertThat(Roots.are(images, Continuous.mapped(inS, Rational.HALF))).isTrue();
    }
}
