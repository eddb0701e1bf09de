package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Line;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

class FragmentsTest {
    private final Wording wording = Templates.of(null).wording(Notation.FRACTIONS);

    private static List<String> all(String pattern, String html) {
        return Pattern.compile(pattern)
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void wordsStayTextAndFormulasFindTheirLetters() {
        Fragments fragments = Fragments.of("one");
        String html = fragments.prose(Prose.typed("<b> & $z^2$"), wording);
        assertThat(html)
                .startsWith("&lt;b&gt; &amp; <span class=\"formula\"><svg")
                .contains("<math><msup><mi>z</mi><mn>2</mn></msup></math>");
        assertThat(all("href=\"#([^\"]+)", html))
                .hasSize(2)
                .allMatch(id -> id.startsWith("one-"))
                .containsExactlyInAnyOrderElementsOf(all(" id=\"([^\"]+)", fragments.glyphs()));
    }

    @Test
    void aLongLineIsBrokenForANarrowColumn() {
        Solution solution = Engine.solve(Problem.of("inverse-z").with("X", "z/((z-1)(z-2)(z-3)(z-4)(z-5)(z-6))"));
        Line answer = Answers.lines(solution.answer("x").orElseThrow()).get(0);
        String wide = Fragments.of("a").block(answer, wording, 60);
        String narrow = Fragments.of("a").block(answer, wording, 14);
        assertThat(sizes("width", wide).getMax()).isGreaterThan(14);
        assertThat(sizes("width", narrow).getMax()).isLessThanOrEqualTo(14);
        assertThat(sizes("height", narrow).getSum())
                .isGreaterThan(2 * sizes("height", wide).getSum());
    }

    private static DoubleSummaryStatistics sizes(String side, String html) {
        return all(" " + side + "=\"([\\d.]+)em", html).stream()
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
    }

    @Test
    void aUsersTexIsRestrictedAsInDocuments() {
        assertThatThrownBy(() -> Fragments.of("a").prose(Prose.typed("$\\newcommand{\\x}{y}$"), wording))
                .isInstanceOf(InputException.class);
    }
}
