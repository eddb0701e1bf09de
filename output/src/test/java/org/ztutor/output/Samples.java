package org.ztutor.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.generator.Marks;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.pdf.Pdf;
import org.ztutor.output.internal.pdf.PdfBinder;
import org.ztutor.output.internal.pdf.PdfWriter;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Documents to render, and ways to read the result. */
final class Samples {
    static final Renderer RENDERER = Renderer.of(Options.DEFAULT);
    static final List<Item> EXAM = items(
            """
            problems:
              - {kind: inverse-z, X: "(10z+5)/((z-1)(z+2))", marks: 10}
              - X: z/((z-1)(z-0.37))
                parts:
                  - {id: a, kind: partial-fractions, marks: 4}
                  - {id: b, kind: inverse-z, method: long-division, terms: 4, marks: 6}
              - {kind: stability, P: z^3 - 1.2z^2 + 0.07z + 0.3, method: jury, marks: 5}
            """);

    private Samples() {}

    static List<Item> items(String yaml) {
        return ProblemFile.of(new TextFile("sample.yaml", yaml)).entries().stream()
                .map(entry -> Item.of(Engine.solve(((ProblemFile.Stated) entry).problem())))
                .<Item>map(item -> item.marked(Marks::ofSteps).withAnswerSpace(9))
                .toList();
    }

    static Heading heading(String name) {
        return new Heading(
                "Midterm examination",
                "Université d’Exemple",
                "Digital Control",
                "12 March",
                "90 minutes",
                "Answer every question. Take $u(0) = 1$.",
                name,
                "00417",
                "K7Q2",
                true);
    }

    static Document exam(View view) {
        return new Document(heading("Student One"), view, EXAM);
    }

    static String source(Document document, Format format) {
        return new String(RENDERER.render(document, format), StandardCharsets.UTF_8);
    }

    /** The text of each page, with single spaces for all white space. */
    static List<String> pages(byte[] pdf) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document)
                        .replaceAll("[\\s\\u00a0]+", " ")
                        .strip());
            }
        }
        return pages;
    }

    static Pdf pdf(Document document, Options options) {
        return PdfWriter.write(document, Templates.of(options.templates()), options, new TextFonts(List.of()));
    }

    /** Copies of a PDF in one file, as Иван 1, Иван 2 and so on. */
    static byte[] bound(Pdf pdf, int copies, boolean twoSided) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfBinder binder = new PdfBinder(out, twoSided)) {
            for (int copy = 1; copy <= copies; copy++) {
                binder.add(pdf, "Иван " + copy);
            }
        }
        return out.toByteArray();
    }
}
