package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Solve, for what is more than one kind with its givens. */
@ExtendWith(Chromium.class)
class OwnProblemsBrowserTest {
    static final String SKETCH =
            "<svg xmlns='http://www.w3.org/2000/svg' width='120' height='40'><rect width='120' height='40' fill='teal'/></svg>";

    @Test
    void takesPartsThatShareGivensAndUseEachOther(Browser browser, Served served) {
        browser.open(served.address() + "#solve?kind=discretize&G=1/(s%2B1)&T=1");
        browser.choose("#shape", "parts");
        browser.click("#add-part");
        browser.choose("#part-2-kind", "stability");
        browser.type("#part-2-given-use", "a");
        browser.click("#add-part");
        browser.choose("#part-3-kind", "written");
        browser.click("#solve-button");
        browser.sees("#part-3-given-text-fault", "no text");
        browser.type("#part-3-given-text", "[Bonus] Why <i>sample</i> at all?");
        browser.type("#part-3-given-answer", "Computers work in steps.");
        browser.sees("#preview", "[Bonus] Why <i>sample</i> at all?");
        assertThat(browser.shown("main i")).isEmpty();

        browser.resize(Browser.PHONE);
        browser.open(browser.driver.getCurrentUrl());
        assertThat(browser.find("#given-G").getDomProperty("value")).isEqualTo("1/(s+1)");
        browser.click("#solve-button");
        browser.sees("#step-count", "Step 1 of");
        assertThat(browser.shown("#solution .part")).hasSize(1);
        browser.click("#all-steps");
        browser.sees("#solution .part:nth-of-type(2) .result", "stable");
        browser.sees("#solution .part:nth-of-type(3) .result", "Computers work in steps.");
        browser.assertAccessible();

        String inFields = browser.read("#preview");
        browser.choose("#shape", "yaml");
        browser.click("#solve-button");
        browser.find("#solution .step");
        assertThat(browser.read("#preview")).isEqualTo(inFields);
    }

    @Test
    void takesPastedYamlWithItsFigureAndShowsAPartsWarning(Browser browser, Served served, @TempDir Path folder)
            throws IOException {
        browser.open(served.address() + "#solve");
        browser.choose("#shape", "yaml");
        browser.type(
                "#yaml",
                "figure: tank.svg\nparts:\n- {kind: value-theorems, X: z/(z^2-1.368z+0.3679)}\n- {kind: stability, P: z - ?}");
        browser.sees("#yaml-fault", "upload an image of that name");
        browser.find("#yaml-image")
                .sendKeys(Files.writeString(folder.resolve("tank.svg"), SKETCH).toString());
        browser.sees("#yaml-fault", "Line 4: part b");
        browser.find("#yaml").sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, "0.5}");
        browser.sees("#preview .caution", "look rounded");
        assertThat(browser.shown("#preview .caution")).hasSize(1);
        assertThat(browser.shown("#preview .figure")).hasSize(1);
        browser.assertAccessible();
    }

    @Test
    void takesAChoiceWithAnOptionOnEachLine(Browser browser, Served served) {
        browser.open(served.address() + "#solve?kind=choice");
        browser.type("#given-options", "left, far left\ninside: $|z| < 1$\n[neither]");
        browser.sees("#preview", "(C) [neither]");
        assertThat(browser.read("#preview")).contains("(A) left, far left");
        browser.click("#solve-button");
        browser.find("#solution .step");
        browser.shown("#all-steps").forEach(button -> button.click());
        browser.sees("#solution .result", "(B) inside");
        browser.assertAccessible();
    }

    @Test
    void asksForOneAnswerInOwnSymbolsWithAFigure(Browser browser, Served served, @TempDir Path folder)
            throws IOException {
        browser.open(served.address() + "#solve?kind=steady-state-error&L=0.4/(z-0.6)&T=0.25");
        browser.click("#more summary");
        browser.click("#given-ask [value=ramp]");
        browser.type("#given-notation", "T: h");
        browser.find("#given-figure")
                .sendKeys(Files.writeString(folder.resolve("tank.svg"), SKETCH).toString());
        browser.type("#given-caption", "The tank");
        browser.sees("#preview", "The tank");
        browser.click("#solve-button");
        browser.click("#all-steps");
        browser.sees("#solution .result", "ramp");
        assertThat(browser.read("#solution .result")).doesNotContain("step");
        assertThat(browser.read("#preview")).contains("h = 0.25");
        browser.assertAccessible();
    }
}
