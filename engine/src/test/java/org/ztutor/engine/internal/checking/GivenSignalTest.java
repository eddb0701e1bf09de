package org.ztutor.engine.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

class GivenSignalTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "0.5^n, z/(z-0.5)",
        "t, 0.5z/(z-1)^2",
        "n^2, z(z+1)/(z-1)^3",
        "n*2^n + 1, z(z^2-2z+2)/((z-1)(z-2)^2)",
        "sin(n), z*sin(1)/(z^2-2z*cos(1)+1)",
        "cos(pi*n/2)^2, z^2/(z^2-1)",
        "delta(n-7), 1/z^7",
        "step(n-4), 1/(z^3*(z-1))",
        "1/(s+2), z/(z-e^(-1))",
        "(1-e^(-s))/s, (z+1)/z"
    })
    void theTransformsOfTheTableAreFoundInLowestTerms(String signal, String transform) {
        Typed.assertSame(Typed.signal(signal).transform(), Typed.inZ(transform));
    }

    @Test
    void aClosedFormThatGoesWrongLateIsNotTheSignal() {
        Predicate<String> fits = form -> Typed.signal("z/(z-1)")
                .hasClosedForm(Typed.INSTANCE, new Value.Sequence(Typed.expr(form), Exprs.symbol("n")));
        assertThat(fits).accepts("1", "step(n)").rejects("1 + delta(n-30)", "1 + n(n-1)(n-2)(n-3)(n-4)", "cos(pi*n)");
    }

    @Provide
    Arbitrary<RationalFunction> transforms() {
        return Polynomials.proper(5).filter(function -> !function.isZero());
    }

    @Property(tries = 60, seed = "12")
    void aTransformIsFoundAgainFromItsSamples(@ForAll("transforms") RationalFunction function) {
        GivenSignal signal = GivenSignal.of(Ratio.of(function));
        Solved.assertClose(
                signal.samples(6).stream().mapToDouble(Scalar::toDouble).toArray(), Polynomials.series(function, 6));
        Typed.assertSame(signal.transform(), Ratio.of(function.lowestTerms()));
    }
}
