package org.ztutor.bank;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;

class UntouchedTextTest {
    private static Problem read(String yaml) {
        return ((ProblemFile.Stated)
                        ProblemFile.of(new TextFile("p.yaml", yaml)).entries().get(0))
                .problem();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "See: [1] (the table)",
                "- X: [z+1]/[z-1]",
                "Is it stable? Why?",
                "? a",
                "a\tb",
                "a:\t[b] c",
                "\uDB80\uDC3F?"
            })
    void aTextComesThroughInEveryStyle(String line) {
        String text = "First\n" + line;
        assertThat(read("kind: a\ntext: |\n  First\n  " + line + "\n").text()).isEqualTo(text);
        assertThat(read("kind: a\ntext: >\n  First\n\n  " + line + "\n").text()).isEqualTo(text);
        assertThat(read("kind: a\ntext: 'First\n\n  " + line + "'\n").text()).isEqualTo(text);
        assertThat(read("{kind: a, text: \"First\n\n  " + line + "\"}").text()).isEqualTo(text);
    }

    @Test
    void aQuestionMarkMayStandInsideBraces() {
        assertThat(read("{text: Is it stable? Why, or why not?, kind: a}").text())
                .isEqualTo("Is it stable? Why, or why not?");
    }

    @Test
    void aValueMayOpenWithASquareBracket() {
        Problem problem = read("text: [1] (it's in the table), then\nX: [z+1]/[z-1] # a remark\nB: [1, 2]\n");
        assertThat(problem.text()).isEqualTo("[1] (it's in the table), then");
        assertThat(problem.givens().get("X")).isEqualTo(new Given.Text("[z+1]/[z-1]", 2));
        assertThat(problem.givens().get("B")).isInstanceOf(Given.Items.class);
    }

    @Test
    void useMayBeAMapping() {
        assertThat(read("{use: [a, {controller: b.G}]}").use()).containsExactly("a", "controller: b.G");
    }
}
