package org.ztutor.engine.internal.course.equations;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class DifferenceEquationTest {
    private static final int SAMPLES = 10;

    @Test
    void initialValuesAppearInTheShiftsAndInTheNaturalPart() {
        Solved.of("difference-equation", "equation=y(k) - 0.7y(k-1) + 0.1y(k-2) = u(k) | initial=y(-1)=1, y(-2)=2")
                .shows("transform-shifts", "Z{y(k − 2)} = z⁻² Y(z) + y(−2) + y(−1)z⁻¹ = z⁻² Y(z) + 2 + z⁻¹")
                .shows("natural-and-forced", "y_nat(k) = 0.5(0.5)^k")
                .shows("natural-and-forced", "2.5 − (5/3)(0.5)^k + (1/6)(0.2)^k");
    }

    @Test
    void resonanceRaisesTheTrialByAFactorK() {
        Solved solved = Solved.of(
                "difference-equation",
                "equation=y(k+2) - 3y(k+1) + 2y(k) = 2^k | initial=y(0)=0, y(1)=1 | method=characteristic-roots");
        solved.shows("homogeneous-solution", "c₁·2^k + c₂").shows("particular-solution", "y_p(k) = d₁k·2^k");
        Solved.assertClose(solved.samples("y", 4), new double[] {0, 1, 4, 12});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            equation=y(k+2) - y(k) = 1 | initial=y(0)=1 # y(0), y(1)
            equation=y(k) = y(k-1) y(k-2)               # linear
            equation=y(k) = k y(k-1) + 1                # constant coefficients
            equation=y(k) = r(k+1) | input=step         # causal
            """)
    void whatIsNotPosedWellIsRefused(String givens, String words) {
        Solved.assertRefused("difference-equation", givens, words);
    }

    @Provide
    Arbitrary<Poly> weights() {
        return Polynomials.denominators(3).filter(poly -> poly.lowestPower() == 0);
    }

    @Provide
    Arbitrary<String> drives() {
        return Arbitraries.of(
                "0", "1", "k", "0.5^k", "(-1)^k", "delta(k)", "u(k-2)", "cos(pi k/2)", "2 + k 0.5^k", "sin(pi k/3)");
    }

    @Provide
    Arbitrary<String> methods() {
        return Arbitraries.of("z-transform", "characteristic-roots", "recursion");
    }

    @Property(tries = 80, seed = "6")
    void everyMethodAgreesWithRunningTheEquation(
            @ForAll("weights") Poly weights,
            @ForAll("drives") String drive,
            @ForAll("methods") String method,
            @ForAll boolean past) {
        int order = weights.degree();
        int first = past ? -order : 0;
        double[] forcing = Solved.samples(Parser.expression(drive, Reading.of("k")), SAMPLES + order);
        double[] values = new double[SAMPLES + order];
        for (int n = 0; n < values.length; n++) {
            values[n] = n < order ? n - 1 : forcing[n - order];
            for (int i = 0; n >= order && i < order; i++) {
                values[n] -= weights.coefficient(i).toDouble() * values[n - order + i];
            }
            values[n] /= n < order ? 1 : weights.lead().toDouble();
        }
        String left = IntStream.rangeClosed(0, order)
                .mapToObj(i -> "(%s)y(k%+d)".formatted(weights.coefficient(i), first + i))
                .collect(Collectors.joining(" + "));
        String initial = IntStream.range(0, order)
                .mapToObj(i -> "y(%d)=%d".formatted(first + i, i - 1))
                .collect(Collectors.joining(", "));
        Solved solved = Solved.of(
                "difference-equation",
                "equation=" + left + " = " + drive + " | initial=" + initial + " | method=" + method);
        Solved.assertClose(solved.samples("y", SAMPLES), Arrays.copyOfRange(values, -first, SAMPLES - first));
    }
}
