package org.ztutor.engine.internal.course.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

class PartialFractionsTest {
    @Test
    void eachResidueIsALimitASubstitutionAndAValue() {
        Solved solved = Solved.of("partial-fractions", "X=(10z+5)/((z-1)(z+2))");
        assertThat(solved.steps("residue-limit")).hasSize(2);
        solved.shows("residue-limit", "lim(z→1) (10z + 5)/(z + 2) = (10·1 + 5)/(1 + 2) = 15/3 = 5");
        assertThat(solved.text("expansion")).isEqualTo("5/(z - 1) + 5/(z + 2)");
    }

    @Test
    void aRepeatedPoleTakesADerivative() {
        Solved.of("partial-fractions", "X=1/((z-1)^2 (z+2))")
                .shows("residue-limit", "d/dz[1/(z + 2)] = −1/(z + 2)²")
                .shows("residue-limit", "−1/(1 + 2)² = −1/9");
    }

    @Test
    void matchingGivesOneEquationForEachPower() {
        Solved solved = Solved.of("partial-fractions", "X=(z^2+z+2)/((z-1)(z^2-z+1)) | method=coefficients");
        assertThat(solved.working("coefficient-match").lines())
                .containsExactly("A + B = 1", "−A − B + C = 1", "A − C = 2");
        assertThat(solved.printed("expansion")).isEqualTo("X(z) = 4/(z − 1) + (−3z + 2)/(z² − z + 1)");
    }

    @Provide
    Arbitrary<RationalFunction> functions() {
        return Combinators.combine(Polynomials.any(0, 6), Polynomials.denominators(6))
                .as(RationalFunction::of);
    }

    @Provide
    Arbitrary<String> methods() {
        return Arbitraries.of("limits", "substitution", "coefficients");
    }

    @Property(tries = 60, seed = "2")
    void everyMethodGivesTheFunctionBack(
            @ForAll("functions") RationalFunction function, @ForAll("methods") String method) {
        Solved solved = Solved.of("partial-fractions", "X=" + Polynomials.typed(function, "z") + " | method=" + method);
        Scalar point = Scalar.of(317, 100);
        Scalar value = Evaluate.precisely(((Value.Formula) solved.value("expansion")).expr(), symbol -> point)
                .get(0, 0);
        assertThat(value.toDouble()).isCloseTo(function.at(point).toDouble(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "1/((z-1)(z-2)), 1/(z-2) - 1/(z-1), true",
        "1/((z-1)(z-2)), 1/((z-1)(z-2)), false",
        "1/(z^2-2), 1/(z^2-2), false",
        "z/(z-1), 1 + 1/(z-1), true",
        "z/(z-1), z/(z-1), false",
        "z/(z-1)^2, z/(z-1)^2, false",
        "1/(z^3+2), 1/(z^3+2), false",
        "s/(s^2+1)^2, s/(s^2+1)^2, true",
        "1/(z^2+a*z+1), 1/(z^2+a*z+1), true",
        "1/(z^2-a^2), 1/(z^2-a^2), false"
    })
    void theCheckDemandsTheFormAsWellAsTheValue(String x, String expansion, boolean passes) {
        Reading reading = Reading.of("z", "s");
        Value answer = new Value.Formula(Parser.expression(expansion, reading));
        assertThat(
                        Instance.all(Map.of("X", new Value.Formula(Parser.expression(x, reading))), List.of(), Set.of())
                                .stream()
                                .allMatch(instance -> new PartialFractionsCheck(instance).expansion(answer)))
                .isEqualTo(passes);
    }
}
