package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ztutor.output.Samples.RENDERER;
import static org.ztutor.output.Samples.exam;
import static org.ztutor.output.Samples.pages;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.InputException;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.pdf.Pdf;
import org.ztutor.output.internal.pdf.PdfBinder;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

class PdfTest {
    private static final float MARGIN_POINTS = 22 * 72 / 25.4f;

    @ParameterizedTest
    @EnumSource(View.class)
    void everyPageIsNumbered(View view) throws IOException {
        List<String> pages = pages(RENDERER.render(exam(view), Format.PDF));
        assertThat(pages.get(0)).contains("Midterm examination", "Université d’Exemple", "Student One");
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains("Page " + (i + 1) + " of " + pages.size(), "00417 · K7Q2");
        }
    }

    @Test
    void aPaperHasItsCoverAndMarksAndNoWorking() throws IOException {
        assertThat(String.join(" ", pages(RENDERER.render(exam(View.PAPER), Format.PDF))))
                .contains("Duration: 90 minutes", "Total: 25 marks", "Marks 10 10 5 25", "[4 marks]", "End of paper")
                .contains("Table of z-transforms")
                .doesNotContain("verdict", "Find each constant", "1.5069");
    }

    @Test
    void aKeyGivesAnswersBeforeTheWorking() throws IOException {
        assertThat(String.join(" ", pages(RENDERER.render(exam(View.KEY), Format.PDF))))
                .containsSubsequence("Marking key", "1.5069", "stable", "Worked solutions", "Find each constant");
    }

    @Test
    void theAnswersShrinkToOnePage() throws IOException {
        List<Item> many = Collections.nCopies(7, Samples.EXAM).stream()
                .flatMap(List::stream)
                .toList();
        assertThat(pages(RENDERER.render(new Document(Heading.NONE, View.ANSWERS, many), Format.PDF)))
                .singleElement()
                .asString()
                .contains("20 (b)", "21 ");
    }

    @Test
    void bytesRepeatOnAnyThread() {
        Document key = new Document(Samples.heading("محمد"), View.KEY, Samples.EXAM);
        byte[] first = RENDERER.render(key, Format.PDF);
        assertThat(IntStream.range(0, 3).parallel().mapToObj(i -> Renderer.of(Options.DEFAULT)
                        .render(key, Format.PDF)))
                .allSatisfy(again -> assertThat(again).isEqualTo(first));
        assertThat(new String(first, StandardCharsets.ISO_8859_1)).doesNotContain("CreationDate");
    }

    @Test
    void fontsAreEmbeddedAndLetterIsLetter() throws IOException {
        Options letter = new Options(4, Options.Detail.FULL, Options.Paper.LETTER, null, List.of());
        try (PDDocument pdf = Loader.loadPDF(Renderer.of(letter).render(exam(View.KEY), Format.PDF))) {
            for (PDPage page : pdf.getPages()) {
                assertThat(page.getMediaBox().getWidth()).isEqualTo(612);
                assertThat(page.getResources().getFontNames()).isNotEmpty();
                for (COSName name : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(name).isEmbedded()).isTrue();
                }
            }
        }
    }

    /** Looking would take seconds, print warnings and write a cache into the user's home. */
    @Test
    void noSystemFontIsLookedFor() throws IOException {
        List<String> asked = new ArrayList<>();
        FontMapper usual = FontMappers.instance();
        FontMappers.set((FontMapper) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {FontMapper.class}, (self, method, arguments) -> {
                    asked.add(String.valueOf(arguments[0]));
                    return method.invoke(usual, arguments);
                }));
        try {
            Samples.bound(
                    Samples.pdf(new Document(Samples.heading("Ελένη"), View.PAPER, Samples.EXAM), Options.DEFAULT),
                    3,
                    true);
        } finally {
            FontMappers.set(usual);
        }
        assertThat(asked).isEmpty();
    }

    @Test
    void aSpaceAfterAnOpeningFormulaIsKept() throws IOException {
        List<Item> items = Samples.items("{X: z/(z-1), parts: [{id: a, kind: inverse-z, text: '$x$ is wanted.'}]}");
        assertThat(pages(RENDERER.render(new Document(Heading.NONE, View.SHEET, items), Format.PDF))
                        .get(0))
                .contains("x is wanted.");
    }

    @Test
    void longFormulasAndWordsStayWithinTheMargins() throws IOException {
        List<Item> items = Samples.items(
                """
                problems:
                  - {kind: inverse-z, X: "(z^5+3.7)/((z-0.51)^3(z+0.37)(z^2-0.9z+0.83))", terms: 40, text: %s}
                  - {kind: inverse-z, X: "(z^3+3.7)/(z^4-0.31z^3+0.27z^2-0.9z+0.83)", method: long-division}
                """
                        .formatted("unbroken".repeat(40)));
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument pdf =
                Loader.loadPDF(RENDERER.render(new Document(Heading.NONE, View.SOLUTIONS, items), Format.PDF))) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(pdf);
        }
        assertThat(letters).hasSizeGreaterThan(3000);
        assertThat(letters)
                .filteredOn(letter -> !letter.getUnicode().isBlank())
                .allMatch(letter -> letter.getX() >= MARGIN_POINTS - 1
                        && letter.getEndX() <= letter.getPageWidth() - MARGIN_POINTS + 1);
    }

    /** Longer and longer instructions push the steps across the foot of the page. Each of them leads to a formula. */
    @Test
    void noPageEndsWithAHeading() throws IOException {
        for (int lines = 20; lines < 46; lines += 2) {
            Heading heading = new Heading("T", "", "", "", "", "line\n".repeat(lines), "", "", "", false);
            Document document = new Document(heading, View.SOLUTIONS, Samples.EXAM.subList(0, 1));
            assertThat(pages(RENDERER.render(document, Format.PDF)).get(0))
                    .doesNotContainPattern("(\\.|marks?]) T Page 1 of");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"José Müller-Łęcki", "Иван Петров", "Nguyễn Văn An", "Ελένη", "محمد", "<b>&amp;\\x$"})
    void namesPrintAsTheyAreWritten(String name) throws IOException {
        RENDERER.checkName(name, Format.PDF);
        Document paper = new Document(Samples.heading(name), View.PAPER, Samples.EXAM.subList(0, 1));
        assertThat(pages(RENDERER.render(paper, Format.PDF)).get(0)).contains(name);
    }

    @Test
    void aNameThatNoFontCoversIsReported() {
        Document paper = new Document(Samples.heading("山田"), View.PAPER, Samples.EXAM);
        assertThatThrownBy(() -> RENDERER.checkName("山田", Format.PDF))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("山 (U+5C71)", "--font");
        assertThatThrownBy(() -> RENDERER.render(paper, Format.PDF)).hasMessageContaining("U+5C71");
        assertThat(Samples.source(paper, Format.HTML)).contains("山田");
    }

    @Test
    void aUsersFontFillsTheGap(@TempDir Path folder) throws IOException {
        String keyboard = "⌨⍝";
        Path font = folder.resolve("mono.ttf");
        try (InputStream in = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
            Files.copy(Objects.requireNonNull(in), font);
        }
        assertThatThrownBy(() -> RENDERER.checkName(keyboard, Format.PDF)).isInstanceOf(InputException.class);
        Document paper = new Document(Samples.heading(keyboard), View.PAPER, Samples.EXAM.subList(0, 1));
        assertThat(pages(withFont(font).render(paper, Format.PDF)).get(0)).contains(keyboard);

        Files.writeString(font, "not a font");
        assertThatThrownBy(() -> withFont(font))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mono.ttf");
        assertThatThrownBy(() -> withFont(folder.resolve("absent.ttf"))).hasMessageContaining("cannot be read");
    }

    private static Renderer withFont(Path font) {
        return Renderer.of(new Options(4, Options.Detail.FULL, Options.Paper.A4, null, List.of(font)));
    }

    @Test
    void boundDocumentsStartOnFreshSheetsAndShareTheirFonts() throws IOException {
        Pdf single = Samples.pdf(exam(View.ANSWERS), Options.DEFAULT);
        String page = pages(single.bytes()).get(0);
        byte[] twoSided = Samples.bound(single, 3, true);
        assertThat(pages(twoSided)).containsExactly(page, "", page, "", page, "");
        assertThat(pages(Samples.bound(single, 3, false))).containsExactly(page, page, page);
        assertThat(programs(twoSided)).isEqualTo(programs(single.bytes())).isPositive();
        try (PDDocument pdf = Loader.loadPDF(twoSided)) {
            PDOutlineItem last = pdf.getDocumentCatalog().getDocumentOutline().getLastChild();
            assertThat(last.getTitle()).isEqualTo("Иван 3");
            assertThat(pdf.getPages().indexOf(last.findDestinationPage(pdf))).isEqualTo(4);
        }
    }

    private static int programs(byte[] pdf) {
        return new String(pdf, StandardCharsets.ISO_8859_1).split("/Length1 ", -1).length - 1;
    }

    @Test
    void aPaperHoldsOnlyTheLettersThatItNeeds() {
        assertThat(RENDERER.render(exam(View.PAPER), Format.PDF)).hasSizeLessThan(45_000);
    }

    @Test
    void aJoinedFileHasTheLettersOfEveryName() throws IOException {
        List<String> names = List.of("Иван Петров", "Ελένη", "Łęcki", "Ζωή");
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        List<String> alone = new ArrayList<>();
        try (PdfBinder binder = new PdfBinder(joined, false)) {
            for (String name : names) {
                Pdf pdf = Samples.pdf(new Document(Samples.heading(name), View.ANSWERS, Samples.EXAM), Options.DEFAULT);
                alone.addAll(pages(pdf.bytes()));
                binder.add(pdf, name);
            }
        }
        assertThat(pages(joined.toByteArray())).isEqualTo(alone);
        try (PDDocument pdf = Loader.loadPDF(joined.toByteArray())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    PDType0Font font = (PDType0Font) letter.getFont();
                    assertThatCode(() -> assertThat(font.hasGlyph(letter.getCharacterCodes()[0]))
                                    .isTrue())
                            .doesNotThrowAnyException();
                }
            }.getText(pdf);
        }
    }

    @Test
    void aFileThatIsReadAgainIsBoundAsItWasWritten(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("layout"));
        try (InputStream shipped = Objects.requireNonNull(Templates.class.getResourceAsStream("layout/pdf.ftlh"))) {
            Files.writeString(
                    folder.resolve("layout/pdf.ftlh"),
                    new String(shipped.readAllBytes(), StandardCharsets.UTF_8)
                            .replace(
                                    "</body>",
                                    """
                <p id="end"><a href="https://example.org/é">Out</a> <a href="#end">In</a></p>
                <table><tr><th colspan="2" style="background:rgba(0,0,0,0.2)">Wide</th></tr><tr><td></td><td>Cell</td></tr></table></body>
                """));
        }
        Options options = new Options(4, Options.Detail.FULL, Options.Paper.A4, folder, List.of());
        Pdf written = Samples.pdf(new Document(Samples.heading("Ελένη"), View.KEY, Samples.EXAM), options);
        assertThat(Samples.bound(Pdf.read(written.bytes(), new TextFonts(List.of())), 2, true))
                .isEqualTo(Samples.bound(written, 2, true));
    }

    @Test
    void aRuleForOnePlaceAmongSiblingsReachesNoOther(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("layout"));
        Files.writeString(
                folder.resolve("layout/custom.css"),
                """
                .scores tr:first-child > td:last-child:after { content: " last" }
                .scores th + td:before { content: "first " }
                @media screen { .scores { display: none } }
                .scores:hover { display: none }
                """);
        Renderer renderer = Renderer.of(new Options(4, Options.Detail.FULL, Options.Paper.A4, folder, List.of()));
        assertThat(pages(renderer.render(exam(View.PAPER), Format.PDF)).get(0))
                .contains("Question first 1 2 3 Total last Marks first 10 10 5 25 Score");
    }

    @Test
    void aFormulaStandsOnTheBaselineOfItsWords() throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        List<Item> items = Samples.items("{kind: inverse-z, X: z/(z-1), text: 'Q $y(\\omega)$ Q'}");
        try (PDDocument pdf =
                Loader.loadPDF(RENDERER.render(new Document(Heading.NONE, View.SHEET, items), Format.PDF))) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(pdf);
        }
        assertThat(letters)
                .filteredOn(letter -> "Qyω".contains(letter.getUnicode()))
                .hasSize(4)
                .satisfies(line -> assertThat(line).allSatisfy(letter -> assertThat(letter.getY())
                        .isCloseTo(line.get(0).getY(), within(0.15f))));
    }
}
