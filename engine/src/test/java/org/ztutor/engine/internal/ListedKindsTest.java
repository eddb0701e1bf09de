package org.ztutor.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;

/** Holds what a kind says that it needs against what its solver does. */
class ListedKindsTest {
    static Stream<String> kinds() {
        return Engine.kinds().stream().map(Kind::name);
    }

    private static Problem keeping(Kind kind, Predicate<String> key) {
        Problem problem = Problem.of(kind.name());
        for (Map.Entry<String, Given> given : kind.example().textAndGivens().entrySet()) {
            problem = key.test(given.getKey()) ? problem.with(given.getKey(), given.getValue()) : problem;
        }
        return problem;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theExampleIsRefusedWithoutWhatIsRequired(String name) {
        Kind kind = Engine.kind(name);
        for (List<String> group : kind.required()) {
            assertThat(kind.keys()).containsAll(group);
            assertThatThrownBy(() -> Engine.solve(keeping(kind, key -> !group.contains(key))), "without %s", group)
                    .isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theExampleIsSolvedWithNoMoreThanThat(String name) {
        Kind kind = Engine.kind(name);
        // A damping goes with a speed, which the period must be short enough for.
        Set<String> kept = new HashSet<>(Set.of("T", "wn", "settling-time"));
        kind.required().forEach(kept::addAll);
        assertThat(Engine.solve(keeping(kind, kept::contains)).answers()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyAnswerSaysWhatItIs(String name) {
        assertThat(Engine.kind(name).outputs()).isNotEmpty().allSatisfy(output -> assertThat(output.meaning())
                .as(output.name())
                .isNotBlank());
    }
}
