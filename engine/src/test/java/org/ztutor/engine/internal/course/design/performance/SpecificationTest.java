package org.ztutor.engine.internal.course.design.performance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

class SpecificationTest {
    private static Scalar pole(Solved solved, String name) {
        return Evaluate.exactly(((Value.Formula) solved.value(name)).expr());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            overshoot=10; settling-time=2; T=0.1         | 0.5911550 | 3.383207 | 0.7884377 | 0.2206491
            Mp=<= 10 %; ts=1500 ms; band=5; Ts=0.1       | 0.5911550 | 3.383207 | 0.7884377 | 0.2206491
            zeta=0.6; tp=1.5; T=0.2                      | 0.6       | 2.617994 | 0.6672561 | 0.2970815
            pole=0.6672561-0.2970815j; T=0.2             | 0.6       | 2.617994 | 0.6672561 | 0.2970815
            damping=1; rise-time=0.9; T=0.5              | 1         | 2        | 0.3678794 | 0
            """)
    void findsTheWantedPole(String givens, String zeta, String natural, double re, double im) {
        Solved solved = Solved.of("specification", givens);
        solved.expect("zeta", zeta);
        solved.expect("wn", natural);
        assertThat(pole(solved, "z").toDouble()).isCloseTo(re, within(1e-6));
        assertThat(pole(solved, "z").im().toDouble()).isCloseTo(im, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            T=0.1                                        | the target needs pole
            overshoot=10; T=0.1                          | not the speed
            overshoot=10; zeta=0.5; wn=2; T=0.1          | keep one
            zeta=0.5; wn=2; peak-time=1; T=0.1           | keep one
            pole=0.5; wn=2; T=0.1                        | keep one
            zeta=0.5; wn=40; T=0.1                       | Nyquist
            overshoot=0; peak-time=1; T=0.1              | no peak
            overshoot=100; wn=1; T=0.1                   | below 100
            pole=-2+3j; T=0.1                            | not inside the unit circle
            zeta=0.5; settling-time=2; band=3; T=0.1     | 1, 2 or 5
            """)
    void refusesAnImpossibleTarget(String givens, String words) {
        Solved.assertRefused("specification", givens, words);
    }

    @Test
    void needsNoPeriodToSuggestOne() {
        Solved solved = Solved.of("specification", "zeta=0.5; wn=4");
        assertThat(solved.solution().answer("z")).isEmpty();
        assertThat(solved.printed("periods")).isEqualTo("0.05 < T < 0.15");
    }

    @Property(tries = 15, seed = "14")
    void thePoleDecaysToTheOvershootInHalfAPeriod(
            @ForAll @IntRange(min = 1, max = 80) int percent, @ForAll @IntRange(min = 2, max = 9) int samples) {
        Scalar z = pole(Solved.of("specification", "overshoot=" + percent + "; peak-time=" + samples + "; T=1"), "z");
        assertThat(z.pow(samples).toDouble()).isCloseTo(-percent / 100.0, within(1e-12));
    }

    @Test
    void theDampingAloneStillShowsWhereItComesFrom() {
        Solved.of("specification", "pole=0.6+0.3j; T=0.2; ask=zeta")
                .shows("target-from-pole", "−1.996 + j2.318")
                .shows("target-from-pole", "3.059 rad/s");
    }
}
