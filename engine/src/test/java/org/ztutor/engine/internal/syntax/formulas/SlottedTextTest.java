package org.ztutor.engine.internal.syntax.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class SlottedTextTest {
    private static final Map<String, String> VALUES =
            Map.of("a", "-2", "b", "0.5", "o", "0", "one", "1", "f", "1/3", "P", "z - 1");

    private static String filled(String typed) {
        return SlottedText.filled(typed, VALUES::get, Notation.DECIMALS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            z – <a> - <b> => z + 2 - 0.5
            <a>² => (-2)^2
            <P>·z⁻¹ => (z - 1)z^(-1)
            \\frac{<one>z}{z - <o>} => z/z
            Y(z) = <b>Ts/(<P>) => Y(z) = 0.5 Ts/(z - 1)
            y_{k+1} − <a>y_k = <one>Δu[k] => y_{k + 1} + 2y_{k} = Delta u(k)
            <one>(n - 1) 1(n) => (n - 1)u_s(n)
            0,5z + <a> => 0.5z - 2
            <a>0.5^n + <a>2^n => -2*0.5^n - 2*2^n
            (1 – <b>q⁻¹)Δy(k) => (1 - 0.5q^(-1))*Delta y(k)
            z/(z - <b>), |z| > <b> => z/(z - 0.5), |z| > 0.5
            <one> s => 1 s
            <f> ms => 1/3 ms
            ±<b> V => ± 0.5 V
            <b> <a> => 0.5 -2
            [<a>^2 2<b>; -<a> <f>] => [(-2)^2 2*(0.5); -(-2) 1/3]
            [[<a>, 1 - <P>]] => [[-2, 1 - (z-1)]]
            tf([<one> <a>], [1 <b>], <b>) => tf([1 -2], [1 0.5], 0.5)
            y(0) = <a>, y(1) = <o> => y(0) = -2, y(1) = 0
            y(<one>) = <a>, y[-<one>] = <b> => y(1) = -2, y[-1] = 0.5
            0 to <b> V => 0 to 0.5 V
            0-<b> V => 0-0.5 V
            <b> and <a> => 0.5 and -2
            <b> ± j<b>*sqrt(3) => 0.5 ± 0.5j*sqrt(3)
            <one> minute => 1 minute
            """)
    void aTemplateReadsWhatAProblemReads(String typed, String filled) {
        assertThat(filled(typed)).isEqualTo(filled);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z - 0.<one>",
                "[0.0<one> 1]",
                "<one>.5",
                "<one>00 ms",
                "1e-<one>",
                "<one>e-3",
                "0,<one>",
                "z/(z - 0,<one>)"
            })
    void aPlaceholderIsNeverSomeDigitsOfANumber(String typed) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> filled(typed))
                .withMessageContaining("<d/10>");
    }

    @Property(seed = "1", tries = 300)
    void theFilledTextHasTheValueOfTheTemplate(
            @ForAll @IntRange(min = -2, max = 2) int a, @ForAll @IntRange(min = -2, max = 2) int b) {
        String template = "<a>² – <b>·z − (<a>z – <b>)³/(z + 9) + 2<b>z^<a> - <a><b>";
        String filled =
                SlottedText.filled(template, name -> String.valueOf(name.equals("a") ? a : b), Notation.FRACTIONS);
        Scalar z = Scalar.of(7);
        Scalar meant = Scalar.of(a * a - 7L * b - a * b)
                .minus(Scalar.of(7L * a - b).pow(3).over(Scalar.of(16)))
                .plus(z.pow(a).times(2L * b));
        assertThat(Evaluate.exactly(Parser.expression(filled, Reading.of("z")), Map.of("z", z)))
                .isEqualTo(meant);
    }

    @Test
    void anAmbiguousExponentIsRefusedWhateverTheSignOfTheValue() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> filled("e^-<a>t"))
                .withMessageContaining("ambiguous");
    }
}
