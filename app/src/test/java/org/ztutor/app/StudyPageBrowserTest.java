package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Solution;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

@ExtendWith(Chromium.class)
class StudyPageBrowserTest {
    private static final String TWO_POLES = "{kind: inverse-z, X: z/((z-1)(z+2))}";

    /** A problem, and under it what is typed into its first box with the verdict that is due. */
    private static final String ATTEMPTS =
            """
            {kind: inverse-z, X: z/((z-1)(z+2))}
              right      (1 - (-2)^k)/3
              right      x(n) = 0.333 - 0.333(-2)^n
              right      1/3 u(n) − 1/3 (−2)ⁿ
              right      (1/3 + 2/3*(-2)^(n-1))u(n-1)
              wrong      1/3 + (-2)^n/3
              wrong      0.33 - 0.33(-2)^n
              wrong      (1 - (-2)^n)/3 + delta(n-9)
              unreadable (1 - (-2)^n/3
              unknown    (1 - (-2)^m)/3
              ambiguous  1/3 - e^-2n
            {kind: discretize, G: 1/(s(s+1)), T: 1}
              right      (0.368z + 0.264)/((z-1)(z-0.368))
              right      (e^(-1)z^-1 + (1-2/e)z^-2)/((1-z^-1)(1-exp(-1)z^-1))
              wrong      (0.36z+0.28)/(z^2-1.36z+0.36)
              ambiguous  (0.368z + 0.264)/(z-1)(z-0.368)
            {kind: choice, text: Which?, options: [x, 3, y], answer: [1, 3]}
              right      c and A
              right      1, (c)
              wrong      a
              wrong      x
              unreadable 1, 3
              unreadable d
            {kind: z-transform, x: e^(-at), notation: {T: h, a: alpha}}
              right      z/(z - exp(-alpha h))
              right      z/(z - e^(-αh))
              wrong      z/(z - e^(-2αh))
            {kind: gain-range, L: K/(z-1), notation: {K: g}}
              right      0 < g < 2
            {kind: to-difference-equation, G: 1/(z-0.5), notation: {y: u, u: e}}
              right      u(k) = 0.5u(k-1) + e(k-1)
              wrong      e(k) = 0.5e(k-1) + u(k-1)
            {kind: z-transform, x: e^(-at)}
              right      1/(1 - e^(-aT)/z)
              wrong      z/(z - e^(-a))
            {kind: inverse-z, X: z/((z-1)(z+2)), method: long-division, terms: 4}
              right      [0 1 -1 3]
              right      0, 1, -1, 3, ...
              wrong      0, 1, 3, -1
              form       0, 1, -1
            {kind: gain-range, P: z^2 + Kz + 0.5}
              right      -1.5 < K < 3/2
              right      (-1.5, 1.5)
              wrong      K < 1.5
              wrong      -1.5 <= K <= 1.5
              wrong      none
            {kind: stability, P: z^2 - 1}
              right      Marginally stable
              wrong      stable
            {kind: to-difference-equation, G: 1/(z-0.5)}
              right      2y(k+1) - y(k) = 2u(k)
              right      y(n) = 0.5y(n-1) + u(n-1)
              wrong      y(k) = 0.5y(k-1) + u(k)
            {kind: similarity, A: [[1, 2], [3, -4]], B: [[1], [0]], C: [[1, 0]], S: [[1, 0], [0, 2]]}
              right      [1 1; 6 -4]
              right      [[1, 1], [6, -4]]
              wrong      [1 6; 1 -4]
              wrong      [1 1 6 -4]
            """;

    private final Path folder;

    StudyPageBrowserTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void hintsComeBeforeStepsAndTheAnswerLast(Browser browser) throws IOException {
        browser.resize(Browser.PHONE);
        open(browser, List.of(solve(TWO_POLES)));
        assertThat(browser.shown(".hint, .step, .result")).isEmpty();
        browser.tabTo(".next");
        browser.press(Keys.ENTER);
        assertThat(browser.shown(".hint")).hasSize(1);
        assertThat(browser.shown(".step")).isEmpty();
        browser.click(".card-link");
        browser.sees(".hint .card", "Why it holds");
        browser.assertAccessible();
        browser.click(".card-link");
        assertThat(browser.shown(".card")).isEmpty();
        browser.tabTo(".next");
        browser.press(Keys.ENTER);
        assertThat(browser.shown(".step")).hasSize(1);

        while (!browser.read(".next").equals("Show the answer")) {
            browser.press(Keys.ENTER);
        }
        assertThat(browser.shown(".result")).isEmpty();
        browser.press(Keys.ENTER);
        browser.sees(".result", "x(n) =");
        browser.assertAccessible();

        browser.click(".restart");
        assertThat(browser.shown(".hint, .step, .result")).isEmpty();
    }

    @Test
    void theBoxSaysWrongAndThenRight(Browser browser) throws IOException {
        open(browser, List.of(solve(TWO_POLES)));
        browser.type("#box1", "1/3 + (-2)^n/3", Keys.ENTER);
        browser.sees(".verdict.wrong", "One sign is wrong");
        assertThat(browser.read(".verdict")).doesNotContain("step");
        browser.type("#box1", "7^n", Keys.ENTER);
        browser.sees(".verdict.wrong", "Not yet");
        browser.type("#box1", "(1 - (-2)^m)/3", Keys.ENTER);
        browser.sees(".verdict.unknown", "could not tell");
        browser.type("#box1", "(1 - (-2)^k)/3", Keys.ENTER);
        browser.sees(".verdict.right", "right");
        assertThat(browser.shown(".step, .result")).isEmpty();
        browser.assertAccessible();
    }

    @Test
    void answersAreJudgedByValue(Browser browser) throws IOException {
        open(
                browser,
                ATTEMPTS.lines()
                        .filter(line -> line.startsWith("{"))
                        .map(this::solve)
                        .toList());
        Object misjudged = browser.driver.executeScript(
                """
                const forms = [...document.querySelectorAll('form')];
                let box;
                return arguments[0].flatMap(line => {
                  if (line.startsWith('{')) {
                    box = forms.shift().querySelector('input');
                    return [];
                  }
                  const [, due, typed] = /(\\w+) +(.*)/.exec(line);
                  const {verdict} = Answer.judge(typed, JSON.parse(box.dataset.expected));
                  return verdict === due ? [] : [`${typed} was ${verdict}`];
                });
                """,
                ATTEMPTS.lines().toList());
        assertThat(misjudged).isEqualTo(List.of());
    }

    @Test
    void aSelectionIsCopiedAsPlainText(Browser browser) throws IOException {
        open(browser, List.of(solve(TWO_POLES)));
        assertThat(
                        browser.driver.executeScript(
                                "getSelection().selectAllChildren(document.querySelector('section')); return getSelection().toString()"))
                .asString()
                .contains("x(n) whose", "X(z) = z/((z − 1)(z + 2))");
    }

    private Solution solve(String yaml) {
        return Engine.solve(((ProblemFile.Stated)
                        ProblemFile.of(new TextFile("p.yaml", yaml)).entries().get(0))
                .problem());
    }

    private void open(Browser browser, List<Solution> solutions) throws IOException {
        Document study = new Document(
                Heading.NONE, View.STUDY, solutions.stream().<Item>map(Item::of).toList());
        browser.open(Files.write(
                        folder.resolve("study.html"),
                        Renderer.of(Options.DEFAULT).render(study, Format.HTML))
                .toUri());
    }
}
