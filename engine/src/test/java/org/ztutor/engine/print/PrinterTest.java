package org.ztutor.engine.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

class PrinterTest {
    private static final Printer TEXT = Printer.text(Notation.DECIMALS, key -> key);

    private static Expr typed(String text) {
        return Parser.expression(text, Reading.VALUE);
    }

    private static Expr value(String text) {
        return Evaluate.exactly(typed(text)).toExpr();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            2*z*(z-1)       => 2z(z − 1)          => 2z(z - 1)
            z/((z-1)*(z+2)) => z/((z − 1)(z + 2)) => \\frac{z}{(z - 1)(z + 2)}
            z-(-2)          => z − (−2)           => z - (-2)
            2*3             => 2·3                => 2 \\cdot 3
            (-2)^n          => (−2)^n             => (-2)^{n}
            0.5^n*u(n-1)    => (0.5)^n u(n − 1)   => (0.5)^{n}\\,u(n - 1)
            z^-1            => z⁻¹                => z^{-1}
            exp(-a*T)       => e^(−aT)            => e^{-aT}
            sqrt(z+1)       => √(z + 1)           => \\sqrt{z + 1}
            cos(a)*z        => cos a·z            => \\cos a \\cdot z
            cos(a)/2        => (cos a)/2          => \\frac{\\cos a}{2}
            omega*a_1       => ωa₁                => {\\omega}a_{1}
            """)
    void writesOnlyTheBracketsAndDotsThatAreNeeded(String source, String text, String latex) {
        assertThat(TEXT.print(typed(source))).isEqualTo(text);
        assertThat(Printer.latex(Notation.DECIMALS, key -> key).print(typed(source)))
                .isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            1/4           => 1/4        => 0.25
            1/3           => 1/3        => 0.3333
            (5+sqrt(5))/10 => (5 + √5)/10 => 0.7236
            1-sqrt(2)     => 1 − √2     => −0.4142
            0.1+j*sqrt(19)/10 => 1/10 + j√19/10 => 0.1 + j0.4359
            1-1/2268000   => 0.99999956 => 0.99999956
            0.1+0.2       => 3/10       => 0.3
            100/701       => 100/701    => 0.1427
            99999/100000  => 99999/100000 => 0.99999
            1/30000000    => 3.333×10⁻⁸ => 3.333×10⁻⁸
            """)
    void writesNumbersAsTheUserDoes(String source, String fraction, String decimal) {
        assertThat(Printer.text(Notation.FRACTIONS, key -> key).print(value(source)))
                .isEqualTo(fraction);
        assertThat(TEXT.print(value(source))).isEqualTo(decimal);
    }

    @Test
    void saysWhenItRoundsAndOnlyThen() {
        assertThat(TEXT.print(Line.equal(typed("x"), value("100/701")))).isEqualTo("x ≈ 0.1427");
        assertThat(TEXT.print(Line.equal(typed("x"), value("1/8")))).isEqualTo("x = 0.125");
        assertThat(TEXT.print(Line.equal(typed("x"), typed("0.123456789")))).isEqualTo("x = 0.123456789");
    }

    @Test
    void anExactAngleIsStatedAfterItsRoundedWorking() {
        Expr working = Exprs.call(
                Expr.Function.ACOS,
                Evaluate.exactly(typed("sqrt(2)/2")).approximate().toExpr());
        assertThat(TEXT.print(Line.equal(typed("theta"), working, typed("pi/4"))))
                .isEqualTo("θ ≈ arccos(0.7071)  ⇒  θ = π/4");
    }

    @Test
    void plainSyntaxKeepsFifteenDigitsOfWhatIsNotExact() {
        Expr root = Evaluate.exactly(typed("sqrt(2)")).approximate().toExpr();
        assertThat(PlainSyntax.of(root, Notation.DECIMALS)).isEqualTo("1.4142135623731");
    }

    @Test
    void aLongExactDecimalIsRoundedBesideARoundedOne() {
        assertThat(TEXT.print(Exprs.list(List.of(value("63/32"), value("1/8")))))
                .isEqualTo("1.96875, 0.125");
        assertThat(TEXT.print(Exprs.list(List.of(value("63/32"), value("1/3")))))
                .isEqualTo("1.969, 0.3333");
    }

    @Test
    void aSurdStaysWhereItWasTypedOrIsBeingWorkedOut() {
        assertThat(TEXT.print(typed("sqrt(2)/2"))).isEqualTo("√2/2");
        assertThat(TEXT.print(Line.equal(
                        value("sqrt(2)"),
                        Evaluate.exactly(typed("sqrt(2)")).approximate().toExpr())))
                .isEqualTo("√2 ≈ 1.414");
    }

    @Test
    void aGainInLettersSharesTheBarOfItsFunction() {
        assertThat(Printer.text(Notation.FRACTIONS, key -> key)
                        .print(Exprs.fraction(value("(1/2 - exp(-a*T)/2)/a"), typed("z-1"))))
                .isEqualTo("(1 − e^(−aT))/(2a(z − 1))");
    }

    @Test
    void aListOrAVerdictIsSaidAsASentenceIfTheWordingHasOne() {
        Map<String, String> words = Map.of(
                "say-poles",
                "The poles are %s",
                "say-poles-one",
                "The pole is %s",
                "say-poles-none",
                "There is no pole");
        Printer printer = Printer.text(Notation.DECIMALS, key -> words.getOrDefault(key, key));
        Function<List<Expr>, Line> poles =
                values -> Answers.lines(Answer.of("poles", Exprs.word("poles"), Value.Unordered.of(values)))
                        .get(0);
        Line three = poles.apply(List.of(value("1"), value("1/2"), value("-1/5")));
        assertThat(printer.print(three)).isEqualTo("The poles are 1, 0.5 and −0.2");
        assertThat(printer.terse().print(three)).isEqualTo("poles = 1, 0.5, −0.2");
        assertThat(printer.print(poles.apply(List.of(value("1/3"))))).isEqualTo("The pole is about 0.3333");
        assertThat(printer.print(poles.apply(List.of(value("1+j"), value("1-j")))))
                .isEqualTo("The poles are 1 ± j");
        assertThat(printer.print(poles.apply(List.of()))).isEqualTo("There is no pole");
        Expr root = Evaluate.exactly(typed("sqrt(2)")).approximate().toExpr();
        assertThat(printer.print(poles.apply(List.of(value("sqrt(2)"))).eq(root)))
                .isEqualTo("The pole is about 1.414");
    }
}
