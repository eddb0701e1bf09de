package org.ztutor.output.internal.html;

import java.util.function.UnaryOperator;
import org.ztutor.output.internal.page.Composer;
import org.ztutor.output.internal.page.Page;
import org.ztutor.templates.Document;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Writes a document as one web page that needs no other file. */
public final class HtmlWriter {
    /** What web.ftlh sees. {@code glyphs} defines the letters of every formula, and what answer.js builds on. */
    public record Model(Page page, Markup glyphs, String language, String direction) {}

    private HtmlWriter() {}

    public static String write(Document document, Templates templates, Options options) {
        HtmlSetter setter = new HtmlSetter();
        Page page = Composer.compose(document, templates, options, setter);
        Language language = Language.of(page.heading(), templates);
        String scripts =
                document.view() == View.STUDY ? templates.fill("judging.ftlh", page, UnaryOperator.identity()) : "";
        return templates.fill(
                "web.ftlh",
                new Model(page, new Markup(setter.glyphs() + scripts), language.tag(), language.direction()),
                UnaryOperator.identity());
    }
}
