package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Selector;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Given;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

class WordedTemplatesTest {
    private static final Bank SHIPPED = Bank.shipped();

    private static Solution drawn(String template) {
        return Sheet.draw(Bank.of(List.of(new TextFile("t.yaml", template))).select(Selector.ALL), 1, 1, warning -> {})
                .get(0)
                .solution();
    }

    @Test
    void optionsAndModelAnswersAreFilledAsProse() {
        Solution solution = drawn(
                """
        id: t
        parameters: {a: [-2], n: [2]}
        problem:
          parts:
            - {kind: written, text: Why <a>?, answer: 'A gain of <a> is, in effect, $z + <a>$.'}
            - {kind: choice, text: Which?, options: [at most <n> poles, $z - <a>$], answer: <n>}
        """);
        assertThat(solution.parts().get(0).given().get("answer"))
                .isEqualTo(Given.of("A gain of -2 is, in effect, $z -2$."));
        assertThat(solution.parts().get(1).options())
                .extracting(Block.Passage::text)
                .containsExactly("at most 2 poles", "$z +2$");
        assertThat(Answers.plain(solution.parts().get(1).answers().get(0).value(), solution.notation()))
                .isEqualTo(Given.of("B"));
    }

    @Test
    void theShippedOnesAreDrawnOnlyWhenNamed() {
        assertThat(SHIPPED.select(Selector.ALL)).extracting(Bank::kindOf).doesNotContain("written", "choice", "theory");
        assertThat(SHIPPED.select(new Selector(List.of(), List.of(), List.of(), List.of(1))))
                .extracting(Bank::kindOf)
                .doesNotContain("written", "choice");
        assertThat(SHIPPED.select(new Selector(List.of(), List.of(), List.of("questions"), List.of())))
                .extracting(Bank::kindOf)
                .containsOnly("written", "choice", "theory");
        assertThat(SHIPPED.list(Selector.ALL)).extracting(Bank::kindOf).contains("written", "choice");
    }

    @Test
    void theTonesThatTheKeyNamesAreTheAliases() {
        for (Drawn drawn : Sheet.draw(SHIPPED.select(Selector.template("choice/same-samples")), 20, 1, warning -> {})) {
            Solution solution = drawn.solution();
            int[] given = Pattern.compile("\\d+")
                    .matcher(solution.problem().text())
                    .results()
                    .mapToInt(number -> Integer.parseInt(number.group()))
                    .toArray();
            List<Block.Passage> aliases = solution.options().stream()
                    .filter(option -> {
                        int rest = Integer.parseInt(option.text().replace(" Hz", "")) % given[0];
                        return Math.min(rest, given[0] - rest) == given[1];
                    })
                    .toList();
            assertThat(solution.answers().get(0).value()).isEqualTo(new Value.Words(aliases));
        }
    }

    @Test
    void anotherOrderOfTheOptionsIsNoOtherProblem() {
        String choice = "{id: t, problem: {kind: choice, text: Which?, options: [%s], answer: %d}}";
        assertThat(Traits.identityOf(drawn(choice.formatted("x, y", 1))))
                .isEqualTo(Traits.identityOf(drawn(choice.formatted("y, x", 2))))
                .isNotEqualTo(Traits.identityOf(drawn(choice.formatted("x, w", 1))));
    }
}
