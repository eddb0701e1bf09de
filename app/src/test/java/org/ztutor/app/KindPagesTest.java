package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;

/** Runs the examples of the manual's pages on the kinds, and holds their tables to the contracts. */
class KindPagesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```yaml\n([^`]*)```[^`]*```text\n([^`]*)```");

    private static final Pattern TABLE =
            Pattern.compile("(?s)(<!-- generated from the contract of (\\S+) -->\n).*?<!-- end -->");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> pages = Files.list(Path.of("../docs/kinds"))) {
            return pages.sorted().toList();
        }
    }

    static Stream<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (Path page : pages()) {
            EXAMPLE.matcher(Files.readString(page))
                    .results()
                    .forEach(found -> examples.add(Arguments.of(found.group(1), found.group(2))));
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

    /** With {@code -Drewrite}, brings the tables up to date. */
    @Test
    void eachKindHasOneTableAndItIsThatOfItsContract() throws IOException {
        List<String> tabled = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            String wanted = TABLE.matcher(text).replaceAll(found -> {
                tabled.add(found.group(2));
                return Matcher.quoteReplacement(
                        found.group(1) + new KindTable(Engine.kind(found.group(2))).markdown() + "\n\n<!-- end -->");
            });
            if (System.getProperty("rewrite") != null) {
                Files.writeString(page, wanted);
            }
            assertThat(Files.readString(page))
                    .as("%s; architecture.md says how to rewrite its tables", page)
                    .isEqualTo(wanted);
        }
        assertThat(tabled)
                .containsExactlyInAnyOrderElementsOf(
                        Engine.kinds().stream().map(Kind::name).toList());
    }
}
