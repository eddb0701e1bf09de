package org.ztutor.engine.internal.course.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.contract.AnswerChecks;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** The checks of this chapter's answers against the givens. */
class LoopChecksTest {
    private static Givens givens(String kind, String typed) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Solved.problem(kind, typed)
                .givens()
                .forEach((key, given) -> entries.put(key, new Entry(key, given, Entry.Origin.OWN, null)));
        return new Givens(Kinds.named(kind).signature(), entries);
    }

    private static void assertWithheld(String kind, String typed, UnaryOperator<Derivation> change, String what) {
        Contract<?> contract = Kinds.named(kind);
        Givens givens = givens(kind, typed);
        Derivation changed = change.apply(contract.solver().solve(givens));
        assertThatThrownBy(() -> AnswerChecks.run(contract, givens, changed))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining(what + " does not fit the givens");
    }

    private static Derivation solved(String kind, String typed) {
        return Kinds.named(kind).solver().solve(givens(kind, typed));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        frequency-response # G=1/(z-0.5) | T=1 | frequency=1 # G=1/(z(z-0.5)) | T=1 | frequency=1 # phase
        frequency-response # G=1/z | T=1 | frequency=1 # G=1/z | T=1 | frequency=1 | wave=cos # y
        steady-state-error # L=K/(z-1) | T=0.1 # L=K/(z-1) | T=1 # Kv
        steady-state-error # L=0.5(z-2)/((z-2)(z-1)) # L=0.5/(z-1) # step
        root-locus # L=K(z+0.8)/(z(z-1)) # L=2K(z+0.8)/(z(z-1)) # critical-gains
        root-locus # L=K/(z(z-1)) # L=-K/(z(z-1)) # break-points
        nyquist # L=0.5(z-2)/((z-2)(z-0.5)) # L=0.5/(z-0.5) # P
        nyquist # L=2/(z-1) # L=1.9/(z-1) # N
        margins # plant=1/(s(s+1)) | T=1 # plant=1/(s(s+1)) | T=0.5 # W
        """)
    void theSolutionOfAnotherProblemIsWithheld(String kind, String asked, String other, String answer) {
        assertWithheld(kind, asked, right -> solved(kind, other), "answer " + answer);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        frequency-response # G=1/(z-0.5) | T=1 | frequency=1 # G=1/(z-0.5) | T=1 | frequency=2 # frequency-curves
        steady-state-error # L=0.5/(z-1) # L=0.6/(z-1) # error-samples
        root-locus # L=K/(z(z-1)) # L=2K/(z(z-1)) # root-locus
        nyquist # L=0.5/(z-0.5) # L=0.6/(z-0.5) # nyquist-plot
        margins # L=0.5/(z-1) | T=1 # L=0.5/(z-1) | T=2 # bode-plot
        """)
    void theFigureOfAnotherProblemIsWithheld(String kind, String asked, String other, String caption) {
        assertWithheld(
                kind,
                asked,
                right -> new Derivation(solved(kind, other).steps(), right.answers()),
                "figure " + caption);
    }

    /** L(1) = -5/2 and L(-1) = -1/2, so the gain may fall by 8 dB or rise by 6. */
    @Test
    void aMarginAtAFartherCrossoverIsWithheld() {
        String loop = "L=1.25/(z-1.5) | T=1";
        Solved.of("margins", loop).expect("gain-margin", "2");
        List<Answer> farther = List.of(
                Answer.of("gain-margin", Exprs.BLANK, Scalar.of(2, 5).toExpr()),
                Answer.of("phase-crossover", Exprs.BLANK, Exprs.ZERO));
        assertWithheld("margins", loop, right -> new Derivation(List.of(), farther), "gain-margin");
    }

    @Test
    void aListWithAnItemTwiceIsWithheld() {
        List<Answer> twice = List.of(Answer.of(
                "critical-gains", Exprs.BLANK, Value.Unordered.of(List.of(Exprs.integer(2), Exprs.integer(2)))));
        assertWithheld("root-locus", "L=1/(z-1)", right -> new Derivation(List.of(), twice), "critical-gains");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        frequency-response # G=0.2/(z+0.9999999999) | T=1 | frequency=pi # magnitude # 2e9
        frequency-response # G=1/(z-0.5) | T=1 | frequency=0 # magnitude # 2
        steady-state-error # plant=1/(s(s+1)) | T=1e-6 # Kv # 1
        root-locus # plant=1/s^3 | T=0.001 # range # []
        root-locus # L=z/(z-1)^2 # critical-gains # [4]
        nyquist # L=1/z^6 # N # none
        margins # L=1e-13/(z^2+1) | T=1 # gain-crossover # 1.570796
        margins # L=z/(z-1)^2 | T=1 # gain-margin # 1
        margins # L=-(0.5z-1)/(z-0.5) | T=1 # phase-margin # 0
        margins # L=1/z^6 | T=1 # phase-crossover # 0.523599
        """)
    void anExtremeLoopIsNotWithheld(String kind, String typed, String answer, String expected) {
        Solved solved = Solved.of(kind, typed);
        if (expected.startsWith("[")) {
            assertThat(solved.text(answer)).isEqualTo(expected);
        } else {
            solved.expect(answer, expected);
        }
    }
}
