package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.expr.Notation;

class CalculatorTest {
    private static final Calculator VALUES = Calculator.of(Notation.DECIMALS)
            .let("p", text("-0.5"))
            .let("one", text("1"))
            .let("nil", text("0"))
            .let("third", text("1/3"))
            .let("d", text("2"))
            .let("P", text("expand((z - p)(z - 1))"))
            .let("c", text("0.5 + 0.2j"))
            .let("S", text("[[1, 1], [0, 1]]"))
            .let("A", text("S*diag(p, d)*inv(S)"))
            .letTyped("signal", text("n <p>^n"))
            .letTyped("method", text("long-division"));

    private static Given.Text text(String text) {
        return new Given.Text(text, 7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            z/(z - <p>)                              | z/(z + 0.5)
            (<one>z + <nil>)/(z^2 + <p>z - <one>)    | z/(z^2 - 0.5z - 1)
            <p>^n u(n - <nil>)                       | (-0.5)^n*u(n)
            <one>^n + <third>^(n - <d>)              | 1 + (1/3)^(n - 2)
            <third>z^<one> + z^-<d>                  | (1/3)z + z^(-2)
            y(k+2) - <one>y(k+1) + <nil>y(k) = <d>u(k) | y(k + 2) - y(k + 1) = 2u(k)
            z<P>/((z - <nil>)(z + <d>)^<one>)        | z(z^2 - 0.5z - 0.5)/(z(z + 2))
            1/<P>                                    | 1/(z^2 - 0.5z - 0.5)
            1 - <P>                                  | 1 - (z^2 - 0.5z - 0.5)
            <d>e^(<p>t) sin(<one>t)                  | 2e^(-0.5t)*sin(t)
            z - <c>                                  | z - (0.5 + 0.2j)
            <d> ± <third>j                           | 2 ± (1/3)j
            2<d>z/<p>                                | -4z/0.5
            3 + <signal>                             | 3 + n*(-0.5)^n
            <method>                                 | long-division
            [<p> 1; <nil> <c>]                       | [-0.5 1; 0 0.5+j*0.2]
            """)
    void placeholdersComeOutTidy(String template, String filled) {
        assertThat(VALUES.fill(text(template))).isEqualTo(text(filled));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            A                                   | [[-0.5, 2.5], [0, 2]]
            A[1, 2] + det(A)                    | 1.5
            A*[1, 1]                            | [[2], [2]]
            poly(c, conj(c))                    | z^2 - z + 0.29
            (z - p)(z - 1)/(z - d)              | (z + 0.5)*(z - 1)/(z - 2)
            -d^2 + 2d p                         | -6
            round(exp(-1), 2)                   | 0.37
            size(expand(4P))                    | 4
            short(P, 1) and not short(third, 6) | true
            simple([third, p], 2)               | false
            -1 < p <= 0                         | true
            method is long-division             | true
            distinct(p, one, -1/2)              | false
            if(nil == 0, 5, 1/nil)              | 5
            """)
    void formulasAreExact(String formula, String value) {
        assertThat(VALUES.evaluate(text(formula))).isEqualTo(value);
    }

    @Test
    void proseKeepsItsInequalitiesAndMergesSigns() {
        assertThat(VALUES.fillProse(text("With gain <d>, $0<K$ and $x > y - <p> + <one>z + <p>^n$.")))
                .startsWith("With gain 2, $0<K$ and $x > y +0.5 +z +")
                .contains("(-0.5");
    }

    @Test
    void answersHaveNames() {
        Calculator answers = VALUES.knowing(Engine.solve(Problem.of("inverse-z").with("X", "z/((z-1)(z+2))")));
        assertThat(answers.holds(text("samples[3] == -1 and simple(x, 3) and not integer(x)")))
                .isTrue();
    }

    @Test
    void aWrongFormulaIsRefusedAndAnUnluckyOneHasNoValue() {
        assertThatThrownBy(() -> VALUES.evaluate(text("2thrid")))
                .isInstanceOfSatisfying(InputException.class, refusal -> assertThat(refusal.line())
                        .isEqualTo(7))
                .hasMessageContaining("did you mean third?");
        assertThatThrownBy(() -> VALUES.evaluate(text("inv(diag(nil, 1))"))).isInstanceOf(ArithmeticException.class);
    }

    @Property(seed = "6", tries = 200)
    void tidyingKeepsTheValue(
            @ForAll @IntRange(min = -4, max = 4) int a,
            @ForAll @IntRange(min = -4, max = 4) int b,
            @ForAll @IntRange(min = 0, max = 3) int power) {
        Calculator values = Calculator.of(Notation.FRACTIONS)
                .let("a", text(a + "/2"))
                .let("b", text(b + "/2"))
                .let("m", text("" + power))
                .let("Q", text("a z + b"));
        Given filled = values.fill(text("<a>z^<m> - <Q>(z - <b>)^<m> + <b><Q> - <Q>/(z - <a>) + <Q>"));
        assertThat(((Given.Text) filled).text()).doesNotContain("+ -", "- -", "1z", "^1", "+ 0");
        assertThat(values.letTyped("f", filled)
                        .holds(text("at(f, 7) == at(a z^m - Q*(z - b)^m + b Q - Q/(z - a) + Q, 7)")))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"S + [1, 2, 3]", "S*[1, 2, 3]", "S + 1", "[[1, 2, 3], [3, 4, 5]]^-1"})
    void matricesThatDoNotFitAreRefused(String formula) {
        assertThatThrownBy(() -> VALUES.evaluate(text(formula)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("matching sizes");
    }

    @Test
    void aComplexNumberIsRoundedInBothPartsAndHasNoOrder() {
        assertThat(VALUES.holds(text("round(1/3 - 2j/3, 2) == 0.33 - 0.67j"))).isTrue();
        assertThatThrownBy(() -> VALUES.evaluate(text("min(c, 1)"))).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void numbersSideBySideAreNoProductUnlessOneIsRaised() {
        assertThatThrownBy(() -> VALUES.evaluate(text("[1 2]"))).hasMessageContaining("side by side");
        assertThat(VALUES.evaluate(text("3 2^d + d^2 3"))).isEqualTo("24");
    }
}
