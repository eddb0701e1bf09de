package org.ztutor.engine.internal.course.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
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
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

class DifferenceEquationTest {
    private static final int SAMPLES = 10;

    @Test
    void initialValuesAppearInTheShiftsAndInTheNaturalPart() {
        Solved.of("difference-equation", "equation=y(k) - 0.7y(k-1) + 0.1y(k-2) = u(k) | initial=y(-1)=1, y(-2)=2")
                .shows("transform-shifts", "Z{y(k − 2)} = z⁻² Y(z) + y(−2) + y(−1)z⁻¹ = z⁻² Y(z) + 2 + z⁻¹")
                .shows("natural-and-forced", "y_nat(k) = 0.5(0.5)^k")
                .shows("natural-and-forced", "2.5 − 1.667(0.5)^k + 0.1667(0.2)^k");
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
            equation=y(k) = r(k+1) | output=y | input=step         # causal
            """)
    void whatIsNotPosedWellIsRefused(String givens, String words) {
        Solved.assertRefused("difference-equation", givens, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z-transform", "characteristic-roots", "recursion"})
    void anAdvancedStepActsFromTheFirstSample(String method) {
        String givens = "equation=y(k+1) - 0.5y(k) = u(k+1) | method=" + method;
        Solved atRest = Solved.of("difference-equation", givens).shows("pose-equation", "y(k) − 0.5 y(k − 1) = 1");
        Solved.assertClose(atRest.samples("y", 3), new double[] {1, 1.5, 1.75});
        assertThat(atRest.solution().warnings()).isEmpty();
        Solved.assertClose(
                Solved.of("difference-equation", givens + " | initial=y(-1)=2").samples("y", 3),
                new double[] {2, 2, 2});
    }

    @Test
    void forcingThatRestSilencesDrawsAWarning() {
        Solved solved = Solved.of("difference-equation", "equation=y(k) - 0.5y(k-1) = delta(k+1) + delta(k)");
        Solved.assertClose(solved.samples("y", 2), new double[] {1, 0.5});
        assertThat(solved.solution().warnings()).extracting(Step::rule).containsExactly("warn-forcing-at-rest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"z-transform", "recursion"})
    void valuesAwayFromTheOriginAreCarriedToIt(String method) {
        Solved later = Solved.of(
                        "difference-equation",
                        "equation=F(n+3) - 3F(n+1) + 2F(n) = 0 | initial=F(1)=0, F(2)=8, F(3)=-2 | method=" + method)
                .shows("carry-initial-values", "F(n) = (3/2) F(n + 1) − (1/2) F(n + 3)")
                .shows("carry-initial-values", "F(0) = (3/2)·0 − (1/2)(−2) = 1");
        Solved.assertClose(later.samples("y", 6), new double[] {1, 0, 8, -2, 24, -22});
        Solved earlier = Solved.of(
                        "difference-equation",
                        "equation=y(k) - 0.5y(k-1) = u(k+1) | initial=y(-3)=8 | method=" + method)
                .shows("carry-initial-values", "y(−1) = 0.5·4 + 1 = 3");
        Solved.assertClose(earlier.samples("y", 2), new double[] {2.5, 2.25});
    }

    @Test
    void aFormulaThatMissesTheFirstSamplesSaysFromWhereItHolds() {
        Solved solved = Solved.of(
                "difference-equation",
                "equation=y(k+1) - 0.5y(k) = u(k-2) | initial=y(0)=1 | method=characteristic-roots");
        assertThat(solved.steps("fit-initial-values").get(0).lines().get(0).note())
                .isEqualTo(Line.condition(Exprs.symbol("k")).then(Relation.GREATER_OR_EQUAL, Exprs.integer(2)));
    }

    /** A right-hand side as typed, and its value at any index. */
    record Forcing(String text, IntToDoubleFunction at) {}

    private static double step(int k) {
        return k >= 0 ? 1 : 0;
    }

    @Provide
    Arbitrary<Forcing> switched() {
        return Arbitraries.integers().between(-2, 5).flatMap(lead -> {
            String k = "k%+d".formatted(lead);
            return Arbitraries.of(
                    new Forcing("2u(" + k + ") + u(k)", n -> 2 * step(n + lead) + step(n)),
                    new Forcing("delta(" + k + ") + 0.5^k", n -> (n + lead == 0 ? 1 : 0) + step(n) * Math.pow(0.5, n)),
                    new Forcing("(k + 2^k) u(" + k + ")", n -> (n + Math.pow(2, n)) * step(n + lead)),
                    new Forcing(
                            "cos(pi k/2) (u(" + k + ") - u(k-3))",
                            n -> Math.cos(Math.PI * n / 2) * (step(n + lead) - step(n - 3))),
                    new Forcing("u(1 - (" + k + "))", n -> step(1 - n - lead)));
        });
    }

    /** A start past 3 stands for a system at rest. */
    @Property(tries = 90, seed = "12")
    void switchedForcingAndValuesAtAnyIndexAgreeWithPlainRecursion(
            @ForAll("weights") Poly weights,
            @ForAll("switched") Forcing forcing,
            @ForAll("methods") String method,
            @ForAll @IntRange(min = -2, max = 1) int oldest,
            @ForAll @IntRange(min = -6, max = 6) int start) {
        int order = weights.degree();
        boolean atRest = start > 3;
        int first = atRest ? -order : start;
        Map<Integer, Double> y = new HashMap<>();
        IntStream.range(0, order).forEach(i -> y.put(first + i, atRest ? 0.0 : i - 1));
        BiConsumer<Integer, Integer> solveFor = (n, term) -> {
            double rest = forcing.at().applyAsDouble(n - term - oldest);
            for (int i = 0; i <= order; i++) {
                rest -= i == term ? 0 : weights.coefficient(i).toDouble() * y.getOrDefault(n - term + i, Double.NaN);
            }
            y.put(n, rest / weights.coefficient(term).toDouble());
        };
        IntStream.range(first + order, SAMPLES).forEach(n -> solveFor.accept(n, order));
        IntStream.iterate(first - 1, n -> n >= 0, n -> n - 1).forEach(n -> solveFor.accept(n, 0));

        Solved solved = solve(
                weights,
                oldest,
                forcing.text(),
                (atRest ? "" : " | initial=" + initial(first, order)) + " | method=" + method);

        Solved.assertClose(
                solved.samples("y", SAMPLES),
                IntStream.range(0, SAMPLES)
                        .mapToDouble(n -> y.getOrDefault(n, Double.NaN))
                        .toArray());
    }

    private static Solved solve(Poly weights, int oldest, String right, String more) {
        String left = IntStream.rangeClosed(0, weights.degree())
                .mapToObj(i -> "(%s)y(k%+d)".formatted(weights.coefficient(i), oldest + i))
                .collect(Collectors.joining(" + "));
        return Solved.of("difference-equation", "equation=" + left + " = " + right + more);
    }

    /** The values -1, 0, 1 and so on. */
    private static String initial(int first, int order) {
        return IntStream.range(0, order)
                .mapToObj(i -> "y(%d)=%d".formatted(first + i, i - 1))
                .collect(Collectors.joining(", "));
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

        Solved solved = solve(weights, first, drive, " | initial=" + initial(first, order) + " | method=" + method);

        Solved.assertClose(solved.samples("y", SAMPLES), Arrays.copyOfRange(values, -first, SAMPLES - first));
    }
}
