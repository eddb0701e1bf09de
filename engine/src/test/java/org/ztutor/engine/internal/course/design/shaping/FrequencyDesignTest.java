package org.ztutor.engine.internal.course.design.shaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.step.Fact;

class FrequencyDesignTest {
    private static final String KIND = "frequency-design";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        plant=1/(s(s+2)); T=0.1; Kv=5; phase-margin=50; allowance=12           | 10 | 29.3453571 -23.5652961 | 1 -0.4219939 | 49.010214
        plant=1/(s(s+1)); T=0.2; Kv=2; phase-margin=50; crossover=1.7          | 2  | 4.8837197 -3.9536814   | 1 -0.5349809 | 50
        form=lag; plant=1/(s(s+1)); T=0.1; Kv=4; phase-margin=45; allowance=6  | 4  | 0.9396129 -0.9325933   | 1 -0.9982451 | 46.544302
        plant=1/(s(s+1)); T=0.2; ramp-error=0.5; phase-margin=50°; crossover=1.7 | 2 | 4.8837197 -3.9536814  | 1 -0.5349809 | 50
        plant=0.1/(z-0.5); phase-margin=45                                     | 1  | 1                      | 1            | inf
        """)
    void theControllerIsAsWorkedByHand(String givens, String gain, String top, String bottom, String margin) {
        Solved solved = Solved.of(KIND, givens);
        solved.expect("K", gain);
        LocusDesignTest.assertController(solved, top, bottom);
        solved.expect("phase-margin", margin);
    }

    @Test
    void aGivenAllowanceIsKeptAndItsShortfallIsSaid() {
        Solved solved = Solved.of(KIND, "plant=1/(s(s+1)); T=0.2; Kv=2; phase-margin=50; allowance=10");
        solved.shows("margin-at-the-gain", "≈ 31.5")
                .shows("lead-to-add", "≈ 0.354")
                .shows("centre-the-lead", "≈ 1.713")
                .expect("gain-margin", "5.249254");
        assertThat(solved.steps("phase-margin-achieved").get(0).facts()).containsEntry("short", new Fact.Flag(true));
        assertThat(Solved.marks(solved.plots("bode-after").get(0), Plot.Curve.class))
                .extracting(Plot.Curve::stroke)
                .contains(Plot.Stroke.DASHED, Plot.Stroke.SOLID);
    }

    @Test
    void withoutOneTheAllowanceIsRaisedNoFurtherThanItMustBe() {
        Solved solved = Solved.of(KIND, "plant=1/(s(s+1)); T=0.2; Kv=2; phase-margin=50")
                .shows("lead-to-add", "50° + 15°");
        assertThat(solved.mainLine()).contains("raise-the-allowance");
        assertThat(solved.number("phase-margin")).isBetween(50.0, 55.0);
    }

    @Test
    void aCrossoverDecidesBetweenLeadAndLag() {
        assertThat(Solved.of(KIND, "plant=1/(s(s+1)); T=0.1; Kv=5; phase-margin=45; crossover=0.7")
                        .solution()
                        .statement()
                        .facts())
                .containsEntry("form", new Fact.Keyword("lag"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        plant=1/s^3; T=0.1; phase-margin=60; allowance=5                       | of lead is needed, and one stage gives less than 90°
        plant=1/(s(s+1)(s+2)); T=0.2; phase-margin=50; Kv=2                    | about 25.88° at most
        plant=1/s^2; T=0.1; phase-margin=45; form=lag                          | use form: lead
        plant=1/(s+1); T=0.2; phase-margin=60; step-error=2%                   | stays above 1
        plant=1/(s+1); T=0.1; phase-margin=45; Kv=3                            | of type 0
        plant=1/(s(s+1)); T=0.1; phase-margin=45; Kv=5; crossover=1.5          | choose a higher crossover
        plant=1/(s(s+1)); T=0.1; phase-margin=45; Kv=5; crossover=0.7; form=lead | use form: lag
        """)
    void whatCannotBeMetSaysWhatToChange(String givens, String words) {
        Solved.assertRefused(KIND, givens, words);
    }

    @Property(tries = 12, seed = "14")
    void theMarginAchievedIsTheMarginMeasured(
            @ForAll boolean lead,
            @ForAll @IntRange(min = 5, max = 8) int pole,
            @ForAll @IntRange(min = 35, max = 50) int wanted,
            @ForAll @IntRange(min = 3, max = 5) int constant) {
        String plant = "0.1(z+0.8)/((z-1)(z-0." + pole + "))";
        Solved design = Solved.of(
                KIND,
                "plant=" + plant + "; T=0.1; Kv=" + constant + "; phase-margin=" + wanted + "; form="
                        + (lead ? "lead" : "lag"));
        String loop = "plant=" + plant + "; T=0.1; controller=" + design.text("controller");
        Solved measured = Solved.of("margins", loop);
        assertThat(design.number("phase-margin"))
                .isGreaterThanOrEqualTo(wanted)
                .isCloseTo(measured.number("phase-margin"), within(1e-6));
        assertThat(design.number("gain-margin")).isCloseTo(measured.number("gain-margin"), within(1e-6));
        Solved.of("steady-state-error", loop).expect("Kv", String.valueOf(constant));
    }

    @Test
    void anyErrorConstantFixesTheGain() {
        Solved.of(KIND, "plant=2/((s+1)(s+4)); T=0.05; Kp=9; phase-margin=50").expect("K", "18");
        Solved.of(KIND, "plant=2/s^2; T=0.05; Ka=4; phase-margin=45").expect("K", "2");
        Solved.assertRefused(KIND, "plant=2/s^2; T=0.05; Kv=4; phase-margin=45", "give Ka instead");
    }

    @ParameterizedTest
    @CsvSource({"10 dB, true", "6, false"})
    void aWantedGainMarginIsHeldAgainstTheDesign(String margin, boolean met) {
        Solved solved = Solved.of(KIND, "plant=1/(s(s+1)); T=0.2; Kv=2; phase-margin=50; gain-margin=" + margin);
        assertThat(solved.steps("check-specification").get(0).facts()).containsEntry("met", new Fact.Flag(met));
    }
}
