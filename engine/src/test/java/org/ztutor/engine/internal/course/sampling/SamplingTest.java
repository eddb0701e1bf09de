package org.ztutor.engine.internal.course.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.print.Printer;

class SamplingTest {
    @ParameterizedTest
    @CsvSource({
        "170, 30, |170 − 2·100|",
        "30, 30, f_a = f",
        "50, 50, f_a = f",
        "100, 0, |100 − 100|",
        "240, 40, |240 − 2·100|"
    })
    void aFrequencyFoldsIntoTheNyquistBand(String frequency, String alias, String line) {
        Solved.of("aliasing", "frequency=" + frequency + " | sampling-frequency=100")
                .shows("fold-frequency", line)
                .expect("alias", alias);
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 0.479426, -28.6479", "1, 2, 0.650110, -12.2958", "0, 0, 0.5, 0"})
    void aHoldHasItsMagnitudeAndPhase(String order, String frequency, String magnitude, String phase) {
        Solved solved = Solved.of("hold", "order=" + order + " | T=0.5 | frequency=" + frequency);
        solved.shows("hold-transfer", "(1 − e^(−sT))/s").expect("magnitude", magnitude);
        solved.expect("phase", phase);
    }

    @ParameterizedTest
    @CsvSource({
        "sign-magnitude, -6.5, -6.25, 110",
        "offset-binary, -6.5, -6.25, 001",
        "twos-complement, -6.5, -6.25, 101",
        "twos-complement, 40, 8.75, 011"
    })
    void aConverterGivesTheLevelAndItsCode(String coding, String input, String level, String code) {
        Solved solved = Solved.of("quantizer", "bits=3 | range=[-10, 10] | input=" + input + " | coding=" + coding);
        solved.shows("quantizer-step", "(10 − (−10))/2³ = 2.5 V").expect("level", level);
        assertThat(solved.text("code")).isEqualTo(code);
    }

    @Test
    void encodingShowsItsArithmetic() {
        Solved solved = Solved.of("quantizer", "bits=8 | range=[-12.8, 12.8] | input=-9.37 | coding=twos-complement");
        assertThat(solved.working("encode-level"))
                .isEqualTo("34 − 128 = −94\n256 − 94 = 162\n162 = 2⁷ + 2⁵ + 2¹\ncode: 10100010");
    }

    @Property(tries = 20, seed = "9")
    void mappingAPoleThereAndBackKeepsItsDamping(
            @ForAll @IntRange(min = 1, max = 9) int tenths, @ForAll @IntRange(min = 1, max = 12) int natural) {
        String pole = Solved.of("pole-mapping", "zeta=0." + tenths + " | wn=" + natural + " | T=0.2")
                .text("z");
        Solved back = Solved.of("pole-mapping", "z=" + pole + " | T=0.2");
        back.expect("zeta", "0." + tenths);
        back.expect("wn", String.valueOf(natural));
    }

    @ParameterizedTest
    @CsvSource({"0, 2pi", "0, 6pi", "1, 1 Hz"})
    void aHoldHasNoPhaseWhereItsResponseIsZero(String order, String frequency) {
        Solved solved = Solved.of("hold", "order=" + order + " | T=1 | frequency=" + frequency);
        solved.expect("magnitude", "0");
        solved.expect("phase", "none");
        assertThat(solved.mainLine()).contains("hold-no-phase").doesNotContain("hold-phase");
    }

    @ParameterizedTest
    @CsvSource({"0, 7, -20.5352", "1, 7, -319.201"})
    void pastTheSamplingFrequencyOnlyTheFirstOrderHoldGoesOnLagging(String order, String frequency, String phase) {
        Solved.of("hold", "order=" + order + " | T=1 | frequency=" + frequency).expect("phase", phase);
    }

    @ParameterizedTest
    @CsvSource({"60 Hz, 0.01, 1/0.01 = 100 Hz, 40", "60, 10 ms, 100 Hz, 40", "5 rad/s, 1, 6.283 rad/s, 1.283185"})
    void thePeriodMayStandForTheSamplingFrequency(String frequency, String period, String rate, String alias) {
        Solved.of("aliasing", "frequency=" + frequency + " | T=" + period)
                .shows("rate-from-period", rate)
                .expect("alias", alias);
    }

    @Test
    void aPeriodBesideASamplingFrequencyMustAgreeWithIt() {
        Solved.of("aliasing", "frequency=60 | sampling-frequency=100 | T=0.01").expect("alias", "40");
        Solved.assertRefused("aliasing", "frequency=60 | sampling-frequency=100 | T=0.1", "different sampling rates");
    }

    @Test
    void severalTonesFoldOneByOne() {
        Solved solved = Solved.of("aliasing", "frequency=20, 70 and 160 Hz | T=10 ms");
        assertThat(solved.text("alias")).isEqualTo("[20, 30, 40]");
        solved.expect("least-rate", "320");
        assertThat(Solved.marks(solved.plots("sampled-spectrum").get(1), Plot.Stems.class)
                        .get(1)
                        .points())
                .extracting(Point::x)
                .contains(-30.0, 30.0, 70.0, 130.0);
    }

    @Test
    void theLeastRateNeedsNoSampler() {
        Solved.of("aliasing", "frequency=[1, 2.5] kHz | ask=least-rate").expect("least-rate", "5000");
    }

    @Test
    void aHoldKeepsItsLetters() {
        Solved.of("hold", "order=0")
                .shows("hold-magnitude", "T|sin(ωT/2)/(ωT/2)|")
                .shows("hold-phase", "−ωT/2");
        Solved.of("hold", "frequency=omega_s/2").shows("hold-magnitude", "2T/π").expect("phase", "-90");
    }

    @ParameterizedTest
    @CsvSource({
        "s=sigma + j omega, radius-and-angle, r = e^(σT)",
        "sigma=-2 | T=0.2, radius-and-angle, 0.6703",
        "omega=3 | T=0.2, radius-and-angle, θ = 0.6 rad",
        "zeta=0.6, image-of-the-line, e^(−0.75θ)",
        "s=-2 | T=T, map-in-letters, e^(−2T)"
    })
    void linesOfTheSPlaneAreMappedInLetters(String givens, String rule, String line) {
        Solved.of("pole-mapping", givens).shows(rule, line);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "aliasing; frequency=170 | T=0.01; sampled-spectrum; frequency (Hz)",
                "aliasing; frequency=7 rad/s | sampling-frequency=10 rad/s; sampled-spectrum; frequency (rad/s)",
                "aliasing; frequency=7 | sampling-frequency=10; sampled-spectrum; frequency",
                "discretize; G=1/(s+1) | T=1 | method=tustin | frequency=2; warping-plot; ω_a (rad/s)",
                "reconstruct; samples=[0, 1] | T=0.5 | instant=0.2; reconstruction-plot; t (s)"
            })
    void anAxisOfFrequencyOrTimeHasItsUnit(String kind, String givens, String caption, String label) {
        assertThat(Printer.text(Notation.DECIMALS, key -> key)
                        .print(Solved.of(kind, givens).plots(caption).get(0).x().label()))
                .isEqualTo(label);
    }
}
