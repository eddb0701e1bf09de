package org.ztutor.output.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class ReplayTest {
    @Test
    void svgSharesGlyphsAndEscapesItsAlternative() {
        SvgInk ink = new SvgInk();
        String first = ink.svg(Formulas.inline("y"), "a < \"b\"");
        String second = ink.svg(Formulas.inline("y+y"), "");
        assertThat(first)
                .contains(
                        "aria-label=\"a &lt; &quot;b&quot;\"",
                        "vertical-align:-0.194em",
                        "href=\"#g0\"",
                        "currentColor");
        assertThat(second).contains("aria-hidden", "href=\"#g0\"", "href=\"#g1\"");
        assertThat(ink.definitions()).contains("id=\"g0\"", "id=\"g1\"").doesNotContain("id=\"g2\"");
    }

    @Test
    void pdfHoldsFormulasAsTextOnOneBaseline() throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(pdf())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(pdf);
        }
        assertThat(letters).extracting(TextPosition::getUnicode).containsExactly("a", "y", "(", "ω", ")");
        assertThat(letters).allSatisfy(letter -> assertThat(letter.getY())
                .isCloseTo(letters.get(0).getY(), within(0.15f)));
        assertThat(letters.get(1).getX() - letters.get(0).getX()).isCloseTo(5.29f, within(0.15f));
    }

    @Test
    void pdfPagesRepeatExactly() throws IOException {
        try (PDDocument one = Loader.loadPDF(pdf());
                PDDocument other = Loader.loadPDF(pdf())) {
            assertThat(one.getPage(0).getContents().readAllBytes())
                    .isNotEmpty()
                    .isEqualTo(other.getPage(0).getContents().readAllBytes());
        }
    }

    @Test
    void decimalsAreShort() {
        assertThat(List.of(0.0, -0.0001, 1.5, -0.05, 12.0, 0.9996, 2.007))
                .map(Decimals::of)
                .containsExactly("0", "0", "1.5", "-0.05", "12", "1", "2.007");
    }

    private static byte[] pdf() throws IOException {
        PdfInk ink = new PdfInk();
        String body = ink.object(Formulas.inline("a"), "a") + ink.object(Formulas.inline("y(\\omega)"), "y(ω)");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new PdfRendererBuilder()
                .useObjectDrawerFactory(ink)
                .withHtmlContent("<html><body style='font-size:10pt'>" + body + "</body></html>", null)
                .toStream(out)
                .run();
        return out.toByteArray();
    }
}
