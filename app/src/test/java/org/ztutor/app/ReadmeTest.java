package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadmeTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")([\\w./-]*)(?:#([^)]+))?[)\"]");

    /** A command may work on what an earlier one wrote. */
    @TempDir
    static Path folder;

    static Stream<String> commands() throws IOException {
        return Files.readAllLines(ROOT.resolve("README.md")).stream()
                .filter(line -> line.startsWith("./ztutor ") && !line.startsWith("./ztutor serve"))
                .map(line -> line.substring("./ztutor ".length()).replaceFirst(" *#.*", ""));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandRunsAsPrinted(String command) {
        List<Object> arguments = new ArrayList<>();
        Path written = null;
        for (String word : WORD.matcher(command)
                .results()
                .map(found -> found.group().replace("'", ""))
                .toList()) {
            if (arguments.size() > 1 && List.of("-o", "--out").contains(arguments.get(arguments.size() - 1))) {
                written = folder.resolve(word);
                arguments.add(written);
            } else if (word.startsWith("build/")) {
                arguments.add(folder.resolve(word));
            } else {
                arguments.add(word.startsWith("examples/") ? ROOT.resolve(word) : word);
            }
        }
        String printed = Outcome.of(arguments.toArray()).text();
        assertThat(written == null ? !printed.isBlank() : Files.exists(written)).isTrue();
    }

    @Test
    void everyLinkOfTheManualLeadsToAFileOrItsHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")));
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        for (Path page : pages) {
            Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("in %s", page).exists();
                if (link.group(2) != null) {
                    assertThat(anchorsOf(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
