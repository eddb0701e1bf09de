package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.figure.Image;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

class OwnPicturesTest {
    private static final String SVG =
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='60' height='40'%s</svg>";

    private static Image image(byte[] file) {
        return new Image("tank", "The tank", Base64.getEncoder().encodeToString(file));
    }

    private static Image image(String file) {
        return image(file.getBytes(StandardCharsets.UTF_8));
    }

    private static Image drawing(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(OwnPicturesTest.class.getResourceAsStream("drawings/" + name + ".svg"))) {
            return image(in.readAllBytes());
        }
    }

    private static String safe(Image image) {
        return new String(UserImage.of(image).safe().bytes(), StandardCharsets.UTF_8);
    }

    private static Document sheet(Image image) {
        List<Item> items = Samples.items("{kind: stability, P: z - 0.5, figure: {file: tank, caption: The tank, data: '"
                + image.base64() + "'}}");
        return new Document(new Heading("T", "", "", "", "", "", "", "", "", false, "en", image), View.SHEET, items);
    }

    /** Where on the first page a colour is. */
    private static IntSummaryStatistics columns(byte[] pdf, Color colour) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImage(0);
            return IntStream.range(0, page.getWidth() * page.getHeight())
                    .filter(i -> {
                        Color seen = new Color(page.getRGB(i % page.getWidth(), i / page.getWidth()));
                        return Math.abs(seen.getRed() - colour.getRed())
                                        + Math.abs(seen.getGreen() - colour.getGreen())
                                        + Math.abs(seen.getBlue() - colour.getBlue())
                                < 20;
                    })
                    .map(i -> i % page.getWidth())
                    .summaryStatistics();
        }
    }

    /** Red on the left and blue on the right, at one bit to a pixel. */
    private static byte[] flag(String format) throws IOException {
        BufferedImage flag = new BufferedImage(
                64,
                32,
                BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(1, 2, new byte[] {-1, 0}, new byte[2], new byte[] {0, -1}));
        IntStream.range(0, 32 * 32).forEach(i -> flag.getRaster().setSample(32 + i % 32, i / 32, 0, 1));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(flag, format, out);
        return out.toByteArray();
    }

    @Test
    void everyFormatShowsTheFigureAndTheLogo() throws IOException {
        Document sheet = sheet(drawing("inkscape"));
        assertThat(Samples.source(sheet, Format.TEXT)).contains(": The tank]");
        assertThat(Samples.source(sheet, Format.HTML).split("alt=\"The tank. A tank with an inflow\""))
                .hasSize(3);
        assertThat(Samples.source(sheet, Format.TEX))
                .contains("\\plate{\\ownpicture}{The tank}", "\\ownpicture\\par")
                .doesNotContain("includegraphics");
        byte[] pdf = Samples.RENDERER.render(sheet, Format.PDF);
        assertThat(Samples.pages(pdf).get(0)).contains("The tank");
        assertThat(Renderer.of(Options.DEFAULT).render(sheet, Format.PDF)).isEqualTo(pdf);
    }

    @Test
    void lettersAreOutlinesWhereTheirAnchorPutsThem() throws IOException {
        String text =
                "><style>.a { font: bold 30px Arial; fill: #f00; text-anchor: %s }</style><text class='a' x='30' y='30'>H</text>";
        byte[] before = Samples.RENDERER.render(sheet(image(SVG.formatted(text.formatted("end")))), Format.PDF);
        byte[] after = Samples.RENDERER.render(sheet(image(SVG.formatted(text.formatted("start")))), Format.PDF);
        assertThat(columns(before, Color.RED).getMin()).isBetween(273, 283);
        assertThat(columns(after, Color.RED).getMin()).isBetween(297, 305);
        assertThat(new String(after, StandardCharsets.ISO_8859_1)).doesNotContain("/Subtype /Image");
    }

    @Test
    void drawIoLabelsAreWholeAndWrapped() throws IOException {
        assertThat(safe(drawing("drawio")))
                .contains(">A digital controller<", ">zero-order<", ">p<", "fill=\"rgb(218, 232, 252)\"")
                .doesNotContain("...", "cannot display", "foreignObject", "mxfile");
    }

    @Test
    void matplotlibsStylesAndClipsAreKept() throws IOException {
        assertThat(safe(drawing("matplotlib")))
                .contains(
                        "clip-path=\"url(#axes)\"",
                        "stroke-linejoin=\"round\"",
                        "font-weight=\"bold\"",
                        "xlink:href=\"#tick\"");
        assertThat(columns(Samples.RENDERER.render(sheet(drawing("matplotlib")), Format.PDF), new Color(0xffe0b0))
                        .getCount())
                .isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " onload='outside()'>",
                "><script>outside()</script>",
                "><a xlink:href='javascript:outside()'><path d='M0 0'/></a>",
                "><image href='outside.png'/>",
                "><use xlink:href='outside.svg#a'/>",
                "><style>@import 'outside.css'; rect { fill: URL(outside.svg#a) }</style>",
                "><path style='fill: u\\72l(outside)' mask='image-set(\"outside.png\" 1x)'/>",
                "><set attributeName='href' to='outside'/>",
                "><foreignObject><iframe src='outside'/><p onclick='outside()'>x</p></foreignObject>",
                "><filter><feImage href='outside'/></filter>"
            })
    void nothingThatRunsOrFetchesIsLeft(String content) {
        assertThat(safe(image(SVG.formatted(content + "<rect width='5' height='5'/>"))))
                .contains("<rect")
                .doesNotContain("outside");
    }

    @Test
    void anEntityOpensNoFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private.txt"), "private");
        String doctype = "<!DOCTYPE svg [<!ENTITY a SYSTEM '" + file.toUri() + "'><!ENTITY b 'own'>]>";
        assertThat(safe(image(doctype + SVG.formatted("><text>&a;&b;</text>"))))
                .contains(">own<")
                .doesNotContain("private", "DOCTYPE");
    }

    @Test
    void aLinkedPictureIsWarnedOf() {
        List<String> told = new ArrayList<>();
        Item.Solved item = (Item.Solved) sheet(image(SVG.formatted("><image href='photo.png'/>")))
                .items()
                .get(0);
        Samples.RENDERER.warnings(told::add).tell(item.solution(), "", "");
        assertThat(told).singleElement().asString().contains("tank links to another file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "><g>|XML is faulty at line 1",
                "><g id='a'><use href='#a'/></g>|a copy of itself",
                "><text>山</text>|U+5C71"
            })
    void aFaultyDrawingIsRefusedWithItsProblem(String content, String reason) {
        Problem problem = ((Item.Solved)
                        sheet(image(SVG.formatted(content))).items().get(0))
                .solution()
                .problem();
        assertThatThrownBy(() -> Samples.RENDERER.checkProblem(problem, Format.PDF))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the picture tank", reason);
    }

    @Test
    void aBitmapThatIsCutShortOrVastIsRefused() throws IOException {
        byte[] png = flag("png");
        assertThatThrownBy(() -> UserImage.of(image(Arrays.copyOf(png, 60)))).hasMessageContaining("damaged");
        ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
        assertThatThrownBy(() -> UserImage.of(image(png))).hasMessageContaining("30000 by 30000 pixels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aBitmapKeepsItsColours(String format) throws IOException {
        byte[] pdf = Samples.RENDERER.render(sheet(image(flag(format))), Format.PDF);
        assertThat(columns(pdf, Color.RED).getAverage()).isBetween(260.0, 297.0);
        assertThat(columns(pdf, Color.BLUE).getAverage()).isBetween(298.0, 335.0);
    }

    @Test
    void aPhotographIsTurnedUpright() throws IOException {
        String jpeg = HexFormat.of().formatHex(flag("jpeg"));
        String upsideDown = "ffe10022457869660000" + "4d4d002a000000080001" + "011200030000000100030000" + "00000000";
        byte[] pdf = Samples.RENDERER.render(
                sheet(image(HexFormat.of().parseHex(jpeg.substring(0, 40) + upsideDown + jpeg.substring(40)))),
                Format.PDF);
        assertThat(columns(pdf, Color.RED).getAverage()).isGreaterThan(300);
    }

    @Test
    void aOneBitPngInALayoutKeepsItsColours(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("pdf.ftlh"),
                "<html><body><img src='"
                        + UserImage.of(image(flag("png"))).safe().dataUri() + "'/></body></html>");
        Renderer renderer = Renderer.of(new Options(4, Options.Detail.FULL, Options.Paper.A4, folder, List.of()));
        assertThat(columns(renderer.render(Samples.exam(View.ANSWERS), Format.PDF), Color.RED)
                        .getCount())
                .isGreaterThan(300);
    }
}
