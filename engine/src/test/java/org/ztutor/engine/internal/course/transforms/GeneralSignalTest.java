package org.ztutor.engine.internal.course.transforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

class GeneralSignalTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
 x(n+2)                      | Y(z) = z² X(z) − z² x(0) − z x(1)
 w(k) = 2y[k-3] u[k-3]       | W(z) = 2z⁻³ Y(z)
 a^n x(n)                    | Y(z) = X(z/a)
 n x(n)                      | Y(z) = −z X'(z)
 Δx(n)                       | Y(z) = (1 − z⁻¹) X(z)
 Δu(k)                       | Y(z) = (1 − z⁻¹) U(z)
 x(t - NT)                   | Y(z) = z^(−N) X(z)
 x(n+m)                      | Y(z) = z^m (X(z) − Σ(l=0 to m − 1) x(l)z^(−l))
 t f(t)                      | Y(z) = −Tz F'(z)
 sum_{i=0}^{n-1} x(i)        | Y(z) = (1/(z − 1)) X(z)
 sum(x(m) h(n-m), m, 0, n)   | Y(z) = X(z) H(z)
 """)
    void itIsTransformedInTermsOfItsSignals(String signal, String transform) {
        assertThat(Solved.of("z-transform", "x=" + signal).printed("X")).isEqualTo(transform);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
 x(n) h(n)          | convolution
 x(2n)              | whole number of samples
 x(n + 2N)          | whole number of samples
 n x(n + N)         | stands alone
 x(-n)              | whole number of samples
 x(n) u(n-2)        | cuts samples out
 x(n) = x(n-1) + 1  | difference-equation
 sum(x(m), m=1..n)  | from 0 to the index
 a(n+1)             | a*(n + 1)
 """)
    void whatHasNoSuchTransformIsRefused(String signal, String advice) {
        Solved.assertRefused("z-transform", "x=" + signal, advice);
    }

    @Test
    void anAdvanceIsDerivedFromTheDefinition() {
        Solved.of("z-transform", "x=x(n+2)").shows("general-shift", "z² Σ(m=2 to ∞) x(m)z^(−m)");
    }

    @Property(tries = 15, seed = "6")
    void aParticularSequenceFitsTheFormula(
            @ForAll @IntRange(min = -4, max = 4) int shift, @ForAll @IntRange(min = 0, max = 2) int power) {
        Expr formula = ((Value.Formula) Solved.of("z-transform", "x=n^" + power + " 3^n x(n + " + shift + ")")
                        .value("X"))
                .expr();
        double[] samples =
                Evaluate.rational(StandIns.simple(List.of("x")).put(formula), "z", Map.of()).samples(8).stream()
                        .mapToDouble(Scalar::toDouble)
                        .toArray();
        Solved.assertClose(
                samples,
                IntStream.range(0, 8)
                        .mapToDouble(
                                n -> n + shift < 0 ? 0 : Math.pow(n, power) * Math.pow(3, n) * Math.pow(0.5, n + shift))
                        .toArray());
    }

    @Test
    void theStepMayBeCalledS() {
        assertThat(Solved.of("z-transform", "x=k s(k)").printed("X")).isEqualTo("X(z) = z/(z − 1)²");
        assertThat(Solved.of("z-transform", "x=k u_s(k)").printed("X")).isEqualTo("X(z) = z/(z − 1)²");
    }
}
