package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class MockExamBrowserTest {
    private static final String FIRST = ".mock-question textarea";
    private static final String SLIP = "1/3 + (-2)^n/3";

    private static void begin(Browser browser) {
        browser.click("#mock-form summary");
        browser.click("#mock-topics [value=known]");
        browser.click("#mock-begin");
        browser.sees("#mock-clock", "left");
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESK, Browser.PHONE})
    void bringsBackASlipOutlastsAReloadAndIsMarkedAtTheEnd(int width, Browser browser, Served served) {
        browser.resize(width);
        browser.open(served.address() + "#practise?problem=" + served.code("test/two-poles") + "&seed=1");
        browser.type(".final textarea", SLIP, Keys.ENTER);
        browser.click("#progress [href='#mock']");
        browser.sees("#mock-slips", "Read: Partial fractions");
        browser.assertAccessible();

        begin(browser);
        assertThat(browser.shown(".mock-question")).hasSize(3);
        assertThat(browser.read(".mock-question:has(.again)"))
                .contains("Question 1", "Find the sequence")
                .doesNotContain("Question 2");
        browser.type(FIRST, SLIP, Keys.ENTER);
        browser.choose(".mock-question select", "stable");
        browser.driver.navigate().refresh();
        browser.sees(".mock-question .reading", "Read as");
        assertThat(browser.find(FIRST).getDomProperty("value")).isEqualTo(SLIP);
        assertThat(browser.shown("#mock .feedback, #mock .give-hint")).isEmpty();
        browser.assertAccessible();

        browser.click("#hand-in");
        browser.driver.switchTo().alert().accept();
        browser.sees("#mock-score", "10 of 30 marks");
        browser.sees("#mock-report", "One sign is wrong");
        assertThat(browser.read("#mock-questions")).contains("Not answered").doesNotContain("See step");
        browser.assertAccessible();
        browser.driver.navigate().refresh();
        browser.sees("#mock-score", "10 of 30 marks");
        browser.click("#mock-again");
        browser.sees("#mock-slips", "2 times");
    }

    @Test
    void isHandedInWhenTheTimeRunsOut(Browser browser, Served served) {
        browser.open(served.address() + "#mock");
        begin(browser);
        browser.type(FIRST, "(1 - (-2)^n)/3");
        browser.driver.executeScript("const now = Date.now; Date.now = () => now() + 30 * 60000");
        browser.sees("#mock-score", "10 of 30 marks");
        browser.sees("#mock-report", "The time ran out");
        assertThat(browser.find(FIRST).getDomProperty("readOnly")).isEqualTo("true");
        browser.click("nav [href='#practise']");
        browser.sees("#solved-count", "1 problem solved, 1 unaided");
    }
}
