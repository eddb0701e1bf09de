package org.ztutor.engine.internal.course.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

class ZeroingInputsCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.1e15", "1.1e25"})
    void zerosOfVeryDifferentSizesKeepTheirBasis(String weight) {
        Solved solved =
                Solved.of("zeroing-inputs", "equation=y(k) - 0.3y(k-1) = u(k) - " + weight + "u(k-1) + 0.5u(k-2)");
        double large = Double.parseDouble(weight);
        double[] ratios = Shapes.exprs(solved.value("basis")).stream()
                .mapToDouble(mode -> Solved.samples(mode, 2)[1])
                .sorted()
                .toArray();
        assertThat(new double[] {ratios[0] * large, ratios[1] / large})
                .containsExactly(new double[] {0.5, 1}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "(z-2)^2, 2^n, n*2^n, true",
        "(z-2)^2, 2^n, (n+1)*2^n, true",
        "(z-2)^2, 2^n, 3*2^n, false",
        "(z-2)^2, 2^n, n^2*2^n, false",
        "(z-2)^2, 2^n, n*2.000001^n, false",
        "(z-2)^2, 2^n, n*2^n + n(n-1)(n-2), false",
        "(z-e^80)(z-e^(-80)), e^(80n), e^(-80n), true",
        "(z-e^80)(z-e^(-80)), e^(80n), e^(-81n), false"
    })
    void aBasisIsIndependentAndSilencedAtEveryIndex(String top, String first, String second, boolean passes) {
        Instance instance = Instance.all(
                        Map.of("G", new Value.Formula(Parser.expression(top + "/z^3", Reading.SIGNAL))),
                        List.of(),
                        Set.of("n"))
                .get(0);
        Value basis = new Value.Unordered(Stream.of(first, second)
                .<Value>map(mode -> new Value.Sequence(Parser.expression(mode, Reading.SIGNAL), Exprs.symbol("n")))
                .toList());
        assertThat(new ZeroingInputsCheck(instance).basis(basis)).isEqualTo(passes);
    }
}
