package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadmeTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")([\\w./-]+)[)#\"]");

    static Stream<String> commands() throws IOException {
        return Files.readAllLines(ROOT.resolve("README.md")).stream()
                .filter(line -> line.startsWith("./ztutor ") && !line.startsWith("./ztutor serve"))
                .map(line -> line.substring("./ztutor ".length()).replaceFirst(" *#.*", ""));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandRunsAsPrinted(String command, @TempDir Path folder) {
        List<Object> arguments = new ArrayList<>();
        Path written = null;
        for (String word : WORD.matcher(command)
                .results()
                .map(found -> found.group().replace("'", ""))
                .toList()) {
            if (arguments.size() > 1 && List.of("-o", "--out").contains(arguments.get(arguments.size() - 1))) {
                written = folder.resolve(word);
                arguments.add(written);
            } else {
                arguments.add(word.startsWith("examples/") ? ROOT.resolve(word) : word);
            }
        }
        String printed = Outcome.of(arguments.toArray()).text();
        assertThat(written == null ? !printed.isBlank() : Files.exists(written)).isTrue();
    }

    @Test
    void everyLinkOfTheManualLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.filter(file -> file.toString()
                            .endsWith(".md")))
                    .toList()) {
                String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
                LINK.matcher(prose).results().forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                        .as("in %s", page)
                        .exists());
            }
        }
    }
}
