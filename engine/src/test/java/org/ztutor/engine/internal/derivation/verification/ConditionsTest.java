package org.ztutor.engine.internal.derivation.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;
import static org.ztutor.engine.internal.derivation.verification.Judged.condition;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

class ConditionsTest {
    private static final Expr.Symbol GAIN = symbol("K");

    private static Block form(String text) {
        return Conditions.onAny(
                GAIN,
                Stream.of(text.split(" or "))
                        .map(line -> switch (line) {
                            case "always" -> Line.condition(Conditions.ALWAYS);
                            case "never" -> Line.condition(Conditions.NEVER);
                            default -> condition(line);
                        })
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "2K-1 > 0, K > 0.5",
        "-1 < 0.3K+0.7 < 1, -17/3 < K < 1",
        "K^2 > 2, K < -sqrt(2) or K > sqrt(2)",
        "(K-1)^4 > 0, K < 1 or K > 1",
        "1/K > 0, K > 0",
        "K^2+1 > 0, always",
        "K^2+1 > 0, -inf < K < inf",
        "K^2+1 < 0, never",
        "10^30*K < 1, K < 10^-30",
        "(10^60+K)-10^60 > 1, K > 1"
    })
    void aConditionAgreesWithItsSolution(String condition, String solved) {
        assertThat(Judged.of(Conditions.on(GAIN, condition(condition)), form(solved)))
                .matches("true( true)*");
    }

    @ParameterizedTest
    @CsvSource({
        "2K-1 > 0, K < 0.5",
        "2K-1 > 0, K > 0.5000001",
        "2K-1 > 0, K > 0.4999999",
        "K > 0, K > -0.000001",
        "-1 < K < 1, K < 1",
        "-1 < K < 1, K > -1",
        "K^2 > 2, K > sqrt(2)",
        "K^2 > 2, K < -sqrt(2)",
        "K^2 > 2, always",
        "K^2 < 2, never",
        "K^2+1 > 0, never",
        "K < 500, always",
        "K > -500, always",
        "K(K-4)(K-6)(K-10) < 0, 0 < K < 10"
    })
    void aWrongEndASideOrAnIntervalIsWithheld(String condition, String solved) {
        assertThat(Judged.of(Conditions.on(GAIN, condition(condition)), form(solved)))
                .isEqualTo("false");
    }

    @Test
    void everyFormCountsAndOtherLinesDoNot() {
        assertThat(Judged.of(form("K > 0"), form("2K < 0"), form("K > 0"))).isEqualTo("false");
        assertThat(Judged.of(form("2K > 0"), condition("K < 0"), form("K > 0"))).isEqualTo("true open true");
    }

    @Test
    void aFormAloneOrOneWithoutAValueProvesNothing() {
        assertThat(Judged.of(form("K > 0"))).isEqualTo("open");
        assertThat(Judged.of(form("a*K > 0"), form("K > 0"))).isEqualTo("open open");
        assertThat(Judged.of(
                        Conditions.on(GAIN, Line.condition(apply("P", Z)).then(Relation.GREATER, Exprs.ZERO)),
                        form("K > 0")))
                .isEqualTo("open open");
    }

    @Test
    void anEqualityHoldsOnlyAtItsValue() {
        assertThat(Judged.of(form("K = 1"), form("never"))).doesNotContain("false");
        assertThat(Judged.of(form("K = K"), form("never"))).isEqualTo("false");
    }
}
