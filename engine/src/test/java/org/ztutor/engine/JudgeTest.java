package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Answers;

/** Answers worked out here in doubles, in other forms than the solvers use, and rounded as a student would. */
class JudgeTest {
    private static String rounded(double value) {
        return "(" + BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString() + ")";
    }

    private static Judgement judged(Solution solution, String name, String typed) {
        return Judge.answers(solution, Map.of(name, Given.of(typed))).get(0);
    }

    private static String delayed(double first, double p, double second, double q) {
        return "(" + rounded(first) + rounded(p) + "^(k-1) + " + rounded(second) + rounded(q) + "^(k-1))";
    }

    @Property(tries = 20, seed = "7")
    void aDelayedFormWithRoundedPolesIsCorrectAndItsSlipsAreNamed(
            @ForAll @IntRange(min = 2, max = 9) int sevenths,
            @ForAll @IntRange(min = -9, max = -2) int ninths,
            @ForAll @IntRange(min = 2, max = 9) int zero) {
        Assume.that(sevenths != 7 && ninths != -9);
        double p = sevenths / 7.0;
        double q = ninths / 9.0;
        double first = (p - zero) / (p - q);
        double second = (q - zero) / (q - p);
        Solution solution = Engine.solve(Problem.of("inverse-z")
                .with("X", "(z - " + zero + ")/((z - " + sevenths + "/7)(z + " + -ninths + "/9))"));

        assertThat(judged(solution, "x", delayed(first, p, second, q) + "u(k-1)")
                        .verdict())
                .isEqualTo(Judgement.Verdict.CORRECT);
        assertThat(judged(solution, "x", delayed(1.02 * first, p, second, q) + "u(k-1)")
                        .verdict())
                .isEqualTo(Judgement.Verdict.INCORRECT);
        assertThat(judged(solution, "x", delayed(first, p, second, 1.02 * q) + "u(k-1)")
                        .verdict())
                .isEqualTo(Judgement.Verdict.INCORRECT);
        assertThat(judged(solution, "x", delayed(first, p, second, q)).mistake())
                .contains("delay-without-step");
        assertThat(judged(solution, "x", delayed(first, p, -second, q) + "u(k-1)")
                        .mistake())
                .contains("residue-sign");
        assertThat(judged(solution, "x", delayed(first * p, p, second * q, q)).mistake())
                .contains("one-sample-early");
    }

    @Property(tries = 12, seed = "7")
    void aHoldEquivalentWithRoundedCoefficientsIsCorrect(
            @ForAll @IntRange(min = 1, max = 9) int a, @ForAll @IntRange(min = 1, max = 40) int hundredths) {
        double period = hundredths / 100.0;
        double pole = Math.exp(-a * period);
        double lead = (a * period - 1 + pole) / (a * a);
        double last = (1 - pole - a * period * pole) / (a * a);
        String below = "/(z^2 - " + rounded(1 + pole) + "z + " + rounded(pole) + ")";
        Solution solution = Engine.solve(
                Problem.of("discretize").with("G", "1/(s(s + " + a + "))").with("T", String.valueOf(period)));

        assertThat(judged(solution, "G", "(" + rounded(lead) + "z + " + rounded(last) + ")" + below)
                        .verdict())
                .isEqualTo(Judgement.Verdict.CORRECT);
        assertThat(judged(solution, "G", "(" + rounded(lead) + "z + " + rounded(1.02 * last) + ")" + below)
                        .verdict())
                .isEqualTo(Judgement.Verdict.INCORRECT);
    }

    @Test
    void foreseenValuesAreWrongAndNamed() {
        Solution solution = Engine.solve(Problem.of("inverse-z").with("X", "z/((z-1)(z+2))"));
        List<Judge.Foreseen> foreseen =
                Judge.foreseen(solution, solution.answer("x").orElseThrow());
        assertThat(foreseen).extracting(wrong -> wrong.judgement().finding()).contains("residue-sign", "pole-sign");
        assertThat(foreseen).allSatisfy(wrong -> assertThat(
                        Judge.answers(solution, Map.of("x", Answers.plain(wrong.value(), Notation.DECIMALS)))
                                .get(0)
                                .verdict())
                .isEqualTo(Judgement.Verdict.INCORRECT));
    }

    @Test
    void aHiddenStepIsNotCited() {
        Solution solution = Engine.solve(Problem.of("inverse-z").with("X", "z/((z-1)(z+2))"));
        Judgement judgement =
                Judge.answers(solution, Map.of("x", Given.of("1/3 + (-2)^n/3"))).get(0);
        assertThat(judgement.citingUpTo(solution.steps().size()).place()).isNotNull();
        assertThat(judgement.citingUpTo(1).place()).isNull();
    }
}
