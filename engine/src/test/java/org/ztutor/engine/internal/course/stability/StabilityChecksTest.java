package org.ztutor.engine.internal.course.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

class StabilityChecksTest {
    private static Instance instance(String key, String typed) {
        return Instance.all(
                        Map.of(key, new Value.Formula(Parser.expression(typed, Reading.of("z", "s")))),
                        List.of(),
                        Set.of("n"))
                .get(0);
    }

    private static Value range(String intervals) {
        List<Expr> ends = Stream.of(intervals.split(" "))
                .filter(end -> !end.isEmpty())
                .map(end -> end.endsWith("inf")
                        ? (end.startsWith("-") ? Exprs.negate(Expr.Constant.INFINITY) : Expr.Constant.INFINITY)
                        : Parser.expression(end, Reading.VALUE))
                .toList();
        return new Value.Range(
                symbol("K"),
                IntStream.range(0, ends.size() / 2)
                        .mapToObj(i -> new Value.Interval(ends.get(2 * i), ends.get(2 * i + 1)))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "z^2+z+K, 0 1, true",
        "z^2+z+K, 0 0.999999, false",
        "z^2+z+K, -2 1, false",
        "z^2+z+K, 0 inf, false",
        "z^2+z+K, '', false",
        "z^2+z+K, 0 0.5 0.5 1, false",
        "z^2+z+K, 0 1 0 1, false",
        "z^2+z+K, 1 0, false",
        "z^2+K*z+2, '', true",
        "z^2+K*z+2, -3 3, false",
        "z-K^2+2, -sqrt(3) -1 1 sqrt(3), true",
        "z-K^2+2, 1 sqrt(3), false",
        "z-K^2+2, -sqrt(3) sqrt(3), false",
        "K*z+1, -inf -1 1 inf, true",
        "K*z+1, -inf inf, false",
        "z-1+(K-1)^2/2, -1 1 1 3, true",
        "z-1+(K-1)^2/2, -1 3, false",
        "K*(z+0.5), -inf 0 0 inf, true",
        "K*(z+0.5), -inf inf, false",
        "z^3+K, -1 1, true"
    })
    void aRangeMustBeSoundAndComplete(String polynomial, String intervals, boolean right) {
        assertThat(new StableGainsCheck(instance("P", polynomial), "K").isRange(range(intervals)))
                .isEqualTo(right);
    }

    @Test
    void aGainThatIsNotTypedMultipliesTheLoopAndMayBeKeptPositive() {
        StableGainsCheck check = new StableGainsCheck(instance("L", "1/(z-0.5)"), "K");
        assertThat(check.isRange(range("-0.5 1.5"))).isTrue();
        assertThat(check.isRange(range("0 1.5"))).isFalse();
        assertThat(check.isPositiveRange(range("0 1.5"))).isTrue();
        assertThat(check.isPositiveRange(range("-0.5 1.5"))).isFalse();
        assertThat(check.isRange(Value.NONE)).isFalse();
    }

    @Test
    void aRangeThatOnlyAComplexPairEndsIsFound() {
        // (z - 0.5)(z² + 1) is this polynomial at K = 1, and z = 1 and z = -1 are roots at K = 0 and K = -2 only.
        StableGainsCheck check = new StableGainsCheck(instance("P", "z^3 - 0.5z^2 + K*z - 0.5"), "K");
        assertThat(check.isRange(range("0 1"))).isTrue();
        assertThat(check.isRange(range("0 inf"))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jury", "jury | layout=normalized", "routh"})
    void aTableBelongsToItsOwnPolynomialAndIsWhole(String method) {
        Value table =
                Solved.of("stability", "P=z^4 + 0.2z + 0.1 | method=" + method).value("table");
        List<Value> rows = Shapes.items(table);
        BiPredicate<String, List<Value>> fits = (typed, shown) -> {
            TestTableCheck check = new TestTableCheck(
                    instance("P", "z"),
                    Evaluate.rational(Parser.expression(typed, Reading.of("z")), "z", Map.of())
                            .top(),
                    new Value.Ordered(shown));
            return method.equals("routh") ? check.isRouths() : check.isJurys(!method.equals("jury"));
        };
        assertThat(fits.test("z^4 + 0.2z + 0.1", rows)).isTrue();
        assertThat(fits.test("z^4 + 0.2z + 0.2", rows)).isFalse();
        assertThat(fits.test("z^4 + 0.2z + 0.1", rows.subList(0, rows.size() - 1)))
                .isFalse();
        assertThat(fits.test("z^4 + 0.2z + 0.1", Shapes.replaced(rows, 2, Shapes.map(rows.get(2), Exprs::negate))))
                .isFalse();
    }

    @Test
    void aVerdictWithALetterIsCheckedToo() {
        StabilityCheck check = new StabilityCheck(instance("P", "z - exp(-a)"));
        assertThat(check.verdict(new Value.Keyword("stable"))).isTrue();
        assertThat(check.verdict(new Value.Keyword("unstable"))).isFalse();
        assertThat(new StabilityCheck(instance("P", "z - 1")).verdict(new Value.Keyword("stable")))
                .isFalse();
    }

    @Test
    void aRootThatIsBarelyInsideIsNotWithheld() {
        Solved.of("stability", "plant=100/(s+100) | T=1").expect("verdict", "stable");
    }

    @Test
    void routhsChangesOfSignAreNotOfferedAsACountWhereEpsilonMovesRootsOffTheCircle() {
        // In w this is w⁶ + w⁵ + 3w⁴ + 3w³ + 3w² + 2w + 1, which has two roots on the axis and two to the right of it.
        String typed = IntStream.rangeClosed(0, 6)
                .mapToObj(i -> List.of(1, 2, 3, 3, 3, 1, 1).get(i) + "(z-1)^" + i + "(z+1)^" + (6 - i))
                .collect(Collectors.joining(" + "));
        Step signs = Solved.of("stability", "method=routh | P=" + typed)
                .steps("routh-signs")
                .get(0);
        assertThat(signs.facts())
                .containsEntry("changes", new Fact.Count(4))
                .containsEntry("counts", new Fact.Flag(false));
    }
}
