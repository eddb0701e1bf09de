package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.engine.Solved.assertClose;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.derivation.verification.Coverage;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Diagrams in names and in formulas. */
class BlockDiagramTest {
    private static Solved diagram(String givens) {
        return Solved.of("block-diagram", givens);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        [sampler, G(s)]                              # [H(s)]                  # G # G(z)/(1 + GH(z))
        [sampler, G(s)]                              # [sampler, H(s)]         # G # G(z)/(1 + G(z)*H(z))
        [sampler, G(s), sampler]                     # [H(s)]                  # G # G(z)/(1 + G(z)*H(z))
        [sampler, G1(s), sampler, G2(s)]             # [H(s)]                  # G # G1(z)*G2(z)/(1 + G1(z)*G2H(z))
        [sampler, D(z), hold, G(s)]                  # unity                   # G # D(z)*GhG(z)/(1 + D(z)*GhG(z))
        [G(z)]                                       # [H(z), -1]              # G # G(z)/(1 - G(z)*H(z))
        [sampler, G1(s), G2(s)]                      # none                    # G # G1G2(z)
        [G1(s), sampler, G2(s)]                      # none                    # Y # G2(z)*G1R(z)
        [G1(s), sampler, G2(s)]                      # [H(s)]                  # Y # G2(z)*G1R(z)/(1 + G1G2H(z))
        [G(s)]                                       # [sampler, H(s)]         # Y # GR(z)/(1 + GH(z))
        [G(s)]                                       # [H(s), sampler]         # Y # GR(z) - G(z)*GHR(z)/(1 + GH(z))
        [G1(s), sampler, G2(s), sampler, G3(s)]      # [H(s)]                  # Y # G2(z)*G3(z)*G1R(z)/(1 + G2(z)*G1G3H(z))
        """)
    void theClassicConfigurationsComeOutInNames(String forward, String feedback, String answer, String expected) {
        Solved solved = diagram("forward=" + forward + " | feedback=" + feedback);
        assertThat(solved.text(answer)).isEqualTo(expected);
        assertThat(solved.value("G").equals(Value.NONE)).isEqualTo(answer.equals("Y"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        forward=[sampler, 1/s, sampler, 1/(s+1)] | T=1                                          # z^2/(z^2 - 1.3678794411714z + 0.36787944117144)
        forward=[sampler, 1/s, 1/(s+1)] | T=1                                                   # 0.63212055882856z/(z^2 - 1.3678794411714z + 0.36787944117144)
        forward=[sampler, hold, 2/(s+1)] | feedback=[sampler, hold, 1/(s+3)] | T=0.5            # (0.78693868057473z - 0.17558975382363)/(z^2 - 0.82966081986106z + 0.33911825882031)
        forward=[sampler, z/(z-1), sampler, hold, 1/(s+1)] | feedback=[2/(s+2)] | T=0.5         # (0.39346934028737z^2 - 0.14474928102301z)/(z^3 - 1.8195919791379z^2 + 1.2914421985507z - 0.22313016014843)
        forward=[sampler, (1-e^(-sT))/s, 1/s] | feedback=[sampler, e^(-sT)] | T=0.5             # 0.5z/(z^2 - z + 0.5)
        forward=[2] | feedback=[3, hold, 1/s] | T=0.1                                           # 2(z - 1)/(z - 0.4)
        """)
    void formulasAreWorkedOut(String givens, String expected) {
        RationalFunction function = Evaluate.rational(Parser.expression(expected, Reading.of("z")), "z", Map.of());
        assertClose(
                diagram(givens).samples("G", 8),
                function.samples(8).stream().mapToDouble(Scalar::toDouble).toArray());
    }

    @Test
    void theEquationsAreWrittenStarredAndSolved() {
        diagram("forward=[G1(s), sampler, G2(s)] | feedback=[H(s)]")
                .shows("write-diagram-equations", "X(s) = G₁(s) R(s) − G₁(s) G₂(s) H(s) X")
                .shows("star-the-equations", "(G₁G₂H)")
                .shows("solve-starred-equations", "X(z) = G₁R(z) − G₁G₂H(z) X(z)");
    }

    @Test
    void withoutATransferFunctionAGivenInputStillHasItsOutput() {
        double pole = Math.exp(-1);
        double first = 1 - pole;
        assertClose(
                diagram("forward=[1/(s+1)] | feedback=[sampler, hold] | T=1 | input=step")
                        .samples("Y", 3),
                new double[] {0, first, pole * first + (1 - pole) * (1 - first)});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "forward=[G1(s), sampler, D(z), hold, G2(s)] | feedback=[H(s), sampler]",
                "forward=[sampler, 1/s, 1/(s+1)] | feedback=[sampler, hold, 2/(s+2)] | T=1 | input=step",
                "forward=[1/(s+1)] | feedback=[sampler, hold, 0.5] | T=1 | input=step"
            })
    void everyPrintedRelationIsVerified(String givens) {
        assertThat(Coverage.of(diagram(givens).solution()).passedOver()).isEmpty();
    }

    @Test
    void aMissingSamplerIsAddedAndSaid() {
        assertThat(diagram("forward=[hold, 1/s] | T=1").solution().warnings())
                .extracting(Step::rule)
                .containsExactly("warn-sampler-added");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        forward=[G(s)] | feedback=[H(s)]                        # no sampler
        forward=[sampler]                                       # no block
        forward=[smapler, G(s)]                                 # sampler
        forward=[sampler, G1]                                   # G1(s) or G1(z)
        forward=[sampler, G1(s)G2(s)]                           # an entry of its own
        forward=[sampler, G(s), sampler, G(z)]                  # a name of its own
        forward=[sampler, (s+1)/(s+2)] | T=1                    # put a hold before it
        forward=[sampler, z]                                    # not causal
        forward=[sampler, 1/(s+1)] | feedback=[-1] | T=1        # not well posed
        forward=[e^(-s), sampler, 1/s] | T=1                    # z^-1 after the sampler
        forward=[sampler, 1/s] | input=impulse                  # step, ramp
        """)
    void whatCannotBeSolvedIsRefused(String givens, String words) {
        Solved.assertRefused("block-diagram", givens, words);
    }

    @Property(tries = 8, seed = "15")
    void theStandardLoopAgreesWithItsOwnKind(
            @ForAll @IntRange(min = 1, max = 4) int plant, @ForAll @IntRange(min = 1, max = 6) int sensor) {
        String g = "2/(s+" + plant + ")";
        String h = sensor + "/(s+" + sensor + ")";
        assertClose(
                diagram("forward=[sampler, z/(z-1), hold, " + g + "] | feedback=[" + h + "] | T=0.25")
                        .samples("G", 8),
                Solved.of("sampled-loop", "controller=z/(z-1) | plant=" + g + " | sensor=" + h + " | T=0.25")
                        .samples("G", 8));
    }
}
