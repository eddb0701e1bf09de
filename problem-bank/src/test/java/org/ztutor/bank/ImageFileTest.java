package org.ztutor.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;

class ImageFileTest {
    private static final String SVG = "<?xml version='1.0'?>\n<svg xmlns='http://www.w3.org/2000/svg'/>";
    private static final String DATA = Base64.getEncoder().encodeToString(SVG.getBytes(StandardCharsets.UTF_8));

    @TempDir
    Path folder;

    private TextFile saved(String text) throws IOException {
        return TextFile.read(Files.writeString(folder.resolve("p.yaml"), text), warning -> {});
    }

    private static Problem first(TextFile file) {
        return ((ProblemFile.Stated) ProblemFile.of(file).entries().get(0)).problem();
    }

    private static String field(Problem problem, String key, String name) {
        return ((Given.Text) ((Given.Fields) problem.givens().get(key)).fields().get(name)).text();
    }

    private static ProblemFile.Unreadable refusal(TextFile file) {
        return (ProblemFile.Unreadable) ProblemFile.of(file).entries().get(0);
    }

    @Test
    void aFigureComesFromTheFolderOfItsFile() throws IOException {
        Files.writeString(folder.resolve("tank.svg"), SVG);
        Problem part = first(saved("parts:\n- {kind: stability, Figure: {file: tank.svg, caption: A tank}}"))
                .parts()
                .get(0);
        assertThat(field(part, "figure", "data")).isEqualTo(DATA);
        assertThat(field(part, "figure", "caption")).isEqualTo("A tank");
        Bank bank = Bank.of(List.of(saved("id: t\nproblem: {kind: stability, figure: tank.svg}")));
        assertThat(field(bank.select(Selector.ALL).get(0).problem(), "figure", "data"))
                .isEqualTo(DATA);
    }

    @Test
    void whatIsNoImageInThatFolderIsRefusedAtItsLine() throws IOException {
        Files.write(folder.resolve("big.png"), new byte[(4 << 20) + 1]);
        Map<String, String> causes = Map.of(
                "none.png",
                "no such file",
                "p.yaml",
                "not a PNG",
                "big.png",
                "limit of 4 MB",
                "../up.png",
                "outside the folder",
                "{data: '!'}",
                "not base64");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            ProblemFile.Unreadable refusal = refusal(saved("kind: stability\nfigure: " + cause.getKey()));
            assertThat(refusal.message()).contains(cause.getValue());
            assertThat(refusal.line()).isEqualTo(2);
        }
        TextFile template = saved("id: t\nproblem:\n  figure: none.png");
        assertThatThrownBy(() -> Bank.of(List.of(template))).hasMessageContaining("p.yaml, line 3");
    }

    @Test
    void textWithoutAFolderReadsNoFileButMayCarryData() throws IOException {
        Path image = Files.writeString(folder.resolve("tank.svg"), SVG);
        assertThat(refusal(new TextFile(folder.resolve("p.yaml").toString(), "figure: '" + image + "'"))
                        .message())
                .contains("not in a folder");
        assertThatThrownBy(() -> ProblemFile.fromArguments("stability", List.of("figure=" + image)))
                .hasMessageContaining("not in a folder");
        assertThat(field(first(new TextFile("", "figure: {data: '" + DATA + "'}")), "figure", "data"))
                .isEqualTo(DATA);
    }

    @Test
    void theNotationAtTheTopReachesEachProblemEvenBesideABrokenOne() {
        for (String second : List.of("", "- {kind: [")) {
            Problem problem = first(new TextFile(
                    "", "notation: {T: h, A: Phi}\nproblems:\n- {kind: hold, notation: {A: F}}\n" + second));
            assertThat(field(problem, "notation", "T")).isEqualTo("h");
            assertThat(field(problem, "notation", "A")).isEqualTo("F");
        }
        Bank bank =
                Bank.of(List.of(new TextFile("", "notation: {T: h}\ntemplates:\n- {id: t, problem: {kind: hold}}")));
        assertThat(field(bank.select(Selector.ALL).get(0).problem(), "notation", "T"))
                .isEqualTo("h");
    }
}
