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
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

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

    /** A later release may add answers, and write a value in another form. */
    @Test
    void aStoredProblemFileGivesTheSameAnswers() throws IOException {
        List<JsonNode> now = Outcome.of("solve", RELEASED.resolve("problems.yaml"), "--format", "json")
                .problems()
                .findValues("answers");
        assertSameAnswers(now, read(RELEASED.resolve("answers.json")).findValues("answers"));
    }

    static void assertSameAnswers(List<JsonNode> now, List<JsonNode> stored) {
        assertThat(now).isNotEmpty().hasSameSizeAs(stored);
        for (int i = 0; i < stored.size(); i++) {
            JsonNode answers = now.get(i);
            stored.get(i)
                    .fields()
                    .forEachRemaining(answer -> assertSameValue(answers.path(answer.getKey()), answer.getValue()));
        }
    }

    private static void assertSameValue(JsonNode now, JsonNode stored) {
        if (stored.isArray()) {
            assertThat(now.size()).as("%s for %s", now, stored).isEqualTo(stored.size());
            IntStream.range(0, stored.size()).forEach(i -> assertSameValue(now.get(i), stored.get(i)));
        } else if (!now.equals(stored)) {
            for (int index : List.of(0, 1, 2, 5)) {
                Complex wanted = valueAt(stored, index);
                assertThat(valueAt(now, index).subtract(wanted).abs())
                        .as("%s for %s", now, stored)
                        .isLessThan(1e-12 * (1 + wanted.abs()));
            }
        }
    }

    private static Complex valueAt(JsonNode formula, int index) {
        return Evaluate.roughly(
                        Parser.expression(formula.asText(), Reading.SIGNAL),
                        name -> new Complex(name.matches("[nk]") ? index : 0.3 + name.charAt(0) / 200.0 + index))
                .get(0)
                .get(0);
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

    /** Without its manifest, a question that names no template is drawn from today's bank, which has grown. */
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
        List<JsonNode> now = read(out.resolve("manifest.json")).findParents("source");
        List<JsonNode> stored = read(RELEASED.resolve("manifest.json")).findParents("source");
        assertThat(now).hasSameSizeAs(stored);
        List<Integer> kept = IntStream.range(0, stored.size())
                .filter(i -> besideItsManifest
                        || stored.get(i).path("template").asText("own").contains("own"))
                .boxed()
                .toList();
        assertThat(kept).hasSizeGreaterThan(2).allSatisfy(i -> {
            assertThat(now.get(i).get("source")).isEqualTo(stored.get(i).get("source"));
            assertSameAnswers(now.get(i).findValues("answers"), stored.get(i).findValues("answers"));
        });
    }
}
