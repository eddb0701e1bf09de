package org.ztutor.output.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.InputException;

class FormulasTest {
    @Test
    void aFractionHasGlyphsAboveAndBelowARule() {
        Drawing fraction = Formulas.display("\\frac{1}{z}");
        assertThat(fraction.marks())
                .extracting(mark -> mark.getClass().getSimpleName())
                .containsExactly("Letter", "Rule", "Letter");
        assertThat(fraction.height()).isCloseTo(1.32, within(0.02));
        assertThat(fraction.depth()).isCloseTo(0.69, within(0.02));
    }

    @Test
    void spacingIsTexs() {
        assertThat(Formulas.display("z^{2}").width()).isCloseTo(0.96, within(0.06));
        double pieces =
                Formulas.display("a").width() + Formulas.display("{} + b").width();
        assertThat(pieces).isCloseTo(Formulas.display("a + b").width(), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\omega", "\\Omega", "\\text{да}", "\\text{ναι}", "\\text{ő}", "−", "≤", "°"})
    void lettersBeyondAsciiLeaveInk(String tex) {
        assertThat(Formulas.written(tex).marks()).isNotEmpty();
    }

    @Test
    void casesAndWordsAreSpacedAsInTex() {
        assertThat(Formulas.written("\\begin{cases}1&n\\end{cases}").width())
                .isGreaterThan(Formulas.written("\\begin{cases}1n\\end{cases}").width() + 0.9);
        assertThat(Formulas.written("\\text{a:b}").width())
                .isCloseTo(Formulas.written("\\text{a.b}").width(), within(0.02));
    }

    @Test
    void aFormulaDoesNotChangeThoseAfterIt() {
        Drawing before = Formulas.written("p + q \\leq \\cdots r");
        assertThat(Formulas.written("p{+}q + r").width())
                .isCloseTo(Formulas.written("p + q + r").width() - 0.444, within(0.01));
        Formulas.written("p{ + }q{\\leq}r{\\cdots}");
        assertThat(Formulas.written("p+q\\leq\\cdots r")).isEqualTo(before);
    }

    @Test
    void spaceAfterARowIsNotPrinted() {
        assertThat(Formulas.written("\\begin{matrix}1\\\\[6pt]2\\end{matrix}").marks())
                .hasSize(2);
    }

    @Test
    void everyAllowedCommandCanBeSet() {
        List<String> failing = new ArrayList<>();
        for (String command : UserTex.COMMANDS) {
            String tex =
                    switch (command) {
                        case "left", "middle", "right" -> "\\left(a\\middle|b\\right)";
                        case "limits", "nolimits" -> "\\sum\\" + command + "_a";
                        case "hline" -> "\\begin{array}{c}a\\\\\\hline b\\end{array}";
                        default -> "x\\" + command + (command.matches("[bB]igg?[lr]?") ? "(" : "{A}{B}");
                    };
            try {
                Formulas.written(tex);
            } catch (InputException e) {
                failing.add(command);
            }
        }
        assertThat(failing).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\newcommand{\\x}{1}",
                "\\input{notes}",
                "\\includegraphics{logo.png}",
                "\\begin{tabular}{c}1\\end{tabular}",
                "^^41",
                "50%",
                "\\frac{1}{2",
                "a}",
                "x\\",
                "a & b",
                "\\left( x",
                "\\text{漢}",
                "\\text{כן}"
            })
    void whatCannotBeSetIsRefusedWithTheFormulaNamed(String tex) {
        assertThatThrownBy(() -> Formulas.written(tex))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(tex);
    }

    @Test
    void threadsDoNotDisturbOneAnother() {
        List<Drawing> together = IntStream.range(0, 200)
                .parallel()
                .mapToObj(i -> Formulas.display("\\frac{" + i + "}{z^2}"))
                .toList();
        for (int i = 0; i < together.size(); i++) {
            assertThat(together.get(i)).isEqualTo(Formulas.display("\\frac{" + i + "}{z^{2}}"));
        }
    }
}
