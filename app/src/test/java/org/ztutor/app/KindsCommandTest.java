package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;

class KindsCommandTest {
    private static final Pattern SHELL_WORD = Pattern.compile("'([^']*)'|(\\S+)");

    static Stream<String> examples() {
        return Outcome.of("kinds").text().lines().map(String::strip).filter(line -> line.startsWith("ztutor solve "));
    }

    @Test
    void everyKindHasAnExample() {
        assertThat(examples().map(line -> line.split(" ")[2]))
                .containsExactlyElementsOf(
                        Engine.kinds().stream().map(Kind::name).toList());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRunsAsPrintedAndItsGivensAsReadAreTheSameProblem(String example, @TempDir Path folder)
            throws IOException {
        Outcome typed = Outcome.of(SHELL_WORD
                .matcher(example + " --format json")
                .results()
                .skip(1)
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toArray());
        assertThat(typed.status()).as(typed.err()).isZero();
        JsonNode problem = typed.problems().get(0);
        var again = ((com.fasterxml.jackson.databind.node.ObjectNode) problem.get("given"))
                .set("kind", problem.get("kind"));
        Path file = Files.writeString(folder.resolve("again.json"), again.toString());
        assertThat(problem.get("answers")).isNotEmpty();
        assertThat(Outcome.of("solve", file, "--format", "json").problems().at("/0/answers"))
                .isEqualTo(problem.get("answers"));
    }

    @Test
    void aKindIsListedWithItsTitleAndWhatEachGivenIs() {
        assertThat(Outcome.of("kinds").text().lines().map(line -> line.replaceAll("(?<=\\S) +", " ")))
                .containsSequence(
                        "aliasing (sampling)",
                        "  givens: frequency, sampling-frequency, T",
                        "  title: Aliasing",
                        "    frequency frequency of the signal, or several (number in Hz)",
                        "    sampling-frequency sampling frequency (positive number in Hz)");
    }

    @Test
    void oneKindIsDescribedInFullUnderAnyOfItsNames() {
        assertThat(Outcome.of("kinds", "liapunov").text().lines().map(line -> line.replaceAll(" +", " ")
                        .strip()))
                .startsWith("lyapunov: Lyapunov equation", "Needs A. Also called liapunov or lyapunov-equation.")
                .containsSubsequence(
                        "Givens",
                        "A state matrix (square matrix)",
                        "also F, Phi, Φ, G",
                        "Q weight matrix (square matrix); default: I",
                        "Answers",
                        "stable whether it is asymptotically stable; only when it does not depend on a letter",
                        "Example")
                .noneMatch(line -> line.contains("input matrix"));
    }

    @Test
    void aMisspeltKindIsRefusedWithTheNearest() {
        Outcome refused = Outcome.of("kinds", "lyapunof");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("lyapunov");
    }
}
