package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetCommandTest {
    private static Outcome sheet(String options) {
        return Outcome.of((Object[]) ("sheet " + options).split(" "));
    }

    @Test
    void theSeedDecidesTheSheet() {
        String first = sheet("--kind inverse-z --count 3 --seed 1").text();
        assertThat(sheet("--kind inverse-z --count 3 --seed 1").text()).isEqualTo(first);
        assertThat(sheet("--kind inverse-z --count 3 --seed 2").text()).isNotEqualTo(first);
    }

    @Test
    void withoutASeedItTellsTheOneItChose() {
        Outcome first = sheet("--kind inverse-z --count 2");
        String seed = first.err().strip().replaceAll("(?s).*--seed ", "");
        assertThat(sheet("--kind inverse-z --count 2 --seed " + seed).text()).isEqualTo(first.text());
    }

    @Test
    void answersAppearOnlyInTheKey() {
        String options = "--template inverse-z/two-real-poles --count 1 --seed 5";
        assertThat(sheet(options).text()).contains("X(z) =").doesNotContain("x(n) =");
        assertThat(sheet(options + " --key").text()).contains("x(n) =");
    }

    @Test
    void drawsDifferentProblemsOfTheKindAndDifficultyAsked() {
        JsonNode problems = sheet("--kind inverse-z --difficulty 2 --count 6 --seed 3 --format json")
                .problems();
        assertThat(problems).hasSize(6).allSatisfy(problem -> {
            assertThat(problem.get("kind").asText()).isEqualTo("inverse-z");
            assertThat(problem.get("difficulty").asInt()).isEqualTo(2);
        });
        assertThat(problems.findValues("given")).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            --kind invers-z                      => did you mean inverse-z?
            --topic transfroms                   => did you mean transforms?
            --template inverse-z/two-reel-poles  => did you mean inverse-z/two-real-poles?
            --difficulty 4                       => 1, 2 or 3
            --count 0                            => from 1
            --count 100000                       => limit
            --count many                         => --count
            """)
    void namesTheCauseOfABadChoice(String options, String cause) {
        sheet(options).assertRefused(cause);
    }
}
