package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver.FontGroup;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder.PdfAConformance;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.ztutor.output.internal.html.Language;
import org.ztutor.output.internal.ink.Direction;
import org.ztutor.output.internal.ink.Internals;
import org.ztutor.output.internal.ink.PageFont;
import org.ztutor.output.internal.ink.PdfInk;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.page.Composer;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.templates.Document;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Writes a document as a PDF that depends on nothing but the document: no clock, no system font, no other file. */
public final class PdfWriter {
    private static final double FONT_POINTS = 10.5;
    private static final double SMALLEST_POINTS = 6.5;
    private static final Field CONFORMANCE = Internals.field(PdfBoxRenderer.class, "_pdfAConformance");

    static {
        XRLog.setLoggingEnabled(false);
    }

    /** What pdf.ftlh sees. {@code fontSize} is in points. */
    public record Model(Page page, double fontSize) {}

    private PdfWriter() {}

    public static Pdf write(Document document, Templates templates, Options options, TextFonts fonts) {
        return write(setter -> Composer.compose(document, templates, options, setter), templates, fonts);
    }

    public static Pdf write(Function<Setter, Page> composition, Templates templates, TextFonts fonts) {
        PdfInk ink = new PdfInk();
        Page page = composition.apply(new PdfSetter(ink, fonts));
        Language language = Language.of(page.heading(), templates);
        for (double size = FONT_POINTS; ; size--) {
            String xhtml = templates.fill(page.layout("pdf.ftlh"), new Model(page, size), UnaryOperator.identity());
            int mostPages = size > SMALLEST_POINTS ? page.mostPages() : Integer.MAX_VALUE;
            try {
                Optional<Pdf> pdf = print(
                        new PrintSource(xhtml, fonts, Direction.ofLanguage(language.tag())),
                        ink,
                        fonts,
                        new PdfFile.Label(page.title(), language.tag()),
                        mostPages);
                if (pdf.isPresent()) {
                    return pdf.get();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The file, unless it has too many pages. */
    private static Optional<Pdf> print(
            PrintSource source, PdfInk ink, TextFonts fonts, PdfFile.Label label, int mostPages) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            try (PdfBoxRenderer renderer = renderer(pdf, source, ink)) {
                List<PDFont> fallbacks = addFonts(renderer.getFontResolver(), pdf, source, fonts);
                renderer.layout();
                if (renderer.getRootBox().getLayer().getPages().size() > mostPages) {
                    return Optional.empty();
                }
                Tag structure = Structure.of(
                        renderer.getRootBox(),
                        TaggingDevice.paint(renderer, source.hasRightToLeft() ? new BidiLines(source) : null),
                        source.isMirrored());
                for (PDFont font : fallbacks) {
                    font.subset();
                    // PDFBox lists the glyphs of a subset wrongly, and the list is optional.
                    font.getFontDescriptor().getCOSObject().removeItem(COSName.CID_SET);
                }
                return Optional.of(new Pdf(pdf, structure, label));
            }
        }
    }

    private static PdfBoxRenderer renderer(PDDocument pdf, PrintSource source, PdfInk ink) {
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .usePDDocument(pdf)
                .withW3cDocument(source.tree(), null)
                .useObjectDrawerFactory(ink)
                .useUnicodeLineBreaker(new WordBreaks())
                .useExternalResourceAccessControl(
                        (uri, type) -> uri.startsWith("data:image/"),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        // Only when set up for PDF/A does it leave out the standard fonts, for which PDFBox scans the system's.
        PdfBoxRenderer renderer =
                builder.usePdfAConformance(PdfAConformance.PDFA_2_B).buildPdfRenderer();
        Internals.write(CONFORMANCE, renderer, PdfAConformance.NONE);
        return renderer;
    }

    /** Gives the fonts that have to be cut to a subset. The main font stands in for any family that a layout names. */
    private static List<PDFont> addFonts(
            PdfBoxFontResolver resolver, PDDocument pdf, PrintSource source, TextFonts fonts) throws IOException {
        for (String style : List.of("Regular", "Bold", "Italic")) {
            resolver.addFont(
                    new PDFontSupplier(PageFont.main(style, pdf)),
                    "text",
                    style.equals("Bold") ? 700 : 400,
                    style.equals("Italic") ? IdentValue.ITALIC : IdentValue.NORMAL,
                    false,
                    FontGroup.FINAL_FALLBACK);
        }
        List<PDFont> fallbacks = new ArrayList<>();
        for (int number : source.fallbacks()) {
            PDFont font = PageFont.fallback(fonts, number, pdf);
            resolver.addFont(
                    new PDFontSupplier(font), PrintSource.family(number), 400, IdentValue.NORMAL, true, FontGroup.MAIN);
            fallbacks.add(font);
        }
        return fallbacks;
    }
}
