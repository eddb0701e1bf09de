package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaModifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
    private static String block(String page, String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page);
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    @Test
    void theExamplePrintsWhatThePageSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("../docs/library.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(java.waitFor()).isZero();
    }

    /** A class becomes public by a decision, which the page records. */
    @Test
    void thePageSaysOfEveryPublicClassWhetherItIsPromised() throws Exception {
        String page = Files.readString(Path.of("../docs/library.md"));
        List<String> named = Pattern.compile("`([A-Z]\\w+)`")
                .matcher(page.substring(page.indexOf("## What is promised")))
                .results()
                .map(name -> name.group(1))
                .toList();
        assertThat(BordersTest.PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.getPackageName().matches("org.ztutor.app|.*\\.internal\\b.*"))
                        .map(type -> type.getSimpleName()))
                .containsExactlyInAnyOrderElementsOf(named);
    }
}
