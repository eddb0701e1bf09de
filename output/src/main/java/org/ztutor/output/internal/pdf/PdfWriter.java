package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.render.BlockBox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ztutor.output.internal.html.Language;
import org.ztutor.output.internal.ink.Direction;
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

    /** What pdf.ftlh sees. {@code fontSize} is in points. */
    public record Model(Page page, double fontSize) {}

    private PdfWriter() {}

    public static Pdf write(Document document, Templates templates, Options options, TextFonts fonts) {
        return write(setter -> Composer.compose(document, templates, options, setter), templates, fonts);
    }

    public static Pdf write(Function<Setter, Page> composition, Templates templates, TextFonts fonts) {
        Insets insets = new Insets();
        Page page = composition.apply(new PdfSetter(insets, fonts));
        Language language = Language.of(page.heading(), templates);
        for (double size = FONT_POINTS; ; size--) {
            String xhtml = templates.fill(page.layout("pdf.ftlh"), new Model(page, size), UnaryOperator.identity());
            PrintSource source = new PrintSource(xhtml, fonts, Direction.ofLanguage(language.tag()));
            try (Pagination pagination = new Pagination(source, insets, fonts)) {
                BlockBox root = pagination.layOut();
                if (size <= SMALLEST_POINTS || root.getLayer().getPages().size() <= page.mostPages()) {
                    return pagination.paint(root, new PdfFile.Label(page.title(), language.tag()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
