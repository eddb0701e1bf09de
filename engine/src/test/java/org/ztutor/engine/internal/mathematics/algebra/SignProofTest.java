package org.ztutor.engine.internal.mathematics.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class SignProofTest {
    private static Scalar read(String text) {
        return Evaluate.exactly(Parser.expression(text, Reading.VALUE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a + b/10^9",
                "1 - e^(-aT)",
                "e^(-aT) - e^(-2aT)",
                "1 - 1/(1 + a)",
                "1 - e^(-T/tau)",
                "1 - 0.5^a",
                "e^(-a) - e^(-pi a)",
                "2 - e^(-0.001a) - e^(-7a)",
                "1 - 2e^(-aT) cos(wT) + e^(-2aT)",
                "1.001 + cos(wT)",
                "a^2 - 2a + 1.000001",
                "a^4 - 3a^3 + 9",
                "a^2 - a b + b^2",
                "T - 1 + e^(-T)",
                "1 - e^(-aT) - aT e^(-aT)",
                "1 - T e^(-T)",
                "T - sin(T)",
                "sqrt(1 + a) - 1",
                "1 + a - sqrt(1 + a^2)",
                "ln(1 + a)",
                "pi/2 - atan(a)",
                "(1 - e^(-1)) a + pi - 3",
                "1/(a - 1)^2"
            })
    void provesAValuePositive(String value) {
        assertThat(read(value).knownSign()).hasValue(1);
        assertThat(read(value).negate().knownSign()).hasValue(-1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 - a/10^9",
                "a - 1/10^9",
                "1 - 1.00001a/(1 + a)",
                "1 - e^(-a) - 1/10^9",
                "e^(-a) - 1/10^30",
                "(a - 5000)^2 - 1/10^12",
                "0.9999999999 + cos(wT)",
                "e^(-aT) - e^(-bT)",
                "100 - ln(a)",
                "1.5707 - atan(a)",
                "1 - T e^(-T/10^6)/10^5",
                "10^6 - sqrt(1 + a)",
                "sqrt(10^6 - a)",
                "1 - 2^a/10^400",
                "a b - 1/10^12"
            })
    void leavesOpenASignThatChangesFarOutOrBriefly(String value) {
        assertThat(read(value).knownSignWhereNotZero()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a - 5000)^2",
                "(a - b)^2",
                "sin(wT)^2",
                "1 - cos(wT)",
                "a^2 - 2pi a + pi^2",
                "(1 + cos(wT)) e^(-aT)"
            })
    void aValueThatTouchesZeroIsNotPositive(String value) {
        assertThat(read(value).knownSign()).isEmpty();
        assertThat(read(value).knownSignWhereNotZero()).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sqrt((a - 2000)^2) | 2000 - a",
                "acos(cos(a)) | a",
                "atan(tan(a/1000)) | a/1000",
                "sqrt(cos(a/1000)^2) | cos(a/1000)",
                "cos(2a) + e^(-1000a) | 2cos(a)^2 - 1",
                "acos(cos(pi - 4)) | pi - 4"
            })
    void valuesThatAgreeOnlyInPlacesAreNotTheSame(String left, String right) {
        assertThat(read(left).sameAs(read(right))).isFalse();
    }

    @Test
    void aSquareRootIsNeverNegative() {
        assertThat(read("sqrt((a - 2)^2)").substitute("a", Scalar.of(5))).isEqualTo(Scalar.of(3));
        assertThat(read("abs(j (a - 2))").substitute("a", Scalar.of(5))).isEqualTo(Scalar.of(3));
        assertThat(read("sqrt((e^(-2000a) - e^(-3000a))^2)")).isEqualTo(read("e^(-2000a) - e^(-3000a)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z - 0.5 + 0.0001a", "z - a/2000", "z - 2a/(1 + a^2)", "z - cos(a)", "z - sqrt(1 - a)"})
    void aVerdictThatDependsOnALetterIsRefused(String polynomial) {
        Solved.assertRefused("stability", "P=" + polynomial, "depends on a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z - e^(-aT)",
                "z^2 - 2e^(-aT) cos(wT) z + e^(-2aT)",
                "z^2 - z + 0.25/(1 + a)",
                "(T - 1 + e^(-T)) z + 1 - e^(-T) - T e^(-T)"
            })
    void aVerdictThatHoldsForAllValuesIsGiven(String polynomial) {
        Solved.of("stability", "P=" + polynomial).expect("verdict", "stable");
    }

    @Provide
    Arbitrary<String> sums() {
        Arbitrary<String> size = Arbitraries.of("1", "1", "2", "3", "-1", "-1", "-2", "10^6", "-10^(-6)");
        Arbitrary<String> factor = Arbitraries.of(
                "1",
                "1",
                "a",
                "a^2",
                "b",
                "e^(-a)",
                "e^(-2a)",
                "e^(-a b)",
                "cos(a)",
                "sin(a)",
                "1/(1 + a)",
                "sqrt(1 + a)");
        return Combinators.combine(size, factor, factor)
                .as((c, f, g) -> "(" + c + ")*" + f + "*" + g)
                .list()
                .ofMinSize(2)
                .ofMaxSize(4)
                .map(terms -> String.join(" + ", terms));
    }

    @Property(tries = 150, seed = "5")
    void aProvedSignHoldsAtEveryScale(@ForAll("sums") String text) {
        Scalar value = read(text);
        SignProof.of(value).ifPresent(sign -> {
            for (String a : List.of("10^(-9)", "0.01", "1", "pi", "3pi/2", "2pi", "90")) {
                for (String b : List.of("10^(-9)", "1", "50")) {
                    assertThat(Evaluate.precisely(value.toExpr(), name -> read(name.equals("a") ? a : b)
                                            .approximate())
                                    .get(0, 0)
                                    .signum())
                            .as("at a = %s, b = %s", a, b)
                            .isIn(sign.direction(), sign.strict() ? sign.direction() : 0);
                }
            }
        });
    }
}
