package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.View;

/** What {@code ask} and {@code show} leave in each view. */
class AskedAndShownTest {
    private static final String HIDDEN = "375";
    private static final List<String> HIDING = List.of(
            "{kind: stability, P: z - 0.375, text: Is the tank stable?, show: []}",
            "{plant: 1/(z - 0.375), text: A tank., show: [], parts: [{kind: sampled-loop}, {kind: written, text: Why?}]}");

    private static String source(String problem, View view, Format format) {
        return Samples.source(new Document(Heading.NONE, view, Samples.items(problem)), format);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "JSON"})
    void aPaperLacksTheHiddenGivensAndItsKeyHasThem(Format format) {
        for (String problem : HIDING) {
            assertThat(source(problem, View.PAPER, format)).contains("tank").doesNotContain(HIDDEN);
            assertThat(source(problem, View.KEY, format)).contains(HIDDEN);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SHEET_WITH_KEY", "STUDY"})
    void whereTheWorkingFollowsTheQuestionsItOpensWithTheHiddenGivens(View view) {
        for (String problem : HIDING) {
            String[] halves = source(problem, view, Format.TEXT).split("(?m)^(Answers|Hints)$", 2);
            assertThat(halves[0]).doesNotContain(HIDDEN);
            assertThat(halves[1]).containsPattern("(?s)0\\. +Set up the problem.*" + HIDDEN);
        }
    }

    @Test
    void theStudyPageRevealsSharedHiddenGivensAsAStep() {
        String page = source(HIDING.get(1), View.STUDY, Format.HTML);
        assertThat(page.substring(page.indexOf("<section>"), page.indexOf("Set up the problem")))
                .contains("class=\"step level1\" data-reveal")
                .doesNotContain("0." + HIDDEN);
    }

    @Test
    void optionsAreNeverHidden() {
        assertThat(source(
                        "{kind: choice, text: Which?, options: [alpha, bravo], answer: 1, show: []}",
                        View.PAPER,
                        Format.TEXT))
                .contains("alpha", "bravo");
    }

    @Test
    void theStudyPageHasABoxForWhatIsAskedAlone() {
        assertThat(source("{kind: steady-state-error, L: 0.4/(z-0.6), ask: [step]}", View.STUDY, Format.HTML))
                .containsOnlyOnce("<input ");
    }
}
