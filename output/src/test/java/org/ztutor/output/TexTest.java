package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.ztutor.output.Samples.exam;
import static org.ztutor.output.Samples.source;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.View;

class TexTest {
    @Test
    void usersTextStaysText() {
        Document paper = new Document(Samples.heading("\\input{a} 5% #1 & José"), View.PAPER, Samples.EXAM);
        assertThat(source(paper, Format.TEX))
                .contains("$\\backslash$input\\{a\\} 5\\% \\#1 \\& José")
                .doesNotContain("\\input", "1.5069");
    }

    @Test
    void otherScriptsAreDrawnWithTheirWordsInOrder() {
        Document paper = new Document(Samples.heading("Иван محمد عبد الله"), View.PAPER, Samples.EXAM);
        assertThat(source(paper, Format.TEX)).contains("\\drawn{Иван}", "\\drawn{محمد عبد الله}");
    }

    @Test
    void longLinesBreakAndTikzComesOnlyWithFigures() {
        String tex = source(
                new Document(
                        Heading.NONE,
                        View.SOLUTIONS,
                        Samples.items("{kind: partial-fractions, X: 1/((z-1)^3(z+2)(z^2+z+1)), method: coefficients}")),
                Format.TEX);
        assertThat(tex).contains("\\begin{aligned}", "&\\qquad {} +").doesNotContain("tikz");
        assertThat(source(exam(View.KEY), Format.TEX)).contains(",tikz}", "\\begin{tikzpicture}");
    }

    @Test
    void pdflatexCompilesAPaperAndItsKeyWithNothingOverfull(@TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .anyMatch(entry -> new File(entry, "pdflatex").canExecute()),
                "pdflatex is not installed");
        String letters = IntStream.range(0x21, 0x180)
                .filter(c -> c != '$')
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
        Heading heading = new Heading(
                "[T]", "", "", "", "", letters + "\n[Nguyễn] ω ≈ $ω \\text{ é}$", "Иван محمد", "0_1", "A", true);
        for (View view : List.of(View.PAPER, View.KEY, View.STUDY)) {
            Files.writeString(folder.resolve("a.tex"), source(new Document(heading, view, Samples.EXAM), Format.TEX));
            Process run = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String log = new String(run.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
            assertThat(run.waitFor()).as(log).isZero();
            assertThat(log).doesNotContain("Overfull");
        }
    }
}
