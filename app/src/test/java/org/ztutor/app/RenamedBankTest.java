package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Parallel;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

/** With every usual letter renamed, none is left on the page of any shipped template. */
class RenamedBankTest {
    private static final List<String> USUAL = List.of(
            "T T_c A A_d B B_d C D A(z) B(z) D(z) C(z) K L G H M N P Q S V W J X Y U x y w z s t k omega theta zeta Phi"
                    .split(" "));

    @TempDir
    static Path folder;

    private static Renderer wordless;

    @BeforeAll
    static void hideTheWords() throws IOException {
        PseudoWording.write(folder);
        wordless = Renderer.of(new Options(4, Options.Detail.FULL, Options.Paper.A4, folder, List.of()));
    }

    @Test
    void noUsualLetterIsLeft() {
        Map<String, Given> names = new LinkedHashMap<>();
        USUAL.forEach(usual -> names.put(usual, Given.of("chi_" + names.size())));
        assertThat(Parallel.map(
                        BankSamples.wordedAndAsking(),
                        usual -> left(Engine.solve(usual.problem().with("notation", new Given.Fields(names, 0))))))
                .filteredOn(left -> !left.isEmpty())
                .isEmpty();
    }

    /** K_p is no K, nor is a letter in a subscript a symbol. Without matrices, A to D are residues. Q also ends a drawn glyph. PI is a word, and T(z) no period. */
    private static String left(Solution solution) {
        Heading heading = new Heading("", "", "", "", "", "", "", "", "", true);
        String tex = new String(
                wordless.render(new Document(heading, View.STUDY, List.of(Item.of(solution))), Format.TEX),
                StandardCharsets.UTF_8);
        String page = PseudoWording.ofTex(tex.substring(tex.indexOf("\\begin{document}"))
                .replaceAll("\\\\math(?:cal|sf|rm)\\{\\w+}|\\\\operatorname\\{\\w+}", " ")
                .replaceAll("\\\\(?:omega|theta|zeta|Phi)(?![a-z])", "§")
                .replaceAll("(?s)q 0 g .*? Q", " ")
                .replaceAll("[KTWMVtk]_(\\{\\w+}|s)?|\\bP[ID]*(?= ñ)|(?<!\\\\)\\bT(?=\\()|_\\{\\w+}|_\\w", " "));
        boolean states =
                solution.leaves().stream().allMatch(leaf -> leaf.given().containsKey("A"));
        return Pattern.compile("[§KLGHMNPQSVWJXYUxywzstkT" + (states ? "ABCD]" : "]"))
                .matcher(page)
                .results()
                .limit(1)
                .map(found -> solution.kind() + ": " + found.group() + " in "
                        + page.substring(Math.max(0, found.start() - 30), Math.min(page.length(), found.end() + 30))
                                .replaceAll("\\s+", " "))
                .collect(Collectors.joining());
    }

    /** A letter outside dollar signs would not be renamed. */
    @Test
    void theWordingHasNoBareSymbol() throws IOException {
        Pattern bare = Pattern.compile("(?<![\\p{L}'’/\\\\%-])(?:[B-Z]|[b-z]|(?<=[a-z,] )A)(?![\\p{L}'’/]|-transform)");
        try (Stream<Path> files = Files.list(PseudoWording.SHIPPED)) {
            for (Path file : files.toList()) {
                String words = Files.readString(file)
                        .replace(">s</#if>", "></#if>")
                        .replaceAll(
                                "(?s)== (?:words|rule warn-).*?(?=\\n==|\\z)|(?m:^(?:==|#)[^\\n]*)|</?#(?:\"[^\"]*\"|\\([^)]*\\)|[^>])*>",
                                " ")
                        .replaceAll("\\$\\{[^}]*}", "§")
                        .replaceAll("\\$[^$]*\\$(?: s\\b)?", "§");
                assertThat(words.lines())
                        .as(file.toString())
                        .filteredOn(line -> bare.matcher(line).find())
                        .isEmpty();
            }
        }
    }
}
