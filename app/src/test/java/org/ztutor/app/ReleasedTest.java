package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the promises to those who wrote programs against release 0.1.0, or stored files with it. */
class ReleasedTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    @Test
    void everyPromisedClassAndMemberIsStillThere() throws IOException {
        Set<String> today = BordersTest.PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> PublicSurface.of(type.reflect()))
                .collect(Collectors.toSet());

        assertThat(Files.readAllLines(RELEASED.resolve("java-surface.txt")))
                .isNotEmpty()
                .filteredOn(line -> !today.contains(line))
                .isEmpty();
    }

    @Test
    void aStoredProblemFileGivesTheSameAnswers() throws IOException {
        JsonNode problems = Outcome.of("solve", RELEASED.resolve("problems.yaml"), "--format", "json")
                .problems();

        assertThat(problems.findValues("answers"))
                .isNotEmpty()
                .isEqualTo(read(RELEASED.resolve("answers.json")).findValues("answers"));
    }

    @Test
    void aStoredManifestPrintsItsPapersAgainInTheStoredWording(@TempDir Path out) throws IOException {
        Outcome again = Outcome.of(
                "exam",
                Files.copy(RELEASED.resolve("manifest.json"), out.resolve("manifest.json")),
                "--format",
                "html",
                "--templates",
                RELEASED.resolve("wording"));

        assertThat(again.text()).contains("2 kept, 0 new");
        assertThat(again.err()).isEmpty();
        assertThat(Files.readString(out.resolve("keys/A.html")))
                .contains("Exercice", "Inversez la transformée", "Le type est 2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStoredExamAndTemplateDealTheSameProblems(boolean besideItsManifest, @TempDir Path out) throws IOException {
        if (besideItsManifest) {
            Files.copy(RELEASED.resolve("manifest.json"), out.resolve("manifest.json"));
        }

        Outcome.of(
                        "exam",
                        RELEASED.resolve("exam.yaml"),
                        "--bank",
                        RELEASED.resolve("bank"),
                        "--out",
                        out,
                        "--format",
                        "html")
                .text();

        for (String field : List.of("source", "answers")) {
            assertThat(read(out.resolve("manifest.json")).findValues(field))
                    .isEqualTo(read(RELEASED.resolve("manifest.json")).findValues(field));
        }
    }
}
