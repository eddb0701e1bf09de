package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.output.Samples.RENDERER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

/** What is read from a PDF: by eye, by copying, and by a screen reader. */
class PdfReadingTest {
    private static Document paper(String language, String name, String instructions) {
        return new Document(
                new Heading("T", "", "", "", "", instructions, name, "", "", false, language, null),
                View.PAPER,
                Samples.EXAM.subList(0, 1));
    }

    /** The letters of the first page as they stand, from the left of each line and without spaces. */
    private static String seen(Document document) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(RENDERER.render(document, Format.PDF))) {
            PDFTextStripper stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            };
            stripper.setEndPage(1);
            stripper.getText(pdf);
        }
        letters.sort((a, b) -> Math.abs(a.getY() - b.getY()) > 3
                ? Float.compare(a.getY(), b.getY())
                : Float.compare(a.getX(), b.getX()));
        return Normalizer.normalize(
                        letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining()),
                        Normalizer.Form.NFKC)
                .replace(" ", "");
    }

    private static String backwards(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    private static List<PDStructureElement> tags(PDStructureNode node) {
        return node.getKids().stream()
                .filter(PDStructureElement.class::isInstance)
                .map(PDStructureElement.class::cast)
                .flatMap(tag -> Stream.concat(Stream.of(tag), tags(tag).stream()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"כהן, דוד", "العلي, محمد"})
    void aLastNameStandsRightOfItsComma(String name) throws IOException {
        assertThat(seen(paper("en", name, ""))).contains(backwards(name.replace(" ", "")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "he"})
    void digitsFormulasAndBracketsKeepTheirPlaces(String language) throws IOException {
        assertThat(seen(paper(language, "", "אב, גד 12 הו $x<y$, זח (טי) PID.")))
                .contains(".PID(" + backwards("טי") + ")" + backwards("זח") + ",x<y" + backwards("הו") + "12"
                        + backwards("אב,גד"));
    }

    @Test
    void aLineDoesNotEndInsideAWordWithAnApostrophe() throws IOException {
        Document paper = paper("en", "N", "a’bcdefghijklmnop ".repeat(40));
        try (PDDocument pdf = Loader.loadPDF(RENDERER.render(paper, Format.PDF))) {
            assertThat(new PDFTextStripper().getText(pdf).lines().map(String::strip))
                    .anyMatch(line -> line.startsWith("a’bcd"))
                    .noneMatch(line -> line.endsWith("’"));
        }
    }

    @Test
    void anEnglishSentenceKeepsItsOrderRoundHebrewWords() throws IOException {
        assertThat(seen(paper("he", "", "Say what אב, גד means."))).contains("Saywhat" + backwards("אב,גד") + "means.");
    }

    @Test
    void aLongParagraphStartsOnItsFirstLine() throws IOException {
        assertThat(seen(paper("he", "", "א " + "בבב, 1 ".repeat(40) + "ת")))
                .containsSubsequence("בא", "Instructions", "ת1");
    }

    @ParameterizedTest
    @CsvSource({"en, ltr", "de-CH, ltr", "he, rtl", "ar-EG, rtl", "az-Arab, rtl"})
    void theLanguageReachesBothFormats(String language, String direction) throws IOException {
        assertThat(Samples.source(paper(language, "", ""), Format.HTML))
                .contains("lang=\"" + language + "\" dir=\"" + direction);
        try (PDDocument pdf =
                Loader.loadPDF(Samples.bound(Samples.pdf(paper(language, "", ""), Options.DEFAULT), 2, false))) {
            assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo(language);
            assertThat(pdf.getDocumentCatalog().getViewerPreferences().getReadingDirection())
                    .isEqualTo(direction.equals("rtl") ? "R2L" : "L2R");
        }
    }

    @ParameterizedTest
    @CsvSource({"किरण, true", "محمد, false", "ٹیپو, false", "ښار, true", "Zoë, false"})
    void aNameThatCannotBeShapedIsWarnedOf(String name, boolean warned) {
        assertThat(RENDERER.nameWarning(name, Format.PDF).isPresent()).isEqualTo(warned);
        assertThat(RENDERER.nameWarning(name, Format.HTML)).isEmpty();
    }

    @Test
    void signsAreCopiedAsTheyAreSeen() throws IOException {
        String tex =
                "$a \\le b \\ge c \\ne d \\cdot e \\times f \\pm g - \\Phi \\approx \\omega \\in \\mathbb{R} \\to \\infty$";
        assertThat(seen(paper("en", "", tex))).contains("a≤b≥c≠d·e×f±g−Φ≈ω∈R→∞");
    }

    @Test
    void aKeyHasHeadingsBookmarksTablesAndAlternatives() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(RENDERER.render(Samples.exam(View.KEY), Format.PDF))) {
            List<PDStructureElement> tags = tags(pdf.getDocumentCatalog().getStructureTreeRoot());
            assertThat(pdf.getDocumentCatalog().getMarkInfo().isMarked()).isTrue();
            assertThat(tags)
                    .extracting(PDStructureElement::getStructureType)
                    .containsSubsequence(
                            "Document", "H1", "H2", "Table", "TR", "TH", "TD", "Formula", "H2", "H3", "P", "H4");
            assertThat(tags)
                    .filteredOn(tag -> tag.getStructureType().equals("Formula"))
                    .extracting(PDStructureElement::getAlternateDescription)
                    .doesNotContainNull()
                    .anyMatch(text -> text.contains("1.5069"));
            assertThat(pdf.getDocumentCatalog()
                            .getDocumentOutline()
                            .getLastChild()
                            .children())
                    .extracting(PDOutlineItem::getTitle)
                    .containsExactly("Question 1", "Question 2", "Question 3");
        }
    }

    @Test
    void aBlockDiagramIsToldWireByWire() throws IOException {
        Document sheet =
                new Document(Heading.NONE, View.SHEET, Samples.items("{kind: sampled-loop, plant: 1/(s+1), T: 1}"));
        try (PDDocument pdf = Loader.loadPDF(RENDERER.render(sheet, Format.PDF))) {
            assertThat(tags(pdf.getDocumentCatalog().getStructureTreeRoot()))
                    .filteredOn(tag -> tag.getStructureType().equals("Figure"))
                    .singleElement()
                    .extracting(PDStructureElement::getAlternateDescription)
                    .asString()
                    .contains("r → (+) Σ", "[plant: G(s)] → y", "[plant: G(s)] → (−) Σ");
        }
    }

    @Test
    void joinedFilesKeepTagsAndLinks(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("pdf.ftlh"),
                "<html><body><p><a href='https://example.invalid/rules'>Rules</a> <a href='#end'>End</a></p><h3 id='end' style='page-break-before:always'>Last</h3></body></html>");
        Options options = new Options(4, Options.Detail.FULL, Options.Paper.A4, folder, List.of());
        try (PDDocument pdf = Loader.loadPDF(Samples.bound(Samples.pdf(Samples.exam(View.PAPER), options), 2, false))) {
            List<PDAnnotation> links = pdf.getPage(2).getAnnotations();
            assertThat(((PDActionURI) ((PDAnnotationLink) links.get(0)).getAction()).getURI())
                    .isEqualTo("https://example.invalid/rules");
            assertThat(links.get(0).getRectangle().getUpperRightX())
                    .isLessThan(links.get(1).getRectangle().getLowerLeftX());
            assertThat(((PDPageDestination) ((PDAnnotationLink) links.get(1)).getDestination()).retrievePageNumber())
                    .isEqualTo(3);
            assertThat(tags(pdf.getDocumentCatalog().getStructureTreeRoot()))
                    .extracting(PDStructureElement::getStructureType)
                    .containsExactly("Document", "Part", "P", "Link", "Link", "H1", "Part", "P", "Link", "Link", "H1");
            assertThat(pdf.getDocumentCatalog()
                            .getDocumentOutline()
                            .getLastChild()
                            .getFirstChild()
                            .getTitle())
                    .isEqualTo("Last");
        }
    }
}
