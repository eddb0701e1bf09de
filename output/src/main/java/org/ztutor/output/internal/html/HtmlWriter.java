package org.ztutor.output.internal.html;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ztutor.output.internal.page.Composer;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.templates.Document;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Writes a document as one web page that needs no other file. */
public final class HtmlWriter {
    /** What web.ftlh sees. {@code glyphs} defines the letters of every formula, and what answer.js builds on. */
    public record Model(Page page, Markup glyphs, String language, String direction) {}

    private HtmlWriter() {}

    public static String write(Document document, Templates templates, Options options) {
        return write(setter -> Composer.compose(document, templates, options, setter), templates);
    }

    public static String write(Function<Setter, Page> composition, Templates templates) {
        HtmlSetter setter = new HtmlSetter();
        Page page = composition.apply(setter);
        Language language = Language.of(page.heading(), templates);
        String scripts =
                page.view().equals("study") ? templates.fill("judging.ftlh", page, UnaryOperator.identity()) : "";
        return templates.fill(
                page.layout("web.ftlh"),
                new Model(page, new Markup(setter.glyphs() + scripts), language.tag(), language.direction()),
                UnaryOperator.identity());
    }
}
