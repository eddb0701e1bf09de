package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.View;

class QuestionViewsTest {
    private static final List<Item> ITEMS = Samples.items(
            """
        parts:
          - {kind: written, text: Explain <b>it</b>., answer: Tones fold at $f_N$., marks: 3}
          - {kind: choice, text: Which?, options: [alpha, bravo, charlie], answer: 2, explanation: Plainly., marks: 1}
        """);

    private static String text(List<Item> items, View view, Format format) throws IOException {
        Document document = new Document(Heading.NONE, view, items);
        return format == Format.PDF
                ? String.join(" ", Samples.pages(Samples.RENDERER.render(document, format)))
                : Samples.source(document, format);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aKeyHasTheAnswersAndAPaperOnlyTheOptions(Format format) throws IOException {
        assertThat(text(ITEMS, View.PAPER, format))
                .contains("Explain", "alpha", "bravo", "charlie")
                .doesNotContain("Tones", "Plainly");
        assertThat(text(ITEMS, View.KEY, format)).contains("Tones fold", "Plainly", "The right option is B");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aPaperIsTheSameWhicheverOptionIsRight(Format format) throws IOException {
        String choice = "{kind: choice, text: Which?, options: [alpha, bravo], answer: %d}";
        assertThat(text(Samples.items(choice.formatted(1)), View.PAPER, format))
                .isEqualTo(text(Samples.items(choice.formatted(2)), View.PAPER, format));
    }

    @Test
    void theAnswersPageHasTheRightOptionAloneAndTextStaysText() throws IOException {
        assertThat(text(ITEMS, View.ANSWERS, Format.HTML))
                .contains("Tones fold", "bravo")
                .doesNotContain("alpha", "charlie");
        assertThat(text(ITEMS, View.PAPER, Format.HTML)).contains("&lt;b&gt;it");
    }

    @Test
    void aFaultyFormulaInAnOptionIsRefusedAtItsLine() {
        Problem problem = ((Item.Solved)
                        Samples.items("kind: choice\ntext: Which?\nanswer: 1\noptions:\n- a\n- $\\nosuch$")
                                .get(0))
                .solution()
                .problem();
        assertThatThrownBy(() -> Samples.RENDERER.checkProblem(problem, Format.HTML))
                .isInstanceOfSatisfying(
                        InputException.class, fault -> assertThat(fault.line()).isEqualTo(6));
    }
}
