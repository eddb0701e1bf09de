package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** A student's own problem, with their own working and the theory at hand. */
@ExtendWith(Chromium.class)
class HomeworkBrowserTest {
    private static final String ANSWER = ".final textarea";
    private static final String WORKING =
            """
        z^2-z-6 = (z-3)(z+2)
        use <i>partial</i> fractions

        X(z)/z = A/(z-3) + B/(z+2)
        A = 4/(3+2) = 0.8
        B = 4/(-2-3) = 0.8
        x(n) = 0.8*3^n + 0.8*(-2)^n""";

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESK, Browser.PHONE})
    void aPastedQuestionIsTriedAndItsFirstWrongLineIsFound(int width, Browser browser, Served served) {
        browser.resize(width);
        browser.open(served.address() + "#own");
        browser.type("#question", "Bake 3 cakes.");
        browser.click("#read-own");
        browser.find("#question-fault");
        assertThat(browser.shown("#own-card")).isEmpty();

        browser.type("#question", "X(z) = 4z/(z^2-z-6)");
        browser.click("#read-own");
        browser.sees("#readings", "Which do you mean?");
        browser.assertAccessible();
        browser.click("#readings [data-kind=inverse-z]");
        browser.sees("#own-title", "Inverse z-transform");

        browser.type("#question", "Find the inverse z-transform of X(z) = 4z/(z^2-z-6).");
        browser.click("#read-own");
        browser.sees("#own-exercise", "Find the sequence");
        browser.type(".paper", WORKING);
        browser.click(".check-working");
        browser.sees(".own-working .notice", "The first mistake is in line 5.");
        assertThat(browser.shown(".lines > li"))
                .extracting(line -> line.getDomAttribute("data-verdict"))
                .containsExactly("right", "unchecked", "right", "right", "wrong", "follows");
        assertThat(browser.read(".lines [data-verdict=wrong]")).contains("✗ Wrong", "sign", "Hint");
        assertThat(browser.shown("main i, .result")).isEmpty();

        browser.type(ANSWER, "0.8*3^n + 0.8*(-2)^n", Keys.ENTER);
        browser.sees(".final [data-verdict=incorrect]", "sign");
        assertThat(browser.read("#own-exercise")).doesNotContain("−0.8", "−4/5", "See step");
        browser.click(".give-hint");
        browser.click(".give-theory");
        browser.sees(".current .theory", "Conditions");
        browser.assertAccessible();

        browser.driver.navigate().refresh();
        assertThat(browser.find(".paper").getDomProperty("value")).isEqualTo(WORKING);
        browser.click(".give-up");
        assertThat(browser.shown("#own-exercise h3.step-title")).isNotEmpty();
        browser.type(ANSWER, "0.8*3^n + 0.8*(-2)^n", Keys.ENTER);
        browser.sees(".final [data-verdict=incorrect]", "See step");
        browser.click("nav [href='#mock']");
        browser.sees("#mock-slips", "B = 4/(-2-3) = 0.8");
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESK, Browser.PHONE})
    void aLaterPartIsJudgedFromTheStudentsOwnEarlierAnswer(int width, Browser browser, Served served) {
        browser.resize(width);
        browser.open(served.address() + "#solve");
        browser.choose("#shape", "yaml");
        browser.type(
                "#yaml",
                "parts:\n- {id: a, kind: transfer-function, equation: y(k+1) - 0.5y(k) = 2u(k), ask: [G]}\n- {id: b, kind: response, use: a, input: step, ask: [y]}");
        browser.click("#try-it");
        browser.type("#own .part " + ANSWER, "3/(z-0.5)", Keys.ENTER);
        browser.find("#own .part [data-verdict=incorrect]");
        browser.type("#own .part:last-child " + ANSWER, "6 - 6*0.5^n", Keys.ENTER);
        browser.sees("#own .part:last-child [data-verdict=follows]", "Follows");
        assertThat(browser.shown(".result")).isEmpty();
        browser.assertAccessible();
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESK, Browser.PHONE})
    void theCardsAreListedAndPrinted(int width, Browser browser, Served served, @TempDir Path folder)
            throws IOException {
        browser.resize(width);
        browser.open(served.address() + "#theory");
        browser.type("#find-card", "table of z");
        browser.click("#cards a");
        browser.click("#one-card .example summary");
        browser.find("#one-card .result");
        assertThat(browser.driver.executeScript("return document.querySelectorAll('#one-card math').length"))
                .isNotEqualTo(0L);
        browser.assertAccessible();
        if (width == Browser.DESK) {
            try (PDDocument pdf = Loader.loadPDF(browser.download("#formula-sheet", folder.resolve("formula-sheet.pdf"))
                    .toFile())) {
                assertThat(new PDFTextStripper().getText(pdf)).contains("Formula sheet", "Linearity");
            }
        }
    }

    @Test
    void onAPhoneTheMainButtonIsOnTheFirstScreenOfEveryPage(Browser browser, Served served) {
        browser.resize(Browser.PHONE, 600);
        browser.open(served.address());
        for (String page : List.of("own", "practise", "mock", "theory", "exam", "solve")) {
            browser.click("nav [href='#" + page + "']");
            assertThat(browser.driver.executeScript(
                            "const box = arguments[0].getBoundingClientRect(); return !scrollY && box.bottom <= innerHeight",
                            browser.find("#" + page + " .primary")))
                    .as(page)
                    .isEqualTo(true);
        }
    }
}
