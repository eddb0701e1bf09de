package org.ztutor.output.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Cover;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.TextFile;
import org.ztutor.generator.ExamDraw;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Roster;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

class PlatformFilesTest {
    private static final String EXAM =
            """
            title: A/B <&> test
            variants: 3
            questions:
              - {template: own/one-pole, marks: 4}
              - {problem: {kind: stability, P: z - 2, text: 'Is <b>$P$</b> stable? {1:NUMERICAL:=1} [field1] ]]>'}, marks: 2}
              - {problem: {kind: partial-fractions, X: (10z+5)/((z-1)(z+2))}, marks: 6}
            """;
    private static final String BANK =
            "{id: own/one-pole, parameters: {g: 1 .. 3}, problem: {kind: inverse-z, X: <g>z/(z - 2)}}";
    private static final String WORDED =
            """
            variants: 3
            questions:
              - problem:
                  P: z - 0.375
                  parts:
                    - {kind: written, text: Explain., answer: It folds at $f_N$., marks: 3}
                    - {kind: stability, marks: 2}
                    - {kind: choice, text: Which?, options: [alpha, $b$, charlie], answer: [1, 3], shuffle: false, marks: 1}
              - problem: {kind: choice, text: Which?, options: [alpha, bravo], answer: 2, shuffle: false}
            """;
    private static final Pools POOLS = pools(EXAM);

    private static Pools pools(String exam) {
        return new Pools(
                ExamDraw.of(
                        ExamFile.of(new TextFile("e.yaml", exam)),
                        Bank.of(List.of(new TextFile("t.yaml", "- " + BANK))),
                        Roster.variants(3),
                        null,
                        Progress.SILENT),
                Templates.of(null),
                Options.DEFAULT,
                Progress.SILENT);
    }

    private static List<String> find(byte[] xml, String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new ByteArrayInputStream(xml)),
                        XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static byte[] qti() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        QtiPackage.write(POOLS, out);
        return out.toByteArray();
    }

    @Test
    void moodleGetsACategoryOfClozeQuestionsForEachQuestion() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MoodleXml.write(POOLS, out);
        byte[] xml = out.toByteArray();
        assertThat(find(xml, "/quiz/question/@type"))
                .containsExactly("category", "cloze", "cloze", "cloze", "category", "cloze", "category", "cloze");
        assertThat(find(xml, "//category/text")).startsWith("$course$/top/A//B <&> test/Question 1");
        List<String> texts = find(xml, "//questiontext/text").stream()
                .map(text -> text.replace("~%0%-1.234567891e99:0", ""))
                .toList();
        assertThat(texts)
                .extracting(text -> String.join(" ", matches("\\{(\\d+:[A-Z]+:[^}]*)}", text)))
                .contains(
                        "1:NUMERICAL:=3:0.015 1:NUMERICAL:=6:0.03 1:NUMERICAL:=12:0.06 1:NUMERICAL:=96:0.25",
                        "2:MULTICHOICE:%0%stable~%0%marginally stable~=unstable",
                        "3:NUMERICAL:=5:0.025 3:NUMERICAL:=5:0.025");
        assertThat(texts.get(3)).contains("Is &lt;b&gt;\\(P\\)&lt;/b&gt; stable?");
        String feedback = find(xml, "//generalfeedback/text").get(0);
        assertThat(feedback).contains("<strong>Answer</strong>", "2^{n}");
        assertThat(find(xml, "/quiz/question[2]/generalfeedback/file/@name"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(matches("@@PLUGINFILE@@/([^\"]+)", feedback));
        assertThat(ImageIO.read(new ByteArrayInputStream(
                                Base64.getDecoder().decode(find(xml, "//file").get(0))))
                        .getWidth())
                .isGreaterThan(300);
    }

    @Test
    void canvasGetsAGroupOfItemsForEachQuestion() throws Exception {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(qti()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        List<String> listed = find(files.remove("imsmanifest.xml"), "//file/@href");
        assertThat(files).containsOnlyKeys(listed);
        byte[] quiz = files.get(listed.get(0));
        assertThat(find(files.get(listed.get(1)), "/quiz/points_possible")).containsExactly("12");
        assertThat(find(quiz, "//points_per_item")).containsExactly("4", "2", "6");
        assertThat(find(quiz, "//qtimetadatafield[fieldlabel='question_type']/fieldentry"))
                .containsExactly(
                        "numerical_question",
                        "numerical_question",
                        "numerical_question",
                        "multiple_choice_question",
                        "multiple_dropdowns_question");
        assertThat(find(quiz, "//or/varequal")).containsExactlyInAnyOrder("32", "64", "96");
        assertThat(find(quiz, "//or[varequal='32']/and/*")).containsExactly("31.84", "32.16");
        assertThat(find(quiz, "//response_label[@ident = ancestor::item//conditionvar/varequal]//mattext"))
                .containsExactly("unstable", "5", "5");
        assertThat(find(quiz, "//setvar[@action='Add']")).containsExactly("50.00", "50.00");
        assertThat(listed).containsAll(matches("FILEBASE%24/([^\"]+)", String.join("", find(quiz, "//mattext"))));
    }

    @Test
    void thePackageHasTheSameBytesEveryTime() throws IOException {
        assertThat(qti()).isEqualTo(qti());
    }

    private static byte[] moodle(String exam) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MoodleXml.write(pools(exam), out);
        return out.toByteArray();
    }

    @Test
    void moodleGetsEachWrittenOrChoicePartAsAnItemOfItsOwn() throws Exception {
        byte[] xml = moodle(WORDED);
        assertThat(find(xml, "/quiz/question/@type[. != 'category']"))
                .containsExactly("essay", "cloze", "multichoice", "multichoice");
        assertThat(find(xml, "//defaultgrade")).containsExactly("3", "1", "10");
        assertThat(find(xml, "//graderinfo/text")).containsExactly("It folds at \\(f_N\\).");
        assertThat(find(xml, "//single")).containsExactly("false", "true");
        assertThat(find(xml, "//answer/@fraction")).containsExactly("50", "-100", "50", "0", "100");
        assertThat(find(xml, "//answer/text")).startsWith("alpha", "\\(b\\)", "charlie");
        assertThat(find(xml, "//questiontext/text").subList(0, 3))
                .allSatisfy(text -> assertThat(text).contains("0.375").doesNotContain("folds", "alpha"));
    }

    @Test
    void soDoesCanvas() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        QtiPackage.write(pools(WORDED), out);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
            zip.getNextEntry();
            byte[] xml = zip.readAllBytes();
            assertThat(find(xml, "//*[fieldlabel = 'question_type']/fieldentry"))
                    .containsExactly(
                            "essay_question",
                            "multiple_choice_question",
                            "multiple_answers_question",
                            "multiple_choice_question");
            assertThat(find(xml, "//points_per_item")).containsExactly("3", "2", "1", "10");
            assertThat(find(xml, "//and/varequal")).containsExactly("100", "102");
            assertThat(find(xml, "//and/not/varequal")).containsExactly("101");
        }
    }

    @Test
    void aFigureIsAFileWithoutItsScriptAndTheLettersAreTheCourses() throws Exception {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' width='60' height='40'><script>1</script><rect width='9' height='9'/></svg>";
        byte[] xml = moodle(
                """
        variants: 1
        questions:
          - problem: {kind: discretize, G: 1/s, notation: {T: h}, figure: {data: '%s', caption: 'A {1:SA:=x} tank'}}
        """
                        .formatted(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8))));
        String name = find(xml, "//questiontext/file/@name").get(0);
        assertThat(name).endsWith(".svg");
        assertThat(new String(
                        Base64.getDecoder()
                                .decode(find(xml, "//questiontext/file").get(0)),
                        StandardCharsets.UTF_8))
                .contains("<rect")
                .doesNotContain("script");
        assertThat(find(xml, "//questiontext/text").get(0))
                .contains("@@PLUGINFILE@@/" + name, "\\(h = ")
                .doesNotContain("{1:SA", "T = ");
    }

    @Test
    void aQuestionHasOnlyWhatIsShownAndAskedAndItsFeedbackHasAllGivens() throws Exception {
        byte[] xml = moodle(
                """
        variants: 1
        questions:
          - problem: {kind: steady-state-error, L: 0.375/(z-0.6), text: Find the error., ask: [step], show: []}
        """);
        assertThat(find(xml, "//questiontext/text").get(0))
                .containsOnlyOnce("NUMERICAL")
                .doesNotContain("0.375");
        assertThat(find(xml, "//generalfeedback/text").get(0)).containsPattern("0\\.375.*<strong>Answer");
    }

    @ParameterizedTest
    @CsvSource({
        "90 minutes, 90",
        "2 hours, 120",
        "1.5 h, 90",
        "1 h 30 min, 90",
        "2 hours and 15 minutes, 135",
        "1h30, 90",
        "90,",
        "2 days,",
        "9:00 to 11:00,"
    })
    void aDurationIsReadOnlyIfItIsPlain(String duration, Integer minutes) {
        Cover cover = new Cover("", "", "", "", duration, "", false, false);
        assertThat(new Preamble(cover, Templates.of(null)).minutes()).isEqualTo(Optional.ofNullable(minutes));
    }

    @Test
    void instructionsAndDurationGoAcross() throws Exception {
        String exam =
                "{variants: 1, duration: 2 hours, instructions: No notes., transform-table: yes, questions: [{problem: {kind: stability, P: z - 2}}]}";
        assertThat(find(moodle(exam), "//question[@type='description']/questiontext/text")
                        .get(0))
                .contains("Time allowed: 2 hours", "No notes.", "<table>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        QtiPackage.write(pools(exam), out);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
            zip.getNextEntry();
            assertThat(find(zip.readAllBytes(), "//*[fieldlabel = 'qmd_timelimit']/fieldentry"))
                    .containsExactly("120");
            zip.getNextEntry();
            assertThat(String.join(" ", find(zip.readAllBytes(), "/quiz/description | /quiz/time_limit")))
                    .contains("No notes.")
                    .endsWith(" 120");
        }
    }

    @Test
    void anEmoticonIsPartedInWordsAttributesAndFormulasAlike() {
        assertThat(Emoticons.parted("<p>y(n) :-) <img alt=\"(h)-)\"> \\(x(n) + \\text{(y) 8-)}\\)</p>"))
                .isEqualTo(
                        "<p>y(n<span>)</span> :-<span>)</span> <img alt=\"(h&#41;-&#41;\"> \\(x(n{}) + \\text{(y}\\text{) 8-}\\text{)}\\)</p>");
    }
}
