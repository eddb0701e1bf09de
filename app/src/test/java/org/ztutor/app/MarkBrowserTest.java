package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class MarkBrowserTest {
    @Test
    void aPileIsMarkedByKeyboardInItsFolderAndThenAsAnUpload(Browser browser, Served served, @TempDir Path scratch)
            throws IOException {
        Path folder = MarkingCallsTest.exam(scratch, "roster: class.csv");
        browser.open(served.marking(folder));
        browser.sees("#mark-count", "0 of 2 scripts");
        assertThat(browser.driver.getCurrentUrl()).endsWith("#mark");
        browser.press("12", Keys.ENTER);
        browser.sees("#mark-script h2", "Student <b>B</b>");
        browser.press("7", Keys.ENTER);
        browser.sees(".mark-fault", "above the maximum of 6");
        browser.until("the schemes", () -> browser.shown(".follow").size() == 3);
        browser.press("4,5", Keys.TAB, "f", Keys.END, Keys.ENTER, "2/(z-0.5)", Keys.ENTER);
        browser.sees(".later", "4 − 4(0.5)^k");
        browser.assertAccessible();
        browser.press(Keys.ESCAPE, "1", Keys.ENTER, "5", Keys.ENTER);
        browser.sees("#mark-count", "1 of 2 scripts");
        browser.sees("#mark-total", "10.5 of 15");
        assertThat(folder.resolve("marks.csv")).content(StandardCharsets.UTF_8).contains(",4.5,1,5");
        browser.press(Keys.ENTER);
        browser.sees("#mark-script h2", "Student Äbel");

        browser.resize(Browser.PHONE);
        browser.click("#mark-opening summary");
        browser.find("#mark-exam").sendKeys(folder.resolve("manifest.json").toString());
        browser.find("#mark-sheet").sendKeys(folder.resolve("marks.csv").toString());
        browser.click("#mark-open-button");
        browser.sees("#mark-kept", "not in a folder");
        browser.choose("#mark-scope", "q0");
        browser.type("#mark-who", "abel", Keys.ENTER);
        browser.sees("#mark-total", "0 of 6");
        browser.press("2", Keys.ENTER);
        browser.sees("#mark-count", "2 of 2 scripts");
        browser.sees("#mark-kept", "in no file of yours");
        browser.click("#mark-grade");
        browser.sees("#mark-graded", "1 marked, 1 waiting for you");
        browser.assertAccessible();
        assertThat(browser.download("#mark-take", scratch.resolve("marks.csv")))
                .content(StandardCharsets.UTF_8)
                .contains("Äbel\",2,,", ",4.5,1,5");
    }
}
