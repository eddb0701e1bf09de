package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.app.ExportedBank.CANVAS;
import static org.ztutor.app.ExportedBank.MOODLE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.app.ExportedBank.Exported;
import org.ztutor.app.ExportedBank.Gap;
import org.ztutor.engine.Judge;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Value;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.platform.KnownWrongAnswers;
import org.ztutor.output.internal.platform.KnownWrongAnswers.Attempt;
import org.ztutor.templates.Templates;

/** Holds each remedy for what Moodle and Canvas do, and for unfair marking, on every shipped template. */
class PlatformRemediesTest {
    private static final String EMOTICONS =
            ":-)  :)  :-D  ;-)  :-/  V-.  :-P  :-p  B-)  ^-)  8-)  :o)  :-(  :(  8-.  :-I  :-X  8-o  P-|  8-[  (grr)  xx-P  |-.  }-]  (h)  (heart)  (y)  (n)  (martin)  ( )";
    private static final String TEX = "\\\\\\((.*?)\\\\\\)";

    /** A label with its field or its grid. */
    private static final String LINE = "<div style=\"margin[^>]*>(.*?)</div>";

    private static final String GIVENS = "<p style=\"margin[^>]*>(.*?)</p>";

    /** Tags, entities, indices, powers and the halves of a fraction hold digits too. */
    private static final String NO_GIVEN = "<[^>]*>|&#\\d+;|[_^]\\{[^}]*}|frac\\{\\d+}\\{\\d+}|\\d+/\\d+";

    private static List<Exported> both() {
        return Stream.concat(MOODLE.stream(), CANVAS.stream()).toList();
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static void assertNone(List<Exported> items, Function<Exported, Stream<?>> faults) {
        assertThat(items.stream().flatMap(item -> faults.apply(item).limit(1).map(fault -> item + ": " + fault)))
                .isEmpty();
    }

    private static Stream<Gap> boxes(Exported item) {
        return item.gaps().stream().filter(gap -> gap.options().isEmpty());
    }

    private static String statement(Exported item) {
        return item.text().replaceAll(LINE + "|<em>.*?</em>|<img[^>]*>", "");
    }

    @Test
    void everyTemplateIsExported() {
        assertThat(MOODLE).hasSameSizeAs(CANVAS).hasSizeGreaterThanOrEqualTo(BankSamples.ALL.size());
    }

    /** The checks that read a field's line would find nothing, and pass, if the markup changed. */
    @Test
    void everyFieldStandsInALine() {
        assertNone(
                both(),
                item -> found("(NUMERICAL:|MULTICHOICE:|\\[field)", item.text().replaceAll(LINE, "")));
    }

    @Test
    void aRightAnswerPassesWithTheDigitsThatAreAskedFor() {
        assertNone(MOODLE, item -> found(LINE, item.text()).flatMap(line -> {
            MathContext digits = new MathContext(found("to (\\d+) significant", line)
                    .mapToInt(Integer::parseInt)
                    .findFirst()
                    .orElse(4));
            return ExportedBank.gaps(line).stream()
                    .filter(gap -> gap.options().isEmpty()
                            && gap.right().get(0).scale() > 0
                            && !gap.takes(gap.right().get(0).round(digits)));
        }));
    }

    @Test
    void noBoxTellsTheLengthOfItsAnswer() {
        assertThat(MOODLE.stream()
                        .flatMap(item -> found("NUMERICAL:([^}]*)", item.text()))
                        .map(answers -> found("[=%](-?[\\d.e-]+):", answers)
                                .mapToInt(String::length)
                                .max()
                                .orElseThrow())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void moodleFindsNoEmoticon() {
        assertNone(
                MOODLE, item -> Stream.of(EMOTICONS.split(" {2}")).filter((item.text() + item.feedback())::contains));
    }

    @Test
    void aQuestionWithABoxWarnsOfFractions() {
        assertNone(both(), item -> boxes(item).filter(box -> !item.text().contains("not 1/5")));
    }

    @Test
    void noFormulaIsWiderThanThePlatformsColumn() {
        assertNone(MOODLE, item -> found(TEX, item.text() + item.feedback())
                .filter(tex -> tex.length() > 60)
                .map(tex -> tex.replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&amp;", "&")
                        .replaceAll("^\\\\displaystyle |^\\\\boxed", ""))
                .filter(tex -> Formulas.display(tex).width() > 34));
    }

    @Test
    void fourDecimalsReachEveryAnswerInCanvas() {
        assertNone(CANVAS, item -> boxes(item)
                .filter(box -> box.right().get(0).scale() > 4
                        || box.margin().stripTrailingZeros().scale() > 4
                        || (box.right().get(0).scale() > 0 && box.margin().doubleValue() < 0.0002)));
    }

    @Test
    void canvasCanSaveEveryQuestion() {
        assertThat(CANVAS)
                .filteredOn(
                        item -> item.feedback().length() > 5120 || item.text().length() > 16_384)
                .isEmpty();
        assertThat(CANVAS)
                .filteredOn(item -> !item.feedback().contains("<strong>Answer"))
                .isEmpty();
    }

    @Test
    void theManifestIsThatOfAContentPackage() {
        assertThat(ExportedBank.parse(ExportedBank.QTI_FILES.get("imsmanifest.xml"))
                        .getAttribute("xmlns"))
                .isEqualTo("http://www.imsglobal.org/xsd/imscp_v1p1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noKnownSlipGetsFullMarks(boolean canvas) {
        List<Exported> items = canvas ? CANVAS : MOODLE;
        List<List<Attempt>> attempts = KnownWrongAnswers.of(ExportedBank.POOLS, canvas);
        assertThat(attempts).hasSameSizeAs(items).flatMap(each -> each).hasSizeGreaterThan(1000);
        assertNone(items, item -> {
            BigDecimal scale = new BigDecimal(
                    found("your value by (\\d+)", item.text()).findFirst().orElse("1"));
            return attempts.get(items.indexOf(item)).stream()
                    .filter(attempt -> attempt.entered().entrySet().stream().allMatch(entry -> item.gaps()
                            .get(entry.getKey())
                            .takes(entry.getValue().multiply(scale).setScale(canvas ? 4 : 20, RoundingMode.HALF_UP))));
        });
    }

    @Test
    void noGivenPassesForAnotherNumber() {
        MathContext alike = new MathContext(5);
        assertNone(MOODLE, item -> found(GIVENS, statement(item))
                .flatMap(givens -> found("(\\d+(?:\\.\\d+)?)", givens.replaceAll(NO_GIVEN, " ")))
                .flatMap(number -> Stream.of(number, "-" + number))
                .map(BigDecimal::new)
                .filter(given -> boxes(item)
                        .anyMatch(box -> box.takes(given)
                                && box.right().stream()
                                        .noneMatch(right -> right.round(alike).compareTo(given.round(alike)) == 0))));
    }

    @Test
    void noFieldAsksForWhatTheQuestionGives() {
        assertNone(both(), item -> found(LINE, item.text())
                .flatMap(line -> found("\\\\\\(([a-z]\\(\\d+\\))\\\\\\): (?!<table)", line))
                .filter(label -> Pattern.compile(
                                Pattern.quote(label) + "(\\\\\\)<wbr>\\\\\\(\\\\displaystyle \\{})? = -?(\\d|\\\\frac)")
                        .matcher(statement(item))
                        .find()));
    }

    @Test
    void aMatrixIsAGrid() {
        assertThat(BankSamples.ALL).allSatisfy(sample -> {
            List<Integer> widths = sample.solution().leaves().stream()
                    .flatMap(leaf -> Judge.invariants(leaf).stream())
                    .flatMap(answer -> answer.value() instanceof Value.Matrix matrix
                                    && matrix.rows().size() > 1
                            ? matrix.rows().stream()
                            : Stream.empty())
                    .map(List::size)
                    .toList();
            for (List<Exported> items : List.of(MOODLE, CANVAS)) {
                assertThat(items.stream()
                                .filter(item -> item.name().split("[, ]")[1].equals(sample.toString()))
                                .flatMap(item -> found("<tr>(.*?)</tr>", item.text()))
                                .map(row -> (int) found("(<td)", row).count()))
                        .as("%s", sample)
                        .containsAll(widths)
                        .hasSizeGreaterThanOrEqualTo(widths.size());
            }
        });
    }

    @Test
    void everySymbolOfAFieldIsExplained() {
        assertNone(
                both(), item -> found("(?<!:</p>|</div>)" + LINE, item.text()).filter(line -> line.startsWith("\\(")));
        Templates templates = Templates.of(null);
        assertThat(BankSamples.ALL.stream()
                        .flatMap(sample -> sample.solution().leaves().stream())
                        .flatMap(leaf -> Judge.invariants(leaf).stream()
                                .filter(answer -> !(Judge.prompt(leaf, answer).label() instanceof Expr.Word))
                                .filter(answer -> Stream.of(leaf.kind() + "-" + answer.name(), answer.name())
                                        .allMatch(key -> templates
                                                .word("field-is-" + key)
                                                .startsWith("field is")))
                                .map(answer -> leaf.kind() + " " + answer.name()))
                        .distinct())
                .isEmpty();
    }

    @Test
    void infinityAndNoneCompeteOnlyUnderARule() {
        assertNone(both(), item -> item.gaps().stream()
                .filter(gap -> gap.options().contains("there is none")
                        && gap.options().stream().anyMatch(option -> option.endsWith("∞"))
                        && !item.text().contains("“there is none”")));
    }

    @Test
    void menusOfferOnlyWhatIsPossible() {
        assertNone(CANVAS, item -> found(LINE, item.text()).flatMap(line -> found("\\[field(\\d+)]", line)
                .map(number -> item.gaps().get(Integer.parseInt(number) - 1).options())
                .flatMap(List::stream)
                .filter(option ->
                        isImpossible(line.replaceAll(TEX + "|<[^>]*>", "").toLowerCase(Locale.ROOT), option))
                .map(option -> line + " " + option)));
    }

    private static boolean isImpossible(String label, String option) {
        return label.matches(".*(type|number of|order|poles outside).*")
                ? !option.matches("\\d+")
                : label.matches(".*(magnitude|period|frequency|time|radius|bandwidth|crossover|step between).*")
                        && option.startsWith("−");
    }

    @Test
    void onlyAnAnswerThatMayBeNoneBecomesAMenu() {
        assertNone(MOODLE, item -> found(LINE, item.text())
                .filter(line -> line.matches("(?i)(type|initial value|overshoot|rise time|poles).*MULTICHOICE.*")));
    }

    @Test
    void aQuestionThatAsksForASketchSaysThatItIsNotMarked() {
        assertNone(both(), item -> found("\\b([Ss]ketch|[Dd]raw)\\b", statement(item))
                .filter(verb -> found(LINE, item.text()).findAny().isPresent())
                .filter(verb -> !item.text().contains("A sketch is not marked")));
    }
}
