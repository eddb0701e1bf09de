package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;
import org.ztutor.generator.Marks;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.ProblemText;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Report;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Every word on a page comes from the wording files: with those translated, no English is left. */
class PseudoTranslationTest {
    private static final Pattern ENGLISH = Pattern.compile(
            "(?<![\\p{L}\\\\_])(?:[A-Z]?[a-z]{3,}|[A-Z][aeiou][a-z]|[Tt]o|[Oo][rf]|[Ii][nfs]|[Nn]o|[Bb]y|Hz|dB|GM|PM|ID)(?![\\p{L}_])|(?<=\\d )[sV](?=,|\\n)");

    /** The signs of mathematics, with e^(st) as the text of a PDF has it. */
    private static final Set<String> SIGNS =
            Set.of("sin", "cos", "tan", "arctan", "arccos", "log", "lim", "det", "adj", "est");

    @TempDir
    static Path folder;

    private static Renderer renderer;
    private static List<Item> bank;

    @BeforeAll
    static void translate() throws IOException {
        PseudoWording.write(folder.resolve("own"));
        renderer = Renderer.of(new Options(4, Options.Detail.FULL, Options.Paper.A4, folder.resolve("own"), List.of()));
        bank = BankSamples.wordedAndAsking().stream().<Item>map(Item::of).toList();
    }

    private static void assertTranslated(String page) {
        Map<String, String> places = new TreeMap<>();
        ENGLISH.matcher(page)
                .results()
                .filter(word -> !SIGNS.contains(word.group()))
                .forEach(word -> places.putIfAbsent(
                        word.group(),
                        page.substring(Math.max(0, word.start() - 25), Math.min(page.length(), word.end() + 15))
                                .replaceAll("\\s+", " ")));
        assertThat(page).contains("ñññ");
        assertThat(places).isEmpty();
    }

    private static String visible(byte[] file, Format format) throws IOException {
        String source = new String(file, StandardCharsets.UTF_8);
        return switch (format) {
            case TEXT -> source;
            case JSON ->
                Stream.of("title", "hint", "after", "statement", "caption")
                        .flatMap(field -> texts(source, field))
                        .collect(Collectors.joining("\n"));
            case HTML -> ofHtml(source);
            case TEX -> PseudoWording.ofTex(source.substring(source.indexOf("\\begin{document}")));
            case PDF -> ofPdf(file);
        };
    }

    private static Stream<String> texts(String json, String field) {
        return Pattern.compile("\"" + field + "\" ?: ?\"([^\"]*)\"")
                .matcher(json)
                .results()
                .map(found -> PseudoWording.ofTex(found.group(1)));
    }

    /** The text, and the attributes that are shown or read aloud. */
    private static String ofHtml(String html) {
        String body = html.replaceAll("(?s)<(style|script)\\b.*?</\\1>", " ");
        return (body.replaceAll("<[^>]*>", " ")
                        + Pattern.compile(
                                        " (?:alt|title|placeholder|aria-label|data-(?:right|wrong|unreadable|unknown|ambiguous))=\"([^\"]*)\"")
                                .matcher(body)
                                .results()
                                .map(found -> found.group(1))
                                .collect(Collectors.joining("\n")))
                .replaceAll("&\\w+;|%s", " ");
    }

    private static String ofPdf(byte[] file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            // In the table of transforms, an exponent comes out on the line.
            return new PDFTextStripper().getText(pdf).replaceAll("\\b(nan|anx)\\b", "");
        }
    }

    private static Heading heading() {
        return new Heading("", "ñ", "ñ", "1", "2", "ñ", "ñ", "3", "4", true);
    }

    @ParameterizedTest
    @CsvSource({"TEXT, STUDY", "TEXT, SHEET_WITH_KEY", "JSON, SOLUTIONS", "TEX, KEY"})
    void theWholeBankIsTranslated(Format format, View view) throws IOException {
        assertTranslated(visible(renderer.render(new Document(heading(), view, bank), format), format));
    }

    @ParameterizedTest
    @EnumSource(View.class)
    void eachViewIsTranslatedInEachFormat(View view) throws IOException {
        List<Item> items = Stream.of("gain-range", "controllability", "hold", Solution.MULTI_PART)
                .flatMap(kind -> bank.stream()
                        .filter(item -> ((Item.Solved) item).solution().kind().equals(kind))
                        .limit(1))
                .<Item>map(item -> ((Item.Solved) item).marked(Marks::ofSteps).withAnswerSpace(3))
                .toList();
        for (Format format : List.of(Format.TEXT, Format.HTML, Format.TEX, Format.PDF)) {
            assertTranslated(visible(renderer.render(new Document(heading(), view, items), format), format));
        }
    }

    @Test
    void feedbackIsTranslated() throws IOException {
        List<Report.Entry> entries = Parallel.map(
                BankSamples.ofEachKind(),
                solution -> new Report.Entry(
                        Item.of(solution),
                        solution.leaves().stream()
                                .map(PseudoTranslationTest::judged)
                                .toList()));
        assertTranslated(visible(renderer.render(new Report("", entries), Format.TEXT), Format.TEXT));
    }

    /** Each answer with its first 1 turned into a 2, which leaves some of them right. */
    private static List<Judgement> judged(Solution solution) {
        Map<String, Given> attempt = new LinkedHashMap<>();
        solution.answers().stream().filter(Answer::asked).forEach(answer -> {
            Given own = Answers.plain(answer.value(), solution.notation());
            boolean formula = answer.value() instanceof Value.Formula || answer.value() instanceof Value.Sequence;
            attempt.put(
                    answer.name(), formula ? Given.of(((Given.Text) own).text().replaceFirst("1", "2")) : own);
        });
        return Judge.answers(solution, attempt);
    }

    /** An exam holds 50 questions, so each takes every other kind. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theExportsAreTranslated(int half) throws IOException {
        List<Problem> all =
                BankSamples.ofEachKind().stream().map(Solution::problem).toList();
        Path exam = Files.writeString(
                folder.resolve("exam.yaml"),
                IntStream.range(0, all.size())
                        .filter(i -> i % 2 == half)
                        .mapToObj(all::get)
                        .map(problem -> "  - {marks: 4, problem: " + ProblemText.of(problem) + "}\n")
                        .collect(Collectors.joining("", "title: ñ\nseed: 1\nvariants: 1\nquestions:\n", "")));
        Path out = folder.resolve("out" + half);
        Outcome.of("exam", exam, "--out", out, "--format", "moodle,qti", "--templates", folder.resolve("own"))
                .text();
        assertTranslated(ofExport(Files.readString(out.resolve("moodle.xml")), "text"));
        try (ZipFile quiz = new ZipFile(out.resolve("qti.zip").toFile())) {
            StringBuilder xml = new StringBuilder();
            for (ZipEntry entry : quiz.stream()
                    .filter(entry -> entry.getName().endsWith(".xml"))
                    .toList()) {
                xml.append(new String(quiz.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
            assertTranslated(ofExport(xml.toString(), "mattext"));
        }
    }

    private static String ofExport(String xml, String element) {
        return Pattern.compile("(?s)<" + element + "\\b[^>]*>(.*?)</" + element + ">")
                .matcher(xml)
                .results()
                .map(found -> PseudoWording.ofTex(ofHtml(found.group(1)
                        .replaceAll("<!\\[CDATA\\[|]]>|\\$course\\$/top|field\\d+", "")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&amp;", "&")
                        .replace("%", " "))))
                .collect(Collectors.joining("\n"));
    }

    /** A word with no entry prints as its key, and the bank does not reach every one. */
    @Test
    void everyWordThatIsNamedInTheSourcesHasAnEntry() throws IOException {
        Templates translated = Templates.of(folder.resolve("own"));
        Pattern named = Pattern.compile("\\bword\\(\"([^\"]+)\"\\)|Measure\\([^\"\\n;]*, \"([^\"°]+)\"\\)");
        Set<String> keys = new TreeSet<>();
        // A given that no part needs is stated under its key.
        Engine.kinds().stream().filter(BankSamples::isWorked).forEach(kind -> kind.inputs().stream()
                .filter(input -> input.key().length() > 2 && !kind.choices().containsKey(input.key()))
                .filter(input -> !input.type().matches(".*(function|yes or no).*")
                        && !input.key().equals("terms"))
                .forEach(input -> keys.add(input.key())));
        for (String module : List.of("engine", "templates", "output", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
                for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|ftlh?|tex)"))
                        .toList()) {
                    named.matcher(Files.readString(file))
                            .results()
                            .forEach(found -> keys.add(found.group(found.group(1) == null ? 2 : 1)));
                }
            }
        }
        assertThat(keys)
                .hasSizeGreaterThan(100)
                .filteredOn(key -> !key.matches("page-language|percent")
                        && Stream.of("", "page-", "field-")
                                .noneMatch(
                                        prefix -> translated.word(prefix + key).contains("ñ")))
                .isEmpty();
    }
}
