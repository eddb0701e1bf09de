package org.ztutor.output.internal.tex;

import java.util.function.Function;
import org.ztutor.output.internal.ink.Lettering;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.page.Composer;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.templates.Document;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Writes a document as LaTeX source for pdflatex. */
public final class TexWriter {
    /** What document.tex sees. {@code figures} says whether TikZ is needed. */
    public record Model(Page page, boolean figures) {}

    private TexWriter() {}

    public static String write(Document document, Templates templates, Options options, TextFonts fonts) {
        return write(setter -> Composer.compose(document, templates, options, setter), templates, fonts);
    }

    public static String write(Function<Setter, Page> composition, Templates templates, TextFonts fonts) {
        TexText text = new TexText(new Lettering(fonts));
        TexSetter setter = new TexSetter(text);
        Page page = composition.apply(setter);
        return templates.fill(page.layout("document.tex"), new Model(page, setter.drewFigures()), text::escape);
    }
}
