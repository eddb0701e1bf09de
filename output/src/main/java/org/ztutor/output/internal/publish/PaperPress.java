package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Student;
import org.ztutor.output.Format;
import org.ztutor.output.internal.html.HtmlWriter;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.PaperDocument;
import org.ztutor.output.internal.page.PaperScheme;
import org.ztutor.output.internal.page.SchemePages;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.output.internal.pdf.Pdf;
import org.ztutor.output.internal.pdf.PdfWriter;
import org.ztutor.output.internal.tex.TexWriter;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Prints those of a student's documents that the folder does not already hold. Any thread may use it. */
record PaperPress(
        Exam exam,
        List<Format> formats,
        Options options,
        Templates templates,
        TextFonts fonts,
        SchemePages schemes,
        StoredImages images,
        Standing standing,
        Staging staging) {
    /**
     * @param variant as the manifest is to have it
     * @param solved empty if nothing had to be solved
     */
    record Printed(
            Exam.Paper paper, Reuse.Share share, JsonNode variant, List<Item.Solved> solved, Map<Stack, Pdf> pdfs) {}

    Printed print(Exam.Paper paper) {
        Optional<Reuse.Share> kept = standing.share(paper).filter(share -> formats.isEmpty() || share.scheme() != null);
        PaperDocument document = kept.isPresent() ? null : PaperDocument.of(exam, paper);
        Reuse.Share share = document == null ? kept.orElseThrow() : share(paper, document);
        Map<Stack, Pdf> pdfs = new EnumMap<>(Stack.class);
        for (Format format : formats) {
            for (Stack stack : Stack.values()) {
                String name = stack.file(paper.student(), format);
                if (kept.isEmpty() || !standing.isIntact(name)) {
                    document = document == null ? PaperDocument.of(exam, paper) : document;
                    write(name, page(stack, document, share), format).ifPresent(pdf -> pdfs.put(stack, pdf));
                } else if (format == Format.PDF) {
                    pdfs.put(stack, read(name));
                }
            }
        }
        return new Printed(paper, share, share.stored(paper), document == null ? List.of() : document.items(), pdfs);
    }

    private Reuse.Share share(Exam.Paper paper, PaperDocument document) {
        return new Reuse.Share(
                standing.inputs(paper),
                ManifestWriter.variant(paper, document.items(), images, templates, options),
                new AnswerTable(templates, options.digits()).row(paper, document.items()),
                formats.isEmpty() ? null : PaperScheme.of(document, templates, options));
    }

    private Function<Setter, Page> page(Stack stack, PaperDocument document, Reuse.Share share) {
        return switch (stack) {
            case PAPERS -> document.as(View.PAPER, templates, options);
            case KEYS -> document.as(View.KEY, templates, options);
            case ANSWERS -> document.as(View.ANSWERS, templates, options);
            case SCHEMES -> schemes.ofStudent(Objects.requireNonNull(share.scheme()));
        };
    }

    private Optional<Pdf> write(String name, Function<Setter, Page> page, Format format) {
        Pdf pdf = format == Format.PDF ? PdfWriter.write(page, templates, fonts) : null;
        byte[] bytes = pdf != null
                ? pdf.bytes()
                : (format == Format.HTML ? HtmlWriter.write(page, templates) : TexWriter.write(page, templates, fonts))
                        .getBytes(StandardCharsets.UTF_8);
        staging.put(name, out -> out.write(bytes));
        return Optional.ofNullable(pdf);
    }

    private Pdf read(String name) {
        try {
            return Pdf.read(Files.readAllBytes(staging.folder().resolve(name)), fonts);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String label(Student student) {
        return student.name().isEmpty()
                ? student.id()
                : student.name() + (student.hasOwnId() ? " (" + student.id() + ")" : "");
    }
}
