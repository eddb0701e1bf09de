package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Notation;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Cards;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

class TheoryCommandTest {
    private static final Cards CARDS =
            Templates.of(null).wording(Notation.FRACTIONS).cards();

    @Test
    void theListHasEveryCardUnderItsTopic() {
        assertThat(Outcome.of("theory").text())
                .startsWith("Transforms (transforms)\n  z-transform ")
                .contains(CARDS.all().stream()
                        .map(card -> "  " + card.name() + " ")
                        .toList());
        assertThat(Outcome.of("theory", "observer").text().lines()).hasSize(4);
        assertThat(Outcome.of("theory", "stability").text())
                .contains("jury-test")
                .doesNotContain("lyapunov");
    }

    @Test
    void aCardHasItsExampleSolved() throws IOException {
        assertThat(Outcome.of("theory", "final", "value").text())
                .containsSubsequence(
                        "The final value theorem",
                        "Statement",
                        "Conditions",
                        "Why it holds",
                        "X(z) = 0.4z/",
                        "x(∞) = 1");
        JsonNode card = new ObjectMapper()
                .readTree(
                        Outcome.of("theory", "final-value", "--format", "json").text())
                .at("/cards/0");
        assertThat(card.at("/statement/latex").asText()).contains("(z - 1)\\,X(z)");
        assertThat(card.at("/example/answers/final").asText()).isEqualTo("1");
        assertThat(card.at("/example/steps/0/theory").asText()).isEqualTo("final-value-theorem");
    }

    @Test
    void theSheetHasStatementsAndConditionsAlone() {
        assertThat(Outcome.of("theory", "--sheet", "--topic", "stability").text())
                .contains("Jury’s test", "Conditions:")
                .doesNotContain("Rouché", "Tustin");
    }

    @Test
    void whatFindsNothingIsRefused() {
        Outcome.of("theory", "xylophone").assertRefused("no card fits 'xylophone'");
        Outcome.of("theory", "--topic", "stabilty").assertRefused("did you mean stability?");
    }

    /** Setting a formula checks its TeX. */
    @Test
    void everyCardCanBeSet() {
        List<Item> all = CARDS.all().stream()
                .<Item>map(card -> Item.of(Engine.solve(
                        Problem.of("theory").with("about", card.name()).with("task", "derive"))))
                .toList();
        Renderer renderer = Renderer.of(Options.DEFAULT);
        for (Document document : List.of(new Document(Heading.NONE, View.SOLUTIONS, all), CARDS.sheet(CARDS.all()))) {
            assertThat(new String(renderer.render(document, Format.TEX), StandardCharsets.UTF_8))
                    .contains("Kalman filter", "\\begin{array}");
            assertThat(new String(renderer.render(document, Format.TEXT), StandardCharsets.UTF_8))
                    .doesNotContain("\\", "frac{", "phantom", "limits");
        }
    }

    @Test
    void anExamHasTheCardInItsKeyAndExportsButNotOnItsPaper(@TempDir Path folder) throws IOException {
        Path exam = Files.writeString(
                folder.resolve("exam.yaml"),
                """
                title: Theory
                seed: 1
                variants: 1
                questions:
                  - {marks: 4, template: theory/state-a-theorem}
                  - problem:
                      X: z/(z-1)
                      parts:
                        - {kind: theory, about: initial value, task: derive, marks: 6}
                        - {kind: value-theorems, marks: 2}
                """);
        Outcome.of("exam", exam, "--out", folder.resolve("out"), "--format", "tex,moodle")
                .text();
        String model = "The first sample is the value of the transform at infinity";
        assertThat(only(folder.resolve("out/papers")))
                .contains("State the initial value theorem")
                .doesNotContain(model);
        assertThat(only(folder.resolve("out/keys"))).contains(model);
        assertThat(folder.resolve("out/moodle.xml")).content().contains("type=\"essay\"", model);
    }

    private static String only(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return Files.readString(files.findFirst().orElseThrow());
        }
    }
}
