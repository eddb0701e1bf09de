package org.ztutor.engine.internal.mathematics.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class CoprimalityTest {
    private static Poly poly(String text) {
        return Evaluate.rational(Parser.expression(text, Reading.of("z")), "z", Map.of())
                .top();
    }

    @ParameterizedTest
    @CsvSource({
        "z^2 + a z + b, z^2 + c z + d, true",
        "z^2 - e^(-T), z^2 - e^(-2T), true",
        "z^2 - e^(-T), z - e^(-T/2), false",
        "z^2 - 2z cos(wT) + 1, z - sin(wT), true",
        "z^2 - sin(2a)^2, z - 2sin(a)cos(a), false",
        "z^2 - a, z - sqrt(a), false",
        "z^2 - 2, z - sqrt(2), false",
        "z^2 - cos(2a), z^2 - 2cos(a)^2 + 1, false",
        "(2147483477z + 1)(z + 2), (2147483477z + 1)(z + 3), false"
    })
    void isCertainOnlyWhereNothingIsShared(String first, String second, boolean certain) {
        assertThat(Coprimality.isCertain(poly(first), poly(second))).isEqualTo(certain);
    }

    @Property(seed = "1", tries = 200)
    void agreesWithTheRoots(
            @ForAll @Size(min = 1, max = 4) List<@IntRange(min = -5, max = 5) Integer> first,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(min = -5, max = 5) Integer> second) {
        assertThat(Coprimality.isCertain(withRoots(first), withRoots(second)))
                .isEqualTo(Collections.disjoint(first, second));
    }

    private static Poly withRoots(List<Integer> thirds) {
        return thirds.stream()
                .map(third -> Poly.withRoot(Rational.of(third, 3)))
                .reduce(Poly.ONE, Poly::times);
    }
}
