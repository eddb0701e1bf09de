package org.ztutor.output;

import com.openhtmltopdf.util.XRLog;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.figure.Image;
import org.ztutor.output.internal.html.HtmlWriter;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.ink.Lettering;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.json.JsonWriter;
import org.ztutor.output.internal.page.ReportPages;
import org.ztutor.output.internal.pdf.PdfWriter;
import org.ztutor.output.internal.tex.TexWriter;
import org.ztutor.output.internal.text.TextWriter;
import org.ztutor.templates.Document;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Report;
import org.ztutor.templates.Templates;

/**
 * Writes documents. It is thread-safe and keeps what it has parsed, so use one for a whole run. The same document
 * always gives the same bytes.
 */
public final class Renderer {
    private final Options options;
    private final Templates templates;
    private final TextFonts fonts;

    private Renderer(Options options) {
        this.options = options;
        templates = Templates.of(options.templates());
        fonts = new TextFonts(options.fonts());
    }

    /** @throws InputException if the templates or a font cannot be read */
    public static Renderer of(Options options) {
        return new Renderer(options);
    }

    /** Switches openhtmltopdf's log off for the whole process. The library never calls this; a program that owns its process may. */
    public static void silenceLayoutLog() {
        XRLog.setLoggingEnabled(false);
    }

    /**
     * The document as a file; every format but PDF is UTF-8 text.
     *
     * @throws InputException if a user's template is at fault, or a user's text cannot be set in this format
     */
    public byte[] render(Document document, Format format) {
        return switch (format) {
            case TEXT -> utf8(TextWriter.write(document, templates, options));
            case JSON -> utf8(JsonWriter.write(document, templates, options));
            case HTML -> utf8(HtmlWriter.write(document, templates, options));
            case PDF -> PdfWriter.write(document, templates, options, fonts).bytes();
            case TEX -> utf8(TexWriter.write(document, templates, options, fonts));
        };
    }

    /** Judged answers as a file. It holds none of the right answers. */
    public byte[] render(Report report, Format format) {
        return format == Format.JSON
                ? utf8(JsonWriter.write(report, templates, options))
                : render(ReportPages.of(report, templates, typed -> settable(typed, format)), format);
    }

    /** Words warnings as this renderer does, and hands each message to the listener once. */
    public Warnings warnings(Consumer<String> listener) {
        return new Warnings(templates, options, listener);
    }

    /** A stray letter in one answer must not cost the whole report. */
    private String settable(String typed, Format format) {
        try {
            checkName(typed, format);
            return typed;
        } catch (InputException noFont) {
            return typed.replaceAll("[^ -~]", "?");
        }
    }

    /** Throws an {@link InputException} unless the problem's own text and figure, and those of its parts, can be set. */
    public void checkProblem(Problem problem, Format format) {
        try {
            checkName(problem.id(), format);
            String text = problem.text();
            if (text != null) {
                checkText(text, format);
            }
        } catch (InputException fault) {
            throw fault.at("text", problem.line());
        }
        try {
            UserImage.figureOf(problem).ifPresent(figure -> checkImage(figure, format));
        } catch (InputException fault) {
            throw fault.at(
                    "figure",
                    Objects.requireNonNull(problem.givens().get("figure")).line());
        }
        for (Given.Text prose : Engine.prose(problem)) {
            try {
                checkText(prose.text(), format);
            } catch (InputException fault) {
                throw fault.at("", prose.line());
            }
        }
        problem.parts().forEach(part -> checkProblem(part, format));
    }

    /** Throws an {@link InputException} unless a figure or a logo, and its caption, can be read and set. */
    public void checkImage(Image image, Format format) {
        checkText(image.caption(), format);
        UserImage own = UserImage.of(image);
        if (format == Format.PDF) {
            own.artwork(fonts);
        } else if (format == Format.TEX) {
            own.artworkForTex(fonts);
        }
    }

    /** Throws an {@link InputException} unless a text, which may hold TeX between dollar signs, can be set. */
    public void checkText(String text, Format format) {
        if (format == Format.TEXT || format == Format.JSON) {
            return;
        }
        for (Prose.Span span : Prose.typed(text).spans()) {
            if (span instanceof Prose.Maths maths) {
                Formulas.written(maths.tex());
            } else {
                checkName(span.text(), format);
            }
        }
    }

    /** Throws an {@link InputException} if the format needs a font for the name and none has all its letters. */
    public void checkName(String name, Format format) {
        if (format == Format.PDF || format == Format.TEX) {
            fonts.runs(name);
        }
    }

    /** A warning if the format would print the name with its letters unjoined or out of order. */
    public Optional<String> nameWarning(String name, Format format) {
        return (format == Format.PDF || format == Format.TEX) && Lettering.cannotShape(name)
                ? Optional.of(
                        "the letters of \"" + name
                                + "\" cannot be joined and ordered as their script requires; check that name in print, or give it in Latin letters")
                : Optional.empty();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
