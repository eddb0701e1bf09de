package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;

/** Runs the examples of the manual's pages on the kinds. */
class KindPagesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```yaml\n([^`]*)```[^`]*```text\n([^`]*)```");

    static Stream<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("../docs/kinds"))) {
            for (Path page : pages.sorted().toList()) {
                EXAMPLE.matcher(Files.readString(page))
                        .results()
                        .forEach(found -> examples.add(Arguments.of(found.group(1), found.group(2))));
            }
        }
        return examples.stream();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesTheAnswersThatThePagePrints(String problem, String answers, @TempDir Path folder)
            throws IOException {
        String solution = Outcome.of("solve", Files.writeString(folder.resolve("example.yaml"), problem))
                .text();
        String printed = solution.substring(solution.lastIndexOf("\nAnswer")).replaceFirst("\nAnswers?", "");
        assertThat(printed).isEqualToNormalizingWhitespace(answers);
    }

    @Test
    void everyKindHasAnExample() throws IOException {
        String problems = examples().map(example -> (String) example.get()[0]).collect(Collectors.joining());
        assertThat(Engine.kinds())
                .allSatisfy(kind -> assertThat(problems).containsPattern("kind: " + kind.name() + "[\n,}]"));
    }
}
