package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ztutor.output.Samples.exam;
import static org.ztutor.output.Samples.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ztutor.engine.InputException;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

class HtmlTest {
    @ParameterizedTest
    @EnumSource(View.class)
    void aPageNeedsNoOtherFile(View view) {
        String html = source(exam(view), Format.HTML);
        assertThat(html).startsWith("<!DOCTYPE html>").doesNotContain("http", "src=", "url(", "@import");
        assertThat(found("id=\"(g\\d+)\"", html)).doesNotHaveDuplicates().containsAll(found("href=\"#(\\w+)\"", html));
        assertThat(html.contains("<script")).isEqualTo(view == View.STUDY);
    }

    @Test
    void formulasAndFiguresHaveTextAlternatives() {
        String html = source(exam(View.SOLUTIONS), Format.HTML);
        assertThat(found("aria-label=\"([^\"]*)\"", html)).contains("The first samples of x(n).");
        assertThat(found("class=\"source\"[^>]*>([^<]*)", html)).contains("X(z) = (10z + 5)/((z − 1)(z + 2))");
        assertThat(html).contains("<mo>=</mo><mfrac><mrow><mn>10</mn><mi>z</mi><mo>+</mo><mn>5</mn></mrow>");
    }

    @Test
    void stepsHaveHeadingsAndTablesHaveHeaderCells() {
        String html = source(
                new Document(
                        Heading.NONE,
                        View.SOLUTIONS,
                        Samples.items("{kind: stability, P: z^3 - 0.5z + 0.1, method: jury}")),
                Format.HTML);
        assertThat(found("class=\"title\" role=\"heading\" aria-level=\"(\\d)", html))
                .startsWith("3");
        assertThat(html)
                .contains("<table class=\"tabular headed\"><thead>", "<th scope=\"col\">", "<th scope=\"row\">");
    }

    @Test
    void thePapersSourceGivesNothingAway() {
        assertThat(source(exam(View.KEY), Format.HTML)).contains("1.5069", "The system is stable");
        assertThat(source(exam(View.PAPER), Format.HTML))
                .contains("height:9cm", "height:3.6cm")
                .doesNotContain("1.5069", "The system is stable", "data-expected", "class=\"step");
    }

    @Test
    void wideFormulasAreAlsoLaidOutForAPhone() {
        List<String> widths = found(
                "class=\"narrow\"><div class=\"panel\"><svg[^>]* width=\"([\\d.]+)em",
                source(exam(View.KEY), Format.HTML));
        assertThat(widths).isNotEmpty().allMatch(width -> Double.parseDouble(width) <= 19);
    }

    @Test
    void theStudyPageRevealsHintThenStepAndTheAnswerLast() {
        String html = source(new Document(Heading.NONE, View.STUDY, Samples.EXAM.subList(0, 1)), Format.HTML);
        List<String> stages = found("data-reveal=\"([^\"]*)\" tabindex=\"-1\" hidden", html);
        assertThat(stages).startsWith("Show a hint", "Show the step", "Show a hint", "Show the step");
        assertThat(stages).containsOnlyOnce("Show the answer").endsWith("Show the answer");
    }

    @Test
    void aCardStandsOnceInTheStudyPageAndIsNamedInOtherFormats() {
        Document twice = new Document(Heading.NONE, View.STUDY, List.of(Samples.EXAM.get(0), Samples.EXAM.get(0)));
        String html = source(twice, Format.HTML);
        List<String> cards = found("class=\"card scrolls\" id=\"([a-z-]*)", html);
        assertThat(cards).isNotEmpty().doesNotHaveDuplicates();
        assertThat(found("class=\"card-link\" href=\"#([a-z-]*)", html))
                .hasSameElementsAs(cards)
                .hasSizeGreaterThan(cards.size());
        assertThat(source(twice, Format.TEXT)).contains("(Theory:");
    }

    @Test
    void briefLeavesOutSubsteps() {
        Renderer brief = Renderer.of(new Options(4, Options.Detail.BRIEF, Options.Paper.A4, null, List.of()));
        assertThat(source(exam(View.KEY), Format.HTML)).contains("class=\"step level2");
        assertThat(new String(brief.render(exam(View.KEY), Format.HTML), StandardCharsets.UTF_8))
                .contains("Find each constant")
                .doesNotContain("class=\"step level2");
    }

    @Test
    void usersTextStaysText() {
        Document document = new Document(
                Samples.heading("<script>a</script>"),
                View.PAPER,
                Samples.items("{kind: inverse-z, X: z/(z-1), text: '<img src=a> & ${x}$<b>'}"));
        assertThat(source(document, Format.HTML))
                .contains("&lt;script&gt;a", "&lt;img src=a&gt; &amp;", "&lt;b&gt;")
                .doesNotContain("<script", "<img");
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "PDF", "TEX"})
    void aFormulaCannotReadAFile(Format format) {
        Document document = new Document(
                Heading.NONE, View.SHEET, Samples.items("{kind: inverse-z, X: z/(z-1), text: '$\\input{notes}$'}"));
        assertThatThrownBy(() -> source(document, format))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\\input is not allowed");
    }

    private static List<String> found(String pattern, String html) {
        return Pattern.compile(pattern)
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
