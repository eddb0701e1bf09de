package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class PractiseBrowserTest {
    private static final String ANSWER = ".final textarea";
    private static final String RIGHT = "(1 - (-2)^k)/3";
    private static final String PROGRESS = "[data-topic=known]";
    private static final String STORED = "return localStorage.getItem('ztutor.progress')";

    private static void pose(Browser browser, Served served, String template) {
        browser.open(served.address() + "#practise?problem=" + served.code(template) + "&seed=1");
        browser.find(".final");
    }

    /** Looks at steps until one has a box for this result. */
    private static String reach(Browser browser, String result) {
        String box = ".current [data-name='" + result + "']";
        while (browser.shown(box).isEmpty()) {
            browser.click(".show-step");
        }
        return box;
    }

    @Test
    void aWrongAnswerIsExplainedWithoutGivingTheRightOne(Browser browser, Served served) {
        browser.resize(Browser.PHONE);
        pose(browser, served, "test/two-poles");
        browser.type(ANSWER, "1/3 + (-2)^n/3");
        browser.sees(".final .reading", "Read as");
        assertThat(browser.shown(".final .feedback")).isEmpty();

        browser.press(Keys.ENTER);
        browser.sees(".final [data-verdict=incorrect]", "sign");
        assertThat(browser.shown(".result")).isEmpty();
        browser.sees(PROGRESS, "0 of 1 solved");
        browser.assertAccessible();

        browser.type(ANSWER, "1/3 + (", Keys.ENTER);
        browser.find(".final [data-verdict=unreadable]");
        browser.type(ANSWER, RIGHT, Keys.ENTER);
        browser.find(".solved");
        browser.sees(PROGRESS, "1 of 1 solved");
        browser.sees("#suggestion", "without help");
        browser.scheme("dark");
        browser.assertAccessible();
    }

    @Test
    void givesAHintAndThenTheStepByKeyboardAlone(Browser browser, Served served) {
        browser.open(served.address() + "#practise");
        browser.tabTo("#topic");
        browser.press("Known", Keys.TAB, "Inverse");
        browser.tabTo("#draw");
        browser.press(Keys.ENTER);
        browser.find(".give-hint");
        assertThat(browser.read("#exercise")).contains("Find the sequence").doesNotContain("table", "Divide by");
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("two-poles");

        browser.press(Keys.TAB, Keys.ENTER);
        browser.sees(".hint", "table");
        assertThat(browser.read("#exercise")).doesNotContain("Divide by");
        browser.press(Keys.TAB, Keys.ENTER);
        browser.sees(".theory", "Conditions");
        browser.tabTo(".show-step");
        browser.press(Keys.ENTER);
        browser.sees("#exercise .step:not(.current)", "Divide by");
        browser.assertAccessible();
    }

    /** The file is what release 0.1.0 left in a browser's storage after seven problems. */
    @Test
    void progressThatTheFirstReleaseStoredOpensWhole(Browser browser, Served served) throws IOException {
        String released = Files.readString(Path.of("src/test/resources/released/progress.json"))
                .strip();
        browser.open(served.address());
        browser.driver.executeScript("localStorage.setItem('ztutor.progress', arguments[0])", released);
        browser.open(served.address() + "#practise");
        browser.sees("[data-topic=transforms]", "0 of 2 solved");
        browser.sees("[data-topic=stability]", "5 of 5 solved");
        browser.sees("#solved-count", "5 problems solved, 1 unaided");
        assertThat(browser.find("[data-topic=stability] .bar").getDomAttribute("aria-label"))
                .isEqualTo("17% of the way unaided, and 17% more with help");
        assertThat(browser.shown("[data-topic=stability] .bar span")).hasSize(2);
        browser.sees("#suggestion", "Stability, easy. Try to get one right first time");
        List<JsonNode> stored =
                Served.JSON.readTree(released).get("problems").valueStream().toList();
        assertThat(served.call("course", Map.of()).findValues("code"))
                .containsAll(
                        stored.stream().map(problem -> problem.get("template")).toList());

        pose(browser, served, "test/two-poles");
        browser.click(".give-hint");
        browser.sees(PROGRESS, "0 of 1 solved");
        assertThat(Served.JSON
                        .readTree(String.valueOf(browser.driver.executeScript(STORED)))
                        .get("problems"))
                .hasSize(stored.size() + 1)
                .containsAll(stored);
        browser.click("nav [href='#mock']");
        browser.sees("#mock-slips", "You did not reach the whole answer. Read:");
    }

    @Test
    void judgesAResidue(Browser browser, Served served) {
        pose(browser, served, "test/two-poles");
        String box = reach(browser, "A");
        browser.type(box, "3", Keys.ENTER);
        browser.find(".current [data-verdict=incorrect]");
        browser.type(box, "0.333", Keys.ENTER);
        browser.sees("#exercise .verdict", "You found this");
        browser.find(".current [data-name=B]");
    }

    @Test
    void judgesAJuryRowAndAVerdict(Browser browser, Served served) {
        pose(browser, served, "test/cubic");
        String box = reach(browser, "row");
        browser.type(box, "15, 10, 5", Keys.ENTER);
        browser.find(".current [data-verdict=incorrect]");
        browser.type(box, "-15, -10, -5", Keys.ENTER);
        browser.sees("#exercise .verdict", "You found this");

        browser.choose(".final select", "unstable");
        browser.click(".final .check");
        browser.find(".final [data-verdict=incorrect]");
        browser.choose(".final select", "stable");
        browser.click(".final .check");
        browser.find(".solved");
    }

    @Test
    void aProblemInPartsCountsWhenItsLastPartEnds(Browser browser, Served served) {
        pose(browser, served, "test/parts");
        browser.type(".part " + ANSWER, "y(k) - 0.5y(k-1) = 0.5u(k-1)", Keys.ENTER);
        browser.find(".solved");
        assertThat(browser.driver.executeScript(STORED).toString()).contains("\"outcome\":\"open\"");
        browser.click(".part:last-child .give-up");
        browser.sees(".part:last-child .result", "stable");
        assertThat(browser.driver.executeScript(STORED).toString()).contains("\"outcome\":\"shown\"");
        browser.assertAccessible();
    }

    @Test
    void twoUnaidedLeadToAHarderOneAndOutlastAReload(Browser browser, Served served) {
        pose(browser, served, "test/two-poles");
        browser.type(ANSWER, RIGHT, Keys.ENTER);
        browser.sees("#suggestion", "Known, easy");
        browser.click("#another");
        browser.find("#exercise:not([data-seed='1'])");
        browser.type(ANSWER, RIGHT, Keys.ENTER);
        browser.sees(PROGRESS, "2 of 2 solved");

        browser.open(served.address() + "#practise");
        browser.sees("#suggestion", "Known, medium");
        assertThat(browser.driver.executeScript(STORED).toString()).startsWith("{\"version\":1,");
        browser.click("#follow");
        browser.sees("#exercise-title", "Stability");

        browser.click("#forget");
        browser.driver.switchTo().alert().accept();
        browser.sees(PROGRESS, "not started");
    }

    @Test
    void anAnswerCopiedFromTheSolutionIsNotCounted(Browser browser, Served served) {
        pose(browser, served, "test/two-poles");
        browser.click(".give-up");
        pose(browser, served, "test/two-poles");
        browser.type(ANSWER, RIGHT, Keys.ENTER);
        browser.find(".solved");
        assertThat(browser.read(PROGRESS)).contains("0 of 1 solved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"version\":2}|a later ztutor", "{\"version\":1,\"prob|cannot be read"})
    void progressThatItCannotReadIsLeftAlone(String stored, String note, Browser browser, Served served) {
        browser.open(served.address());
        browser.driver.executeScript("localStorage.setItem('ztutor.progress', arguments[0])", stored);
        pose(browser, served, "test/two-poles");
        browser.type(ANSWER, RIGHT, Keys.ENTER);
        browser.sees(PROGRESS, "1 of 1 solved");
        browser.sees("#progress-note", note);
        assertThat(browser.driver.executeScript(STORED)).isEqualTo(stored);
    }

    @Test
    void aChoiceIsJudgedAndAWrittenAnswerIsLeftToTheStudent(Browser browser, Served served) {
        browser.resize(Browser.PHONE);
        pose(browser, served, "test/which");
        browser.sees("#exercise", "the one at 0.5");
        browser.type(ANSWER, "a", Keys.ENTER);
        browser.find(".final [data-verdict=incorrect]");
        browser.type(ANSWER, "b", Keys.ENTER);
        browser.find(".solved");
        pose(browser, served, "written/anti-aliasing");
        assertThat(browser.shown(ANSWER + ", .result, .own-verdict")).isEmpty();
        browser.click(".give-up");
        browser.sees(".result", "Nyquist frequency");
        browser.assertAccessible();
        browser.click(".own-verdict");
        browser.sees("[data-topic=questions]", "2 of 2 solved");
    }
}
