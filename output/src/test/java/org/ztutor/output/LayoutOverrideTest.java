package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ztutor.output.Samples.exam;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.engine.InputException;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

class LayoutOverrideTest {
    private final Path folder;

    LayoutOverrideTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void customCssReachesBothFormats() throws IOException {
        Files.writeString(folder.resolve("custom.css"), ".scores { display: none } body > p { font-family: Arial }");
        assertThat(text(Format.HTML)).contains(".scores { display: none }");
        assertThat(Samples.pages(render(Format.PDF)).get(0))
                .contains("Question 1", "Instructions")
                .doesNotContain("Score");
    }

    @Test
    void aLayoutSeesThePage() throws IOException {
        Files.writeString(folder.resolve("document.tex"), "<#list page.tasks as task>[=task.marks];</#list>");
        assertThat(text(Format.TEX)).isEqualTo("10;10;5;");
    }

    @Test
    void aPdfShowsAPictureThatItsLayoutHoldsAndReadsNoFile() throws IOException {
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(3, 3, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        Path sheet = Files.writeString(folder.resolve("hide.txt"), "p { display: none }");
        String layout =
                "<html><head><link rel='stylesheet' href='%s'/></head><body><p>Seen<img src='%s'/></p></body></html>";

        Files.writeString(folder.resolve("pdf.ftlh"), layout.formatted(sheet.toUri(), logo.toUri()));
        assertThat(text(Format.PDF)).doesNotContain("/Image");
        assertThat(Samples.pages(render(Format.PDF))).containsExactly("Seen");

        String data = "data:image/png;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(logo));
        Files.writeString(folder.resolve("pdf.ftlh"), layout.formatted(sheet.toUri(), data));
        assertThat(text(Format.PDF)).contains("/Image");
    }

    @Test
    void faultsNameTheFile() throws IOException {
        Files.writeString(folder.resolve("web.ftlh"), "\n${page.titel}");
        assertThatThrownBy(() -> render(Format.HTML))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("web.ftlh, line 2: there is no 'page.titel'");
        Files.writeString(folder.resolve("pdf.ftlh"), "<html><br></html>");
        assertThatThrownBy(() -> render(Format.PDF))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("pdf.ftlh", "\"br\"");
    }

    private byte[] render(Format format) {
        return Renderer.of(new Options(4, Options.Detail.FULL, Options.Paper.A4, folder, List.of()))
                .render(exam(View.PAPER), format);
    }

    private String text(Format format) {
        return new String(render(format), StandardCharsets.UTF_8);
    }
}
