package org.ztutor.engine.internal.course.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

class GainRangeTest {
    @Test
    void eachInequalityIsSolvedAndTheLimitHasItsFrequency() {
        Solved solved = Solved.of("gain-range", "L=K(0.3679z+0.2642)/((z-0.3679)(z-1))");
        solved.shows("gain-condition", "−1 < 0.2642K + 0.3679 < 1").shows("gain-condition", "K < 26.38");
        assertThat(solved.text("range")).isEqualTo("[[0, 6321/2642]]");
        Block.Table limits = (Block.Table)
                solved.steps("oscillation-at-the-limit").get(0).blocks().get(0);
        assertThat(Evaluate.exactly(limits.rows().get(1).get(2)).toDouble()).isCloseTo(1.3245, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            z^2 + Kz + 2          # []
            z^2 + z + K           # [[0, 1]]
            z - K^2 + 2           # [[-sqrt(3), -1], [1, sqrt(3)]]
            Kz + 1                # [[-inf, -1], [1, inf]]
            -z^2 - z - K          # [[0, 1]]
            """)
    void rangesMayBeEmptySplitOrUnbounded(String polynomial, String range) {
        for (String method : List.of("jury", "routh")) {
            assertThat(Solved.of("gain-range", "P=" + polynomial + " | method=" + method)
                            .text("range"))
                    .isEqualTo(range);
        }
    }

    @Provide
    Arbitrary<RationalFunction> loops() {
        return Polynomials.proper(4).filter(RationalFunction::isStrictlyProper);
    }

    @Property(tries = 40, seed = "11")
    void gainsJustInsideAreStableAndJustOutsideAreNot(@ForAll("loops") RationalFunction loop) {
        String given = "L=" + Polynomials.typed(loop, "z");
        Value.Range range = (Value.Range) Solved.of("gain-range", given).value("range");
        Value.Range byRouth =
                (Value.Range) Solved.of("gain-range", given + " | method=routh").value("range");
        double[] ends = ends(range);
        Solved.assertClose(ends(byRouth), ends);
        for (int i = 0; i < ends.length; i++) {
            double inwards = i % 2 == 0 ? 1e-7 : -1e-7;
            assertThat(isStable(loop, ends[i] + inwards)).isTrue();
            boolean touchesNext = ends[i % 2 == 0 ? Math.max(0, i - 1) : Math.min(ends.length - 1, i + 1)] == ends[i]
                    && i > 0
                    && i < ends.length - 1;
            assertThat(isStable(loop, ends[i] - inwards)).isEqualTo(touchesNext);
        }
    }

    private static double[] ends(Value.Range range) {
        return range.intervals().stream()
                .flatMap(span -> Stream.of(span.low(), span.high()))
                .mapToDouble(end -> Solved.number(new Value.Formula(end)))
                .toArray();
    }

    private static boolean isStable(RationalFunction loop, double gain) {
        return Poles.of(Factored.of(loop.bottom().plus(loop.top().times(Rational.of(BigDecimal.valueOf(gain))))))
                .areInside();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jury", "routh"})
    void twoLettersGiveTheStabilityTriangle(String method) {
        Solved solved = Solved.of("gain-range", "P=z^2 + a z + b | method=" + method);
        assertThat(solved.text("conditions")).contains("b < 1", "b > a - 1");
        assertThat(Solved.marks(solved.plots("stable-region").get(0), Plot.Region.class)
                        .get(0)
                        .outline())
                .extracting(corner -> Math.round(corner.x()) + " " + Math.round(corner.y()))
                .containsExactlyInAnyOrder("0 -1", "-2 1", "2 1");
    }

    @Test
    void twoLettersStopAtTheSecondOrder() {
        Solved.assertRefused("gain-range", "P=z^3 + a z + b", "the limit is order 2");
    }
}
